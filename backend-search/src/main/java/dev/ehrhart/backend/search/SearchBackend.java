package dev.ehrhart.backend.search;

import dev.ehrhart.api.Description;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.Plan;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The two methods that need no vertices: the sweep, whose cost follows the number of partial sums,
 * and enumeration, whose cost follows the number of points.
 */
public final class SearchBackend implements DirectCounter {
  public SearchBackend() {}

  @Override
  public String name() {
    return "search";
  }

  @Override
  public List<Plan<List<BigInteger>>> counts(
      Description polytope, List<Rational> closed, List<Rational> interior) {
    List<Plan<List<BigInteger>>> plans = new ArrayList<>();
    return plans;
  }
}
