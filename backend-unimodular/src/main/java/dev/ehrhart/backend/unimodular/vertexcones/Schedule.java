package dev.ehrhart.backend.unimodular.vertexcones;

import dev.ehrhart.api.Rational;
import dev.ehrhart.backend.unimodular.costs.CostModel;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The dilations as one vertex sees them: t·v = (φ + q)·d_v·v, with a phase φ in [0, 1) and an
 * integer q. Only the phase reaches the cones, and many dilations share one.
 */
final class Schedule {
  final Rational period;
  final Rational[] phases;
  // For each dilation: the index of its phase, and q modulo each prime.
  final int[] phaseOf;
  final long[][] turns;

  Schedule(Rational period, Rational[] dilations, List<Specialization> specializations) {
    this.period = period;
    phaseOf = new int[dilations.length];
    turns = new long[specializations.size()][dilations.length];
    Map<Rational, Integer> indices = new LinkedHashMap<>();
    for (int s = 0; s < dilations.length; s++) {
      CostModel.spend(CostModel.DILATION);
      Rational ratio = dilations[s].divide(period);
      BigInteger q = ratio.floor();
      Integer known = indices.putIfAbsent(ratio.subtract(Rational.of(q)), indices.size());
      phaseOf[s] = known != null ? known : indices.size() - 1;
      for (int p = 0; p < turns.length; p++) {
        turns[p][s] = specializations.get(p).field.of(q);
      }
    }
    phases = indices.keySet().toArray(new Rational[0]);
  }
}
