package dev.ehrhart.internal.reductions.counts;

import dev.ehrhart.algebra.levels.LevelCounts;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The few small dilations from which L follows at some given ones, of any size. */
public final class Progressions {
  private final List<Rational> dilations;
  private final int dimension;
  private final Rational period;
  private final Rational reach;
  private final List<Rational> samples;

  public Progressions(int dimension, Rational period, List<Rational> dilations) {
    this.dilations = dilations;
    this.dimension = dimension;
    this.period = period;
    reach = period.multiply(Rational.of(dimension + 1L));
    Set<Rational> needed = new LinkedHashSet<>();
    for (Rational t : dilations) {
      CancelledException.throwIfInterrupted();
      needed.addAll(samplesFor(t));
    }
    List<Rational> sorted = new ArrayList<>(needed);
    Collections.sort(sorted);
    samples = Collections.unmodifiableList(sorted);
  }

  /** Returns the distinct dilations that are needed, in ascending order. */
  public List<Rational> samples() {
    return samples;
  }

  /** Returns L at each given t, from L at the samples. */
  public List<BigInteger> recover(List<BigInteger> sampled) {
    List<BigInteger> values = new ArrayList<>(dilations.size());
    for (Rational t : dilations) {
      CancelledException.throwIfInterrupted();
      List<BigInteger> known = new ArrayList<>();
      for (Rational sample : samplesFor(t)) {
        known.add(sampled.get(Collections.binarySearch(samples, sample)));
      }
      values.add(
          isNear(t)
              ? known.get(0)
              : LevelCounts.value(
                  LevelCounts.fromValues(known, dimension, 0, 1), t.divide(period).floor()));
    }
    return values;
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
