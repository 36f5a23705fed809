package dev.ehrhart.backend.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.backend.lp.BundledLibraries.Library;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What is special to this backend. The compatibility kit runs in {@code conformance}. */
class LpCounterTest {
  private static final Simplex TETRAHEDRON = simplex("0 0 0; 1 1 0; 1 0 1; 0 1 1");
  private static final Simplex SKEW = simplex("3 -1 2; -2 4 1; 1 2 -3; -1 -3 -2");

  private final LpCounter counter = new LpCounter();
  private final LpCounter exact = new LpCounter(BasisProposer.none("this is a test"));

  @Test
  void findsThePointsOfThePapersExampleWithAndWithoutLpSolve() {
    for (LpCounter each : List.of(counter, exact)) {
      assertThat(each.points(TETRAHEDRON, Rational.ONE).orElseThrow())
          .hasToString("[(0 0 0): [0, 1), (1 1 1): [3/2, 5/2)]");
      assertThat(each.points(TETRAHEDRON.opposite(), Rational.ONE).orElseThrow())
          .hasToString("[(1 1 1): (3/2, 5/2], (2 2 2): (3, 4]]");
    }
  }

  @Test
  @EnabledOnOs(
      value = {OS.LINUX, OS.WINDOWS},
      architectures = {"amd64", "x86_64"})
  void lpSolveItselfSolvesThePrograms() {
    assertThat(counter.availability().remark()).startsWith("lp_solve (");
    Watched watched = new Watched(counter.proposer());

    assertThat(new LpCounter(watched).points(SKEW, Rational.ONE))
        .isEqualTo(exact.points(SKEW, Rational.ONE));

    assertThat(watched.programs).isGreaterThan(300);
    assertThat(watched.optimalAsProposed).isGreaterThan(watched.programs * 95 / 100);
    assertThat(watched.optimalUnaided).isLessThan(watched.programs / 2);
  }

  @Test
  void staysExactWhereDoublesCannotTellTheCoordinatesApart() {
    // The image of 0 0; 2 0; 1 3 under (x, y) -> (x, y + 10^30 x).
    Simplex sheared = simplex("0 0; 2 2e30; 1 1000000000000000000000000000003");
    assertThat(counter.count(sheared, Rational.ONE))
        .isEqualTo(exact.count(simplex("0 0; 2 0; 1 3"), Rational.ONE));
    assertThat(counter.count(simplex("0 0; 2 2e400"), Rational.ONE))
        .isEqualTo(exact.count(simplex("0; 2"), Rational.ONE));
  }

  @Test
  void visitsTheZonotopeAndNotItsBox() {
    Simplex needle = simplex("0 0 0; 1 1000 1000000; 0 1 1000; 0 0 1");
    Watched watched = new Watched(counter.proposer());
    assertThat(new LpCounter(watched).count(needle, Rational.ONE)).hasToString("[1 on [0, 1)]");
    assertThat(watched.programs).isLessThan(40);
    assertThat(counter.estimateSeconds(needle, Rational.ONE).orElseThrow()).isLessThan(1);
  }

  @Test
  void estimatesAHugeZonotopeAsHopeless() {
    for (String huge :
        List.of(
            "0 0 0; 1e5 0 0; 0 1e5 0; 0 0 1e5", "0 0; 1e400 1; 1 1e400", "0 0; 1 1e40; 0 1e20")) {
      assertThat(counter.estimateSeconds(simplex(huge), Rational.ONE).orElseThrow())
          .isGreaterThan(1e9);
    }
  }

  @Test
  void estimatesAThinZonotopeAsCheapHoweverLongItIs() {
    assertThat(counter.estimateSeconds(simplex("0 0; 1 1e400; 0 2"), Rational.ONE).orElseThrow())
        .isLessThan(1);
  }

  @Test
  void freesEveryModelEvenWhenCancelled() {
    Watched watched = new Watched(counter.proposer());
    LpCounter watchedCounter = new LpCounter(watched);
    assertThatThrownBy(
            () -> {
              watched.interruptAt = 50;
              watchedCounter.count(SKEW, Rational.ONE);
            })
        .isInstanceOf(CancelledException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(watched.open).isEmpty();
    assertThat(watchedCounter.count(SKEW, Rational.ONE).steps()).isNotEmpty();
    assertThat(watched.open).isEmpty();
  }

  @Test
  void saysWhyExactPivotsWorkAlone() {
    LpCounter elsewhere = new LpCounter(LpSolveLoader.load("", "Mac OS X", "aarch64"));
    assertThat(elsewhere.availability())
        .hasToString(
            "available: exact pivots alone, because lp_solve did not load:"
                + " it is not bundled for Mac OS X on aarch64");
    assertThat(elsewhere.count(TETRAHEDRON, Rational.ONE))
        .hasToString("[1 on [0, 1), 1 on [3/2, 5/2)]");
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
  void passesOverAnInstalledLibraryThatDoesNotLoad(@TempDir Path folder) throws IOException {
    Path library = Files.createFile(folder.resolve("liblpsolve55j.so"));
    assertThat(LpSolveLoader.load(folder.toString(), "Linux", "amd64").description())
        .startsWith("lp_solve (bundled; " + library + " did not load");
  }

  @Test
  void shipsThePinnedLibrariesWithTheirLicence() throws IOException {
    for (List<Library> system : List.of(BundledLibraries.LINUX, BundledLibraries.WINDOWS)) {
      for (Library library : system) {
        assertThat(library.read()).isNotEmpty();
        assertThatIOException()
            .isThrownBy(new Library(library.name(), "00")::read)
            .withMessageContaining("pinned checksum");
      }
    }
    assertThat(LpCounter.class.getResourceAsStream("lib/lpsolve.license"))
        .asString(StandardCharsets.ISO_8859_1)
        .contains("GNU LESSER GENERAL PUBLIC LICENSE");
  }

  private static Simplex simplex(String vertices) {
    return Simplex.closed(Points.parse(vertices).points());
  }

  /** Counts what a solver is asked, and how good its answers are. */
  private static final class Watched implements BasisProposer {
    private final BasisProposer proposer;
    final List<Model> open = new ArrayList<>();
    int interruptAt = -1;
    int programs;
    int optimalAsProposed;
    int optimalUnaided;

    Watched(BasisProposer proposer) {
      this.proposer = proposer;
    }

    @Override
    public String description() {
      return proposer.description();
    }

    @Override
    public Model model(Program program) {
      Model model = proposer.model(program);
      open.add(model);
      return new Model() {
        @Override
        public Optional<Basis> propose(List<Rational> rightSide) {
          Optional<Basis> basis = model.propose(rightSide);
          optimalAsProposed += basis.isPresent() && needsNoPivot(rightSide, basis.get()) ? 1 : 0;
          optimalUnaided += needsNoPivot(rightSide, Basis.empty()) ? 1 : 0;
          if (++programs == interruptAt) {
            Thread.currentThread().interrupt();
          }
          return basis;
        }

        @Override
        public void close() {
          model.close();
          open.remove(model);
        }

        private boolean needsNoPivot(List<Rational> rightSide, Basis basis) {
          DualSimplex check = new DualSimplex(program, rightSide, basis);
          return check.solve().isPresent() && check.pivots() == 0;
        }
      };
    }
  }
}
