package dev.ehrhart.internal.check;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.algebra.jobs.Faults;
import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.algebra.volumes.FacetForms;
import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.providers.Providers;
import dev.ehrhart.internal.reductions.volumes.FreeSum;
import dev.ehrhart.internal.reductions.volumes.LinearProduct;
import dev.ehrhart.internal.reductions.volumes.Split;
import dev.ehrhart.internal.subjects.polytopes.Flattening;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.subjects.sets.Conditions;
import dev.ehrhart.internal.work.Execution;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.VolumeCounter;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every way to a volume gives the same number. */
public final class VolumeLaw {
  // The released names of the rows, where they are not those of the methods.
  private static final Map<String, String> TITLES =
      Map.of(
          "lawrence",
          "Lawrence's formula",
          "lawrence-two-pass",
          "Lawrence's formula in two passes",
          "residues",
          "iterated residues",
          "orbit-pyramids",
          "pyramids over orbits");

  private VolumeLaw() {}

  /**
   * Returns the ways to the relative volume of a polytope of dimension 1 or more, by title: the
   * methods of some counters, and the two theorems that split a polytope. A way that does not apply
   * gives nothing.
   */
  public static Map<String, Function<Runner, Optional<Rational>>> ways(
      List<VolumeCounter> counters, Ehrhart library, Description polytope) {
    RationalPolytope set = RationalPolytope.of(polytope);
    Map<String, Function<Runner, Optional<Rational>>> ways = new LinkedHashMap<>();
    for (VolumeCounter counter : counters) {
      for (Plan<Rational> plan : Faults.blame(counter, () -> plans(counter, set))) {
        String method = plan.method();
        String title = TITLES.getOrDefault(method, method);
        ways.putIfAbsent(
            ways.containsKey(title) || Providers.isPlugin(counter)
                ? title + " of " + counter.name()
                : title,
            runner -> run(plan, runner));
      }
    }
    ways.put(
        "linear product",
        runner ->
            LinearProduct.of(new FacetForms(byFacets(set))).map(split -> volume(split, library)));
    ways.put("free sum", runner -> FreeSum.of(set).map(split -> volume(split, library)));
    return ways;
  }

  /** Compares one way's volume with a known one, if the way applies and is done in time. */
  public static Finding check(
      Function<Runner, Optional<Rational>> way, Rational known, double seconds) {
    Runner runner = Execution.onThreads(1, null, null).runner(() -> "volume");
    Optional<Optional<Rational>> found =
        new Budget(seconds * Budget.STEPS_PER_SECOND).attempt(() -> way.apply(runner));
    if (found.isEmpty()) {
      return Finding.skipped("it takes more than " + seconds + " s");
    }
    return found
        .get()
        .map(
            volume ->
                volume.equals(known)
                    ? Finding.HOLDS
                    : Finding.broken("it is " + volume + ", but the planner's is " + known))
        .orElse(Finding.SILENT);
  }

  private static Collection<Plan<Rational>> plans(VolumeCounter counter, RationalPolytope set) {
    Flattening flat = set.flattening();
    Rational scale = flat.scale().pow(flat.image().dimension());
    Map<String, Plan<Rational>> plans = new TreeMap<>();
    Stream.concat(
            Plans.mapEach(counter.volume(flat.image()), scale::multiply).stream(),
            counter.relativeVolume(byFacets(set)).stream())
        .forEach(plan -> plans.putIfAbsent(plan.method(), plan));
    return plans.values();
  }

  private static Optional<Rational> run(Plan<Rational> plan, Runner runner) {
    try {
      return Optional.of(plan.run(runner));
    } catch (BackendUnavailableException doesNotApply) {
      return Optional.empty();
    }
  }

  private static Rational volume(Split split, Ehrhart library) {
    return split.volume(
        split.parts().stream().map(part -> library.of(part.description()).volume()).toList());
  }

  private static RationalPolytope byFacets(RationalPolytope set) {
    return set.description() instanceof Constraints
        ? set
        : RationalPolytope.of(Conditions.system(set.description()));
  }
}
