package dev.ehrhart.internal.check;

import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.spi.Budget;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Which of a polytope's dear facts a check can afford. It finds that out once, so that each row
 * need not fail on its own.
 *
 * @param noHull why the vertices and facets are out of reach, if they are
 * @param noPeriod the same for the period, which may be proved without them
 */
public record Reach(Optional<String> noHull, Optional<String> noPeriod) {
  // A small hull is never given up, however low the limit.
  private static final double LEAST_SECONDS = 1;

  public static Reach of(Polytope polytope, double maxSeconds) {
    double seconds = Math.max(LEAST_SECONDS, maxSeconds);
    Optional<String> noHull =
        obstacle("the convex hull", seconds, () -> List.of(polytope.vertices(), polytope.facets()));
    return new Reach(
        noHull,
        noHull.isEmpty() ? noHull : obstacle("the period", LEAST_SECONDS, polytope::period));
  }

  private static Optional<String> obstacle(String what, double seconds, Supplier<?> fact) {
    try {
      return new Budget(seconds * Budget.STEPS_PER_SECOND).attempt(fact).isPresent()
          ? Optional.empty()
          : Optional.of(what + " is out of reach");
    } catch (LimitExceededException e) {
      return Optional.of(what + " is out of reach: " + e.getMessage());
    }
  }
}
