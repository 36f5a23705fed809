package dev.ehrhart.algebra.volumes;

import dev.ehrhart.algebra.costs.CostModel;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Tally;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/**
 * The denominators of the vertices, with how often each occurs. They bound the denominator of a
 * volume, since a simplex on primitive rays has the normalized volume det/Π height.
 */
public final class Heights {
  private final Map<BigInteger, Long> counts = new HashMap<>();

  public void add(BigInteger height, long count) {
    counts.merge(height, count, Long::sum);
  }

  /** Returns the heights that were added to a tally under a prefix. */
  public static Heights in(Tally tally, String prefix) {
    Heights heights = new Heights();
    for (String key : tally.keys()) {
      if (key.startsWith(prefix)) {
        heights.add(
            new BigInteger(key.substring(prefix.length())), tally.get(key).get(0).longValueExact());
      }
    }
    return heights;
  }

  public Tally addTo(Tally tally, String prefix) {
    counts.forEach((height, count) -> tally.add(prefix + height, count));
    return tally;
  }

  /**
   * Returns a multiple of any product of the heights of so many distinct vertices, and of some
   * further heights that may repeat. With L their lcm, that is gcd(L^distinct, Π height)·L^further.
   */
  public BigInteger commonMultiple(int distinct, int further) {
    List<BigInteger> powers = new ArrayList<>();
    counts.forEach((height, count) -> powers.add(height.pow((int) Math.min(distinct, count))));
    BigInteger lcm = fold(new ArrayList<>(counts.keySet()), Rationals::lcm);
    Residues.primesFor((double) lcm.bitLength() * (1 + further));
    // Each round takes from the product what it still shares with L.
    BigInteger rest = fold(powers, BigInteger::multiply);
    BigInteger multiple = lcm.pow(further);
    BigInteger shared = lcm;
    for (int i = 0; i < distinct; i++) {
      Budget.spend(CostModel.stepsOfAGcd(shared.bitLength()));
      Rational ratio = Rational.of(rest, shared);
      shared = shared.divide(ratio.denominator());
      rest = ratio.numerator();
      multiple = multiple.multiply(shared);
    }
    return multiple;
  }

  /** Combines halves, since one long number that meets each short one takes quadratic time. */
  private static BigInteger fold(List<BigInteger> values, BinaryOperator<BigInteger> join) {
    if (values.size() < 2) {
      return values.isEmpty() ? BigInteger.ONE : values.get(0);
    }
    int middle = values.size() / 2;
    BigInteger left = fold(values.subList(0, middle), join);
    BigInteger right = fold(values.subList(middle, values.size()), join);
    Budget.spend(CostModel.stepsOfAGcd(right.bitLength()));
    return join.apply(left, right);
  }

  /**
   * Guesses the bits of the {@link #commonMultiple} of so many vertices, of which these are a
   * sample.
   */
  public double forecastBits(double vertices, int distinct, int further) {
    double sampled = 0;
    double once = 0;
    for (long count : counts.values()) {
      sampled += (double) count;
      once += count == 1 ? 1 : 0;
    }
    double scale = vertices / Math.max(1, sampled);
    Heights scaled = new Heights();
    for (Map.Entry<BigInteger, Long> entry : counts.entrySet()) {
      scaled.add(entry.getKey(), Math.round((double) entry.getValue() * Math.min(scale, distinct)));
    }
    // By Good and Turing, new heights are as frequent as those that were met once. That matters
    // only if most are new, since otherwise they share their factors.
    double growth = 2 * once > sampled ? Math.max(1, once / sampled * scale / distinct) : 1;
    return growth * scaled.commonMultiple(distinct, further).bitLength();
  }
}
