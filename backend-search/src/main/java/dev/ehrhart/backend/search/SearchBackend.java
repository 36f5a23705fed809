package dev.ehrhart.backend.search;

import dev.ehrhart.algebra.systems.DenseRows;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.backend.search.enumeration.Enumeration;
import dev.ehrhart.backend.search.roots.RootsOfUnity;
import dev.ehrhart.backend.search.sweep.Sweep;
import dev.ehrhart.backend.search.treesweep.TreeSweep;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.Model;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PointIndex;
import dev.ehrhart.spi.SetCounter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The methods that need no vertices. The cost of enumeration follows the number of points, and that
 * of the two sweeps the number of states. The sweep shares its work among the dilations of a
 * polytope, and the tree sweep takes any model at one t. Roots of unity count tables without any
 * memory.
 */
public final class SearchBackend implements DirectCounter, SetCounter {
  public SearchBackend() {}

  @Override
  public String name() {
    return "search";
  }

  @Override
  public List<String> methodNames() {
    return List.of(Sweep.METHOD, Enumeration.METHOD, TreeSweep.METHOD, RootsOfUnity.METHOD);
  }

  @Override
  public List<Plan<List<BigInteger>>> counts(
      Description polytope, List<Rational> closed, List<Rational> interior) {
    List<Plan<List<BigInteger>>> plans = new ArrayList<>();
    if (polytope instanceof Constraints system) {
      plans.add(Sweep.counts(system, closed, interior));
      RootsOfUnity.counts(system, closed, interior).ifPresent(plans::add);
    }
    // A sweep is dear to estimate for a skew body, and seldom the best.
    boolean isSkew = polytope instanceof Constraints system && DenseRows.areSkew(system);
    plans.addAll(isSkew ? 0 : plans.size(), new Enumeration(polytope).counts(closed, interior));
    return plans;
  }

  @Override
  public List<Plan<Stream<Point>>> points(Description polytope, Region region, Rational t) {
    return new Enumeration(polytope).points(region, t);
  }

  @Override
  public List<Plan<PointIndex>> index(
      Description polytope, Region region, Rational t, long lookups) {
    List<Plan<PointIndex>> plans = new ArrayList<>();
    if (polytope instanceof Constraints system) {
      plans.add(Sweep.index(system, region, t, lookups));
    }
    plans.addAll(new Enumeration(polytope).index(region, t, lookups));
    return plans;
  }

  @Override
  public List<Plan<BigInteger>> count(Model model) {
    return List.of(new TreeSweep(model).count());
  }

  @Override
  public List<Plan<Stream<Point>>> points(Model model) {
    return new TreeSweep(model).points();
  }

  @Override
  public List<Plan<PointIndex>> index(Model model, long lookups) {
    return List.of(new TreeSweep(model).index(lookups));
  }
}
