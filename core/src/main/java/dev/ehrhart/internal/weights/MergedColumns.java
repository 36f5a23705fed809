package dev.ehrhart.internal.weights;

import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.geometry.Census;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.ClosedForm;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.SumFormula;
import dev.ehrhart.internal.questions.Sums;
import dev.ehrhart.internal.questions.Values;
import dev.ehrhart.internal.questions.VertexCensus;
import dev.ehrhart.spi.internal.Budget;
import java.math.BigInteger;
import java.util.Set;

/**
 * Equal columns with x ≥ 0 merge into one variable y with the weight C(y + k − 1, k − 1), for k of
 * them (Schürmann, Exploiting polyhedral symmetries in social choice). The counts and the census of
 * the vertices then need only the hull of the small polytope.
 */
final class MergedColumns implements Reduction {
  private static final String NAME = "merged columns";
  // Making, moving and preparing one term of the weight takes this long for each unit of degree.
  private static final double SECONDS_PER_EXPONENT = 1e-6;
  // The weight is made only if all other routes take this many times as long as that.
  private static final double MARGIN = 32;

  // No weight has more terms than this.
  private static final int MAX_TERMS = 200_000;

  private final Set<RationalPolytope> lifted;
  private final boolean cones;

  /** Takes the polytopes to leave alone, and whether a backend can sum a weight without lifting. */
  MergedColumns(Set<RationalPolytope> lifted, boolean cones) {
    this.lifted = lifted;
    this.cones = cones;
  }

  @Override
  public void offer(Question<?> question, Offers offers) {
    boolean counts =
        (question instanceof Values values && values.region() == Region.CLOSED)
            || (question instanceof ClosedForm formula && formula.region() == Region.CLOSED);
    if (((counts && cones) || question instanceof Dimension || question instanceof VertexCensus)
        && question.set() instanceof RationalPolytope set
        && set.description() instanceof Constraints system
        && !lifted.contains(set)) {
      Merger.of(set, system)
          .ifPresent(
              merger -> {
                if (!counts) {
                  // Once deferred, the merger keeps its hull from one turn to the next.
                  offers.addIfSlowerThan(0, (same, later) -> offerShape(same, merger, later));
                } else if (merger.terms() <= MAX_TERMS) {
                  double seconds =
                      SECONDS_PER_EXPONENT
                          * merger.terms()
                          * (system.ambientDimension() - merger.sizes().size());
                  offers.addIfSlowerThan(
                      MARGIN * seconds,
                      (same, later) -> offerCounts(same, set, merger, seconds, later));
                }
              });
    }
  }

  private static void offerShape(Question<?> question, Merger merger, Offers offers) {
    if (question instanceof VertexCensus asked && offers.ask(new Dimension(asked.set())) >= 0) {
      Census census = merger.census();
      asked
          .set()
          .expectVertices(
              census.denominators().values().stream().reduce(BigInteger.ZERO, BigInteger::add));
      offers.add(asked, Route.answer(NAME, census));
    } else if (question instanceof Dimension asked) {
      try {
        offers.add(asked, Route.answer(NAME, merger.dimension()));
      } catch (InvalidInputException unbounded) {
        // The other routes name the direction in the user's variables.
        offers.decline("the merged polyhedron is unbounded");
      }
    }
  }

  private static void offerCounts(
      Question<?> question, RationalPolytope set, Merger merger, double seconds, Offers offers) {
    Budget.require(seconds * Budget.STEPS_PER_SECOND);
    if (offers.ask(new Dimension(set)) < 0) {
      return;
    }
    if (question instanceof Values asked) {
      offers.add(
          asked,
          FlatSums.sums(
              NAME,
              new Sums(merger.small(), merger.weight(), asked.dilations()),
              sums -> sums.stream().map(Rational::numerator).toList()));
    } else if (question instanceof ClosedForm asked) {
      offers.add(asked, FlatSums.formula(NAME, new SumFormula(merger.small(), merger.weight())));
    }
  }
}
