package dev.ehrhart.internal.function;

import dev.ehrhart.algebra.levels.LevelCounts;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.geometry.Flattening;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Trades any dilations of P for few and small ones of its image Q.
 *
 * <p>On r + dZ the function is a polynomial of degree n, so a t beyond n + 1 periods follows from
 * the first n + 1. The size of t then costs a backend nothing.
 */
final class Reduction {
  private final Flattening flat;
  private final List<Rational> dilations;
  private final int dimension;
  private final Rational period;
  private final Rational reach;
  private final List<Rational> samples;

  Reduction(Flattening flat, List<Rational> dilations) {
    this.flat = flat;
    this.dilations = dilations;
    dimension = flat.image().dimension();
    period = flat.image().period();
    reach = period.multiply(Rational.of(dimension + 1L));
    Set<Rational> needed = new LinkedHashSet<>();
    for (Rational t : dilations) {
      CancelledException.throwIfInterrupted();
      if (flat.meetsLattice(t)) {
        needed.addAll(samplesFor(t.multiply(flat.scale())));
      }
    }
    List<Rational> sorted = new ArrayList<>(needed);
    Collections.sort(sorted);
    samples = Collections.unmodifiableList(sorted);
  }

  /** Returns the distinct dilations of Q that are needed, in ascending order. */
  List<Rational> samples() {
    return samples;
  }

  /** Returns L(P,t) for each original t, from L(Q,·) at the samples. */
  List<BigInteger> recover(List<BigInteger> sampled) {
    if (sampled.size() != samples.size()) {
      throw new IllegalStateException(
          "it gave " + sampled.size() + " values for " + samples.size() + " dilations");
    }
    List<BigInteger> values = new ArrayList<>(dilations.size());
    for (Rational t : dilations) {
      CancelledException.throwIfInterrupted();
      values.add(
          flat.meetsLattice(t) ? valueAt(t.multiply(flat.scale()), sampled) : BigInteger.ZERO);
    }
    return values;
  }

  private BigInteger valueAt(Rational t, List<BigInteger> sampled) {
    List<BigInteger> known = new ArrayList<>();
    for (Rational sample : samplesFor(t)) {
      known.add(sampled.get(Collections.binarySearch(samples, sample)));
    }
    return isNear(t)
        ? known.get(0)
        : LevelCounts.value(
            LevelCounts.fromValues(known, dimension, 0, 1), t.divide(period).floor());
  }

  private List<Rational> samplesFor(Rational t) {
    if (isNear(t)) {
      return List.of(t);
    }
    List<Rational> progression = new ArrayList<>();
    for (Rational sample = t.mod(period);
        progression.size() <= dimension;
        sample = sample.add(period)) {
      progression.add(sample);
    }
    return progression;
  }

  private boolean isNear(Rational t) {
    return t.abs().compareTo(reach) < 0;
  }
}
