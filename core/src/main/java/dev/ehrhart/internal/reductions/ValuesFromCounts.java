package dev.ehrhart.internal.reductions;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Counts;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.Values;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * L is a count at t &gt; 0 and 1 at t = 0, and by reciprocity a count of the interior at t &lt; 0.
 */
final class ValuesFromCounts implements Reduction {
  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question instanceof Values asked && !EmptyPolytope.isEmpty(asked.set(), offers)) {
      offers.add(
          asked,
          route(
              asked.set(),
              asked.region(),
              asked.dilations(),
              offers.ask(new Dimension(asked.set()))));
    }
  }

  /** Returns the route to L at any t, for a nonempty polytope. */
  static Route<List<BigInteger>> route(
      RationalPolytope set, Region region, List<Rational> dilations, int dimension) {
    int closedSign = region == Region.CLOSED ? 1 : -1;
    List<Rational> closed = sizes(dilations, closedSign);
    List<Rational> interior = sizes(dilations, -closedSign);
    Function<List<BigInteger>, List<BigInteger>> spread =
        counts -> {
          List<BigInteger> values = new ArrayList<>(dilations.size());
          for (Rational t : dilations) {
            BigInteger count =
                t.signum() == 0
                    ? BigInteger.ONE
                    : counts.get(
                        t.signum() == closedSign
                            ? Collections.binarySearch(closed, t.abs())
                            : closed.size() + Collections.binarySearch(interior, t.abs()));
            boolean reflected = t.signum() < 0 || (t.signum() == 0 && region == Region.INTERIOR);
            values.add(reflected && dimension % 2 == 1 ? count.negate() : count);
          }
          return values;
        };
    return closed.isEmpty() && interior.isEmpty()
        ? Route.answer("none (t is 0)", spread.apply(List.of()))
        : Route.via("from counts", new Counts(set, closed, interior), spread);
  }

  private static List<Rational> sizes(List<Rational> dilations, int sign) {
    Set<Rational> sizes = new TreeSet<>();
    for (Rational t : dilations) {
      CancelledException.throwIfInterrupted();
      if (t.signum() == sign) {
        sizes.add(t.abs());
      }
    }
    return List.copyOf(sizes);
  }
}
