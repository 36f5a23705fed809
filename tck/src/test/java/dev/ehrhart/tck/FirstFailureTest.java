package dev.ehrhart.tck;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.spi.DeterminedSetCounter;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** What the author of a broken counter reads when JUnit runs the whole kit. */
class FirstFailureTest {
  private static final DeterminedSetCounter RIGHT = Kit.shipped(DeterminedSetCounter.class);

  @Test
  void oneFaultFailsItsMostDirectTestInPlainWords() {
    TestExecutionSummary summary = run(IgnoresRemovedFacets.class);
    // The counter is not registered either, which hides no other failure.
    assertThat(summary.getFailures())
        .extracting(failure -> failure.getTestIdentifier().getDisplayName())
        .containsExactly("isFoundByServiceLoader()", "countsHalfOpenSimplices()");
    assertThat(summary.getTestsSkippedCount()).isGreaterThan(20);
    Throwable failure = summary.getFailures().get(1).getException();
    assertThat(failure)
        .hasNoCause()
        .hasMessage(
            """

            # count(simplex, period) returned a wrong result.
            #   simplex:  vertices (0); without the facet opposite (0)
            #   period:   1
            #   in Java:  count(Simplex.closed(Points.parse("0").points()).withoutFacet(0), \
            Rational.parse("1"))
            #   returned: 1 on [0, 1), and 0 elsewhere
            #   right:    1 on (0, 1], and 0 elsewhere
            # At level 0 it counts 1, but no lattice point has that level.
            # The smallest failing polytope that was found, as an input file:
            0
            # To repeat it: mvn test -Dtest='FirstFailureTest$IgnoresRemovedFacets#countsHalfOpenSimplices'
            # The kit's later tests are skipped until this one passes.
            """);
    assertThat(failure.getStackTrace()).hasSize(1);
  }

  @Test
  void anExceptionComesWithItsCallAndSkipsNoTestOfTheAuthor() {
    TestExecutionSummary summary = run(Throws.class);
    assertThat(summary.getFailures())
        .extracting(failure -> failure.getTestIdentifier().getDisplayName())
        .containsExactly("isFoundByServiceLoader()", "countsClosedSimplices()", "ofTheAuthor()");
    assertThat(summary.getFailures().get(1).getException())
        .hasMessageContaining(
            "# count(simplex, period) threw java.lang.ArithmeticException: no pivot")
        .hasMessageContaining("#   simplex:  vertices (0); closed")
        .hasCauseInstanceOf(ArithmeticException.class);
    assertThat(summary.getFailures().get(2).getException()).hasMessage("no pivot");
  }

  @Test
  void everyTestOfTheKitHasAStage() {
    assertThat(
            Stream.of(
                    DeterminedSetCounterVerification.class,
                    PolytopeCounterVerification.class,
                    TriangulatorVerification.class,
                    CoefficientBuilderVerification.class)
                .<Method>flatMap(kit -> Stream.of(kit.getMethods()))
                .filter(method -> method.isAnnotationPresent(Test.class)))
        .isNotEmpty()
        .allMatch(method -> method.isAnnotationPresent(Order.class));
  }

  private static TestExecutionSummary run(Class<?> suite) {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClass(suite))
                .configurationParameter(Broken.KEY, "true")
                .build(),
            listener);
    return listener.getSummary();
  }

  /** Keeps the suites that are meant to fail from running in the build itself. */
  static final class Broken implements ExecutionCondition {
    static final String KEY = "ehrhart.broken";

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
      return context.getConfigurationParameter(KEY).isPresent()
          ? ConditionEvaluationResult.enabled("asked for")
          : ConditionEvaluationResult.disabled("meant to fail");
    }
  }

  @ExtendWith(Broken.class)
  static class IgnoresRemovedFacets extends DeterminedSetCounterVerification {
    @Override
    protected DeterminedSetCounter create() {
      return new Counter((simplex, d) -> RIGHT.count(Simplex.closed(simplex.vertices()), d));
    }
  }

  @ExtendWith(Broken.class)
  static class Throws extends DeterminedSetCounterVerification {
    @Override
    protected DeterminedSetCounter create() {
      return new Counter(
          (simplex, d) -> {
            throw new ArithmeticException("no pivot");
          });
    }

    @Test
    void ofTheAuthor() {
      assertThat(create().count(Simplex.closed(List.of(Point.of(0))), Rational.ONE)).isNotNull();
    }
  }

  private record Counter(BiFunction<Simplex, Rational, StepFunction> work)
      implements DeterminedSetCounter {
    @Override
    public String name() {
      return "broken";
    }

    @Override
    public StepFunction count(Simplex simplex, Rational period) {
      return work.apply(simplex, period);
    }
  }
}
