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
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.check.Check;
import dev.ehrhart.check.CheckReport;
import dev.ehrhart.check.CheckRow;
import dev.ehrhart.check.Difference;
import dev.ehrhart.check.Verdict;
import dev.ehrhart.conformance.plugins.OffByAnEnd;
import dev.ehrhart.conformance.plugins.Throwing;
import dev.ehrhart.formats.PolytopeReader;
import dev.ehrhart.spi.Availability;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.spi.PolytopeCounter;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class CheckTest {
  private static final Points TETRAHEDRON = Points.parse("0 0 0; 1 1 0; 1 0 1; 0 1 1");
  private static final Check CHECK = Check.create();

  @Test
  void runsEveryWayAndEveryLaw() {
    CheckReport report = CHECK.run(TETRAHEDRON);
    assertThat(names(report, Verdict.AGREES))
        .contains("bruteforce", "lp", "unimodular", "bruteforce, interior", "lp, interior")
        .contains("unimodular (parallelepipeds)", "unimodular (vertex-cones)")
        .contains("unimodular (vertex-cones), values", "unimodular (vertex-cones), formula")
        .contains("triangulator pulling", "builder symmetric", "open faces");
    assertThat(names(report, Verdict.HOLDS)).hasSize(7);
    assertThat(report.rows())
        .extracting(CheckRow::verdict)
        .containsOnly(Verdict.AGREES, Verdict.HOLDS);
    assertThat(report.passed()).isTrue();
    assertThat(report.difference()).isEmpty();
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
  void aBackendDoesNotAgreeWithItself() {
    CheckReport report = only(Shipped.named(DeterminedSetCounter.class, "lp")).run(TETRAHEDRON);
    assertThat(names(report, Verdict.UNCOMPARED)).containsExactly("lp", "lp, interior");
    assertThat(names(report, Verdict.HOLDS)).hasSize(7);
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
    assertThat(names(report, Verdict.BROKEN))
        .contains("volume sum", "periodicity", "degree and leading coefficient");
    assertThat(report.hasDisagreement()).isTrue();
  }

  @Test
  void skipsABackendThatIsEstimatedTooSlow() {
    CheckReport report = CHECK.run(Points.parse("0 0 0; 1e5 0 0; 0 1e5 0; 0 0 99999/7"));
    for (String name : List.of("bruteforce", "lp")) {
      assertThat(row(report, name).verdict()).isEqualTo(Verdict.SKIPPED);
      assertThat(row(report, name).reason()).contains("above the limit");
    }
    assertThat(names(report, Verdict.HOLDS)).containsExactly("volume sum");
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
    assertThat(report.rows()).extracting(CheckRow::verdict).containsOnly(Verdict.SKIPPED);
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

  private record Off(String name) implements DeterminedSetCounter, PolytopeCounter {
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
