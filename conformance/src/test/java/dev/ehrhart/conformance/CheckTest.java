package dev.ehrhart.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.api.Weight;
import dev.ehrhart.check.Check;
import dev.ehrhart.check.CheckReport;
import dev.ehrhart.check.CheckRow;
import dev.ehrhart.check.Difference;
import dev.ehrhart.check.Verdict;
import dev.ehrhart.conformance.plugins.OffByAnEnd;
import dev.ehrhart.conformance.plugins.Throwing;
import dev.ehrhart.formats.PolytopeReader;
import dev.ehrhart.spi.Availability;
import dev.ehrhart.spi.ConeCounter;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.Model;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.SetCounter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CheckTest {
  private static final Points TETRAHEDRON = Points.parse("0 0 0; 1 1 0; 1 0 1; 0 1 1");
  private static final Check CHECK = Check.create();
  private static final List<String> PLANNER =
      List.of(
          "planner, table",
          "planner, values",
          "planner, single values",
          "planner, interior values",
          "planner, single interior values",
          "planner, volume");
  private static final List<String> VOLUMES =
      List.of(
          "volume by triangulation",
          "volume by Lawrence's formula",
          "volume by Lawrence's formula in two passes",
          "volume by iterated residues",
          "volume by descent",
          "volume by fans",
          "volume by pyramids over orbits",
          "volume by free sum");
  private static final List<String> SUMS =
      List.of(
          "weighted sums",
          "reciprocity with weights",
          "additivity over a cut",
          "leading coefficient and integral");
  private static final List<String> FORMULAS = List.of("weighted formula", "single coefficients");

  @Test
  void runsEveryWayAndEveryLaw() {
    CheckReport report = CHECK.run(TETRAHEDRON);
    assertThat(names(report, Verdict.AGREES))
        .contains("bruteforce", "lp", "unimodular", "bruteforce, interior", "lp, interior")
        .contains("unimodular (parallelepipeds)", "unimodular (vertex-cones)")
        .contains("unimodular (vertex-cones), values", "unimodular (vertex-cones), formula")
        .contains("triangulator pulling", "builder symmetric", "open faces")
        .containsAll(PLANNER);
    assertThat(names(report, Verdict.HOLDS))
        .hasSize(31)
        .contains("translates and their reciprocity", "series with a step")
        .contains(
            "search, whole set",
            "unimodular, generating function",
            "unimodular, single coefficients")
        .contains("generating function", "t as a parameter")
        .containsAll(VOLUMES)
        .containsAll(SUMS)
        .containsAll(FORMULAS);
    assertThat(report.rows())
        .extracting(CheckRow::verdict)
        .containsOnly(Verdict.AGREES, Verdict.HOLDS);
    assertThat(report.passed()).isTrue();
    assertThat(report.difference()).isEmpty();
  }

  @Test
  void expandsTheSeriesOfASystem() {
    List<Constraint> rows =
        List.of(
            Constraint.atLeast(Point.of(1, 0), Rational.ZERO),
            Constraint.atLeast(Point.of(0, 1), Rational.ZERO),
            Constraint.atMost(Point.of(2, 3), Rational.of(5)));
    assertThat(names(CHECK.run(Constraints.of(2, rows)), Verdict.HOLDS))
        .contains("series from the constraints");
  }

  @Test
  void countsASymmetricPolytopeByItsPyramids() {
    CheckReport report = CHECK.run(Points.parse("1 0; 0 1; -1 -1"));
    assertThat(names(report, Verdict.HOLDS)).contains("counts by pyramids over orbits");
  }

  @Test
  void findsNoDisagreementOnRandomPolytopesAndWritesThemAsInput() {
    List<CheckReport> reports = CHECK.random(40, 3).toList();
    for (CheckReport report : reports) {
      assertThat(report.rows())
          .as("%s", report)
          .extracting(CheckRow::verdict)
          .containsOnly(Verdict.AGREES, Verdict.HOLDS);
      requireReadable(report);
    }
    assertThat(reports)
        .extracting(report -> hull(report.description()).dimension())
        .contains(0, 1, 2, 3);
    assertThat(reports).anyMatch(report -> report.description() instanceof Constraints);
  }

  @Test
  void aSeedDeterminesThePolytopes() {
    assertThat(descriptions(5)).isEqualTo(descriptions(5)).isNotEqualTo(descriptions(6));
  }

  @Test
  void givesTheFirstDifferenceWithEachValue() {
    CheckReport report = CHECK.withProvider(new OffByAnEnd()).run(TETRAHEDRON);
    assertThat(report.hasDisagreement()).isTrue();
    assertThat(report.passed()).isFalse();
    assertThat(names(report, Verdict.DIFFERS)).containsExactly("off-by-an-end");
    // At t = 3/2 the point (1,1,1) joins the four that tP has had since t = 1.
    Difference first = report.difference().orElseThrow();
    assertThat(first.region()).isEqualTo(Region.CLOSED);
    assertThat(first.dilation()).isEqualTo(Rational.of(3, 2));
    assertThat(first.values())
        .contains(
            entry("off-by-an-end", Rational.of(4)),
            entry("lp", Rational.of(5)),
            entry("plain count", Rational.of(5)));
  }

  @Test
  void aPlainCountOutweighsAWrongMajority() {
    Check outvoted = CHECK;
    for (String name : List.of("wrong-1", "wrong-2", "wrong-3", "wrong-4")) {
      outvoted = outvoted.withProvider(new Counter(name, new OffByAnEnd()::count));
    }
    assertThat(names(outvoted.run(TETRAHEDRON), Verdict.DIFFERS))
        .containsExactly("wrong-1", "wrong-2", "wrong-3", "wrong-4");
  }

  @Test
  void thePlannerIsJudgedButHasNoVote() {
    // The planner takes the backend that claims to be free. Its values are then all zero.
    record Free() implements PolytopeCounter {
      @Override
      public String name() {
        return "free";
      }

      @Override
      public List<Plan<List<BigInteger>>> values(Polytope polytope, List<Rational> dilations) {
        return List.of(
            new Plan<>() {
              @Override
              public String method() {
                return "zeros";
              }

              @Override
              public double estimateSeconds(double enough) {
                return 0;
              }

              @Override
              public List<BigInteger> run(Runner runner) {
                return Collections.nCopies(dilations.size(), BigInteger.ZERO);
              }
            });
      }
    }
    CheckReport report =
        only(Shipped.named(DeterminedSetCounter.class, "lp"))
            .withProvider(new Free())
            .run(TETRAHEDRON);
    assertThat(names(report, Verdict.DIFFERS))
        .contains("free (zeros), values", "planner, values")
        .doesNotContain("lp");
    assertThat(row(report, "lp").verdict()).isEqualTo(Verdict.UNCOMPARED);
  }

  @Test
  void drawsProductsGivenByConstraints() {
    List<CheckReport> reports = CHECK.random(16, 1).toList();
    Constraints product = (Constraints) reports.get(15).description();
    int n = product.ambientDimension();
    // Some proper subset of the variables, as bits, holds all or none of each constraint's.
    assertThat(IntStream.range(1, (1 << n) - 1))
        .anyMatch(
            block ->
                product.constraints().stream()
                    .allMatch(
                        row ->
                            IntStream.range(0, n)
                                    .filter(i -> row.normal().get(i).signum() != 0)
                                    .map(i -> (block >> i) & 1)
                                    .distinct()
                                    .count()
                                == 1));
    assertThat(names(reports.get(15), Verdict.AGREES)).containsAll(PLANNER);
  }

  @Test
  void aBackendDoesNotAgreeWithItself() {
    // The sums are slow with lp alone, and a busy machine must not have them stopped.
    CheckReport report =
        only(Shipped.named(DeterminedSetCounter.class, "lp"))
            .withMaxEstimatedSeconds(100)
            .run(TETRAHEDRON);
    assertThat(names(report, Verdict.UNCOMPARED))
        .containsExactlyElementsOf(
            Stream.concat(Stream.of("lp", "lp, interior"), PLANNER.stream()).toList());
    assertThat(names(report, Verdict.HOLDS))
        .hasSize(22)
        .contains("generating function")
        .containsAll(VOLUMES)
        .containsAll(SUMS);
    assertThat(names(report, Verdict.SKIPPED)).containsAll(FORMULAS);
  }

  @Test
  void theLawsCatchAWrongBackendThatHasNoRival() {
    DeterminedSetCounter right = Shipped.named(DeterminedSetCounter.class, "bruteforce");
    Counter doubling =
        new Counter(
            "lp",
            (simplex, period) -> {
              StepFunction.Builder twice = StepFunction.builder();
              for (StepFunction.Step step : right.count(simplex, period).steps()) {
                twice.add(step.interval(), step.value().shiftLeft(1));
              }
              return twice.build();
            });
    CheckReport report = only(doubling).run(TETRAHEDRON);
    assertThat(row(report, "bruteforce"))
        .hasToString("bruteforce: SKIPPED ('bruteforce' is unavailable: off)");
    assertThat(row(report, "planner, volume").toString())
        .contains("DIFFERS (it is 1/3, but the counts give");
    assertThat(names(report, Verdict.BROKEN))
        .contains("volume sum", "periodicity", "degree and leading coefficient");
    assertThat(report.hasDisagreement()).isTrue();
  }

  @Test
  void aWrongBackendBreaksTheSumsOverASet() {
    PolyhedralSet triangle = PolytopeReader.create().parse("x, y >= 0; 2x + 3y < 7").get(0).set();
    CheckReport report =
        CHECK
            .withProvider(new Shifted("shifted", Rational.of(1, 5)))
            .run(triangle, Weight.linear(Point.of(1, 2)));
    assertThat(names(report, Verdict.BROKEN)).contains("shifted, sums");
    assertThat(row(report, "shifted, sums").reason()).contains("but the plain sum is");
    assertThat(names(report, Verdict.HOLDS)).contains("search, sums", "unimodular, sums");
    assertThat(report.passed()).isFalse();
  }

  @Test
  void skipsABackendThatIsEstimatedTooSlow() {
    CheckReport report = CHECK.run(Points.parse("0 0 0; 1e6 0 0; 0 1e6 0; 0 0 999998/7"));
    for (String name : List.of("bruteforce", "lp")) {
      assertThat(row(report, name).verdict()).isEqualTo(Verdict.SKIPPED);
      assertThat(row(report, name).reason()).contains("above the limit");
    }
    assertThat(names(report, Verdict.HOLDS))
        .hasSize(15)
        .contains("volume sum", "additivity over a cut", "leading coefficient and integral")
        .contains("unimodular, weighted formula", "unimodular, single coefficients")
        // Its group is too small for pyramids.
        .containsAll(VOLUMES.stream().filter(name -> !name.contains("pyramids")).toList())
        .containsAll(FORMULAS);
    assertThat(report.passed()).isTrue();
  }

  @Test
  void stopsABackendThatHasNoEstimate() {
    Counter endless =
        new Counter(
            "lp",
            (simplex, period) -> {
              while (true) {
                CancelledException.throwIfInterrupted();
                LockSupport.park();
              }
            });
    CheckReport report = only(endless).withMaxEstimatedSeconds(0.05).run(TETRAHEDRON);
    assertThat(row(report, "lp").reason()).startsWith("stopped after");
    // The planner may find a value without any backend, but then nothing confirms it.
    assertThat(report.rows())
        .allMatch(
            row ->
                row.verdict() == Verdict.SKIPPED
                    || (PLANNER.contains(row.name()) && row.verdict() == Verdict.UNCOMPARED));
    assertThat(report.passed()).isFalse();
  }

  @Test
  void reportsABackendThatThrowsAndGoesOn() {
    CheckReport report = CHECK.withProvider(new Throwing()).run(TETRAHEDRON);
    assertThat(row(report, "throwing").verdict()).isEqualTo(Verdict.FAILED);
    assertThat(row(report, "throwing").reason()).contains("no count today");
    assertThat(row(report, "unimodular").verdict()).isEqualTo(Verdict.AGREES);
    assertThat(report.passed()).isFalse();
    assertThat(report.hasDisagreement()).isFalse();
  }

  @Test
  void aDirectCounterIsAWitnessForBothRegions() {
    Description triangle =
        PolytopeReader.create().parse("x >= 0; y >= 0; 2x + 3y <= 7").get(0).description();
    CheckReport report =
        CHECK.withProvider(new Shifted("shifted", Rational.of(1, 5))).run(triangle);
    assertThat(names(report, Verdict.AGREES))
        .contains("search (sweep), counts", "search (sweep), interior counts");
    assertThat(names(report, Verdict.DIFFERS)).containsExactly("shifted (sweep), counts");
    assertThat(report.difference().orElseThrow().dilation()).isEqualTo(Rational.of(1, 2));
  }

  @Test
  void comparesDirectCountersWhereTheHullIsOutOfReach() {
    // The cube's 2^30 corners are cut by two rows that allow no proof of a period.
    List<Constraint> rows = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      long[] axis = new long[30];
      axis[i] = 1;
      rows.add(Constraint.atLeast(Point.of(axis), Rational.ZERO));
      rows.add(Constraint.atMost(Point.of(axis), Rational.ONE));
    }
    for (int modulus : List.of(2, 3)) {
      rows.add(
          Constraint.atMost(
              Point.of(LongStream.range(0, 30).map(i -> 1 + i % modulus).toArray()),
              Rational.of(20)));
    }
    Check check = CHECK.withMaxEstimatedSeconds(1);
    CheckReport report =
        check.withProvider(new Shifted("twin", Rational.ZERO)).run(Constraints.of(30, rows));
    assertThat(names(report, Verdict.SKIPPED))
        .contains("backends that need vertices", "tables, the volume and the laws");
    assertThat(names(report, Verdict.AGREES))
        .contains("search (sweep), counts", "twin (sweep), interior counts", "planner, counts");
    assertThat(report.passed()).isTrue();
  }

  @Test
  void takesTheEmptyPolytope() {
    CheckReport report = CHECK.run(Points.empty(2));
    assertThat(report.passed()).isTrue();
    requireReadable(report);
  }

  @Test
  void throwsOnAnUnboundedInput() {
    Constraints ray = Constraints.of(1, List.of(Constraint.atLeast(Point.of(1), Rational.ZERO)));
    assertThatThrownBy(() -> CHECK.run(ray)).isInstanceOf(InvalidInputException.class);
  }

  @Test
  void isCancelledByAnInterrupt() {
    Thread caller = Thread.currentThread();
    Counter interrupting =
        new Counter(
            "lp",
            (simplex, period) -> {
              caller.interrupt();
              throw new CancelledException();
            });
    assertThatThrownBy(() -> CHECK.withProvider(interrupting).withThreads(1).run(TETRAHEDRON))
        .isInstanceOf(CancelledException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private static void requireReadable(CheckReport report) {
    Description read = PolytopeReader.create().parse(report.inputText()).get(0).description();
    assertThat(hull(read).vertices())
        .as(report.inputText())
        .isEqualTo(hull(report.description()).vertices());
  }

  private static Polytope hull(Description description) {
    return Ehrhart.create().of(description).polytope();
  }

  private static List<Description> descriptions(long seed) {
    return CHECK.random(3, seed).map(CheckReport::description).toList();
  }

  private static List<String> names(CheckReport report, Verdict verdict) {
    return report.rows().stream()
        .filter(row -> row.verdict() == verdict)
        .map(CheckRow::name)
        .toList();
  }

  private static CheckRow row(CheckReport report, String name) {
    return report.rows().stream().filter(row -> row.name().equals(name)).findFirst().orElseThrow();
  }

  /** Puts a counter in place of lp, and switches the other backends off. */
  private static Check only(DeterminedSetCounter counter) {
    return CHECK
        .withProvider(new Off("bruteforce"))
        .withProvider(new Off("search"))
        .withProvider(new Off("unimodular"))
        .withProvider(counter);
  }

  private record Counter(String name, BiFunction<Simplex, Rational, StepFunction> work)
      implements DeterminedSetCounter {
    @Override
    public StepFunction count(Simplex simplex, Rational period) {
      return work.apply(simplex, period);
    }
  }

  /** The sweep, which counts the closed polytope a little late. */
  private record Shifted(String name, Rational delay) implements DirectCounter {
    @Override
    public List<Plan<List<BigInteger>>> counts(
        Description polytope, List<Rational> closed, List<Rational> interior) {
      return Shipped.named(DirectCounter.class, "search")
          .counts(polytope, closed.stream().map(delay::add).toList(), interior)
          .stream()
          .filter(plan -> plan.method().equals("sweep"))
          .toList();
    }
  }

  private record Off(String name)
      implements DeterminedSetCounter, PolytopeCounter, DirectCounter, SetCounter, ConeCounter {
    @Override
    public List<Plan<BigInteger>> count(Model model) {
      throw new AssertionError("an unavailable counter was called");
    }

    @Override
    public Availability availability() {
      return Availability.unavailable("off");
    }

    @Override
    public StepFunction count(Simplex simplex, Rational period) {
      throw new AssertionError("an unavailable counter was called");
    }
  }
}
