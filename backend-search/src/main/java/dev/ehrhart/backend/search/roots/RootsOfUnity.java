package dev.ehrhart.backend.search.roots;

import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Rational;
import dev.ehrhart.backend.search.costs.CostModel;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Workers;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
    List<List<Optional<Coefficient>>> readings =
        Equations.of(system)
            .map(equations -> readings(equations, closed, interior))
            .orElse(List.of());
    return readings.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Plans.deferred(
                METHOD,
                CostModel.SECONDS_TO_START_ROOTS,
                () ->
                    readings.stream()
                        .map(RootsOfUnity::plan)
                        .min(
                            Comparator.comparingDouble(
                                plan -> plan.estimateSeconds(Double.POSITIVE_INFINITY)))));
  }

  /**
   * Returns the counts as coefficients, for each choice of margins that will do. One that is
   * missing is 0.
   */
  private static List<List<Optional<Coefficient>>> readings(
      Equations equations, List<Rational> closed, List<Rational> interior) {
    List<Layout> layouts = Layout.of(equations);
    if (layouts.isEmpty()) {
      return List.of();
    }
    List<Optional<Equations.Moved>> systems =
        Stream.concat(
                closed.stream().map(t -> equations.at(t, false)),
                interior.stream().map(t -> equations.at(t, true)))
            .toList();
    return layouts.stream()
        .filter(layout -> systems.stream().flatMap(Optional::stream).allMatch(layout::fits))
        .map(layout -> systems.stream().map(system -> system.flatMap(layout::coefficient)).toList())
        .filter(counts -> applies(counts))
        .toList();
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

  private static boolean applies(List<Optional<Coefficient>> counts) {
    Set<Block> seen = new HashSet<>();
    for (Coefficient count : counts.stream().flatMap(Optional::stream).toList()) {
      if (Assignments.states(count.margins()) > Assignments.MAX_STATES) {
        return false;
      }
      for (Block block : count.blocks()) {
        if (seen.add(block) && !block.isSymmetric(count.margins().size())) {
          return false;
        }
      }
    }
    return true;
  }
}
