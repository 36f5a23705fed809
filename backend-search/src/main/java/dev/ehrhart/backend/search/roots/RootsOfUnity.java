package dev.ehrhart.backend.search.roots;

import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Rational;
import dev.ehrhart.backend.search.costs.CostModel;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Workers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Counts the solutions of equations of which some, the margins, can be permuted at will, whatever
 * their right sides.
 *
 * <p>The count is one {@link Coefficient} of a symmetric polynomial in n variables. Its mean over
 * all n-tuples of q-th roots of unity in a prime field picks that out, if q exceeds each margin
 * (Canfield and McKay count tables so). The symmetry and a rotation leave about C(q + n − 1, n)/q
 * terms, which need no memory and are independent.
 */
public final class RootsOfUnity {
  public static final String METHOD = "roots-of-unity";

  private RootsOfUnity() {}

  /**
   * Plans the counts of tP at some t, followed by those of tP° at others, if the method applies.
   */
  public static Optional<Plan<List<BigInteger>>> counts(
      Constraints system, List<Rational> closed, List<Rational> interior) {
    Equations equations = Equations.of(system).orElse(null);
    List<Layout> layouts = equations == null ? List.of() : Layout.of(equations);
    if (equations == null || layouts.isEmpty()) {
      return Optional.empty();
    }
    List<Optional<Equations.Moved>> systems = equations.at(closed, interior);
    for (Layout layout : layouts) {
      if (coefficients(layout, systems).isPresent()) {
        return Optional.of(
            Plans.deferred(
                METHOD, CostModel.SECONDS_TO_START_ROOTS, () -> cheapest(layouts, systems)));
      }
    }
    return Optional.empty();
  }

  private static Optional<Plan<List<BigInteger>>> cheapest(
      List<Layout> layouts, List<Optional<Equations.Moved>> systems) {
    return layouts.stream()
        .flatMap(layout -> coefficients(layout, systems).stream())
        .map(RootsOfUnity::plan)
        .min(Comparator.comparingDouble(plan -> plan.estimateSeconds(Double.POSITIVE_INFINITY)));
  }

  /**
   * Returns the counts as coefficients, if this choice of margins will do. One that is missing is
   * 0.
   */
  private static Optional<List<Optional<Coefficient>>> coefficients(
      Layout layout, List<Optional<Equations.Moved>> systems) {
    List<Optional<Coefficient>> counts = new ArrayList<>();
    for (Optional<Equations.Moved> system : systems) {
      if (system.isPresent() && !layout.fits(system.get())) {
        return Optional.empty();
      }
      Optional<Coefficient> count = system.flatMap(layout::coefficient);
      if (count.isPresent()
          && (Assignments.states(count.get().margins()) > Assignments.MAX_STATES
              || !count.get().isSymmetric())) {
        return Optional.empty();
      }
      counts.add(count);
    }
    return Optional.of(counts);
  }

  private static Collection<List<Coefficient>> byBlocks(List<Optional<Coefficient>> counts) {
    return counts.stream()
        .flatMap(Optional::stream)
        .distinct()
        .collect(
            Collectors.groupingBy(Coefficient::blocks, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static Plan<List<BigInteger>> plan(List<Optional<Coefficient>> counts) {
    List<Pass> passes = byBlocks(counts).stream().flatMap(same -> Pass.of(same).stream()).toList();
    double seconds =
        CostModel.SECONDS_TO_START_ROOTS + passes.stream().mapToDouble(Pass::seconds).sum();
    return Plans.of(
        METHOD,
        enough -> seconds,
        () ->
            Workers.current().threads() * passes.stream().mapToDouble(Pass::bytes).max().orElse(0),
        runner -> {
          RootsJob job = new RootsJob(passes);
          Map<Coefficient, BigInteger> values = job.counts(runner.run(job));
          return counts.stream()
              .map(count -> count.map(values::get).orElse(BigInteger.ZERO))
              .toList();
        });
  }
}
