package dev.ehrhart.algebra.volumes;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * The denominators of the vertices, with how often each occurs. They bound the denominator of a
 * volume, since a simplex on primitive rays has the normalized volume det/Π height.
 */
public final class Heights {
  private final Map<BigInteger, Long> counts = new HashMap<>();

  public void add(BigInteger height, long count) {
    counts.merge(height, count, Long::sum);
  }

  public Map<BigInteger, Long> counts() {
    return counts;
  }

  /**
   * Returns a multiple of any product of the heights of so many distinct vertices, and of some
   * further heights that may repeat. With L their lcm, that is gcd(L^distinct, Π height)·L^further.
   */
  public BigInteger commonMultiple(int distinct, int further) {
    BigInteger lcm = BigInteger.ONE;
    for (BigInteger height : counts.keySet()) {
      lcm = Rationals.lcm(lcm, height);
      Budget.spend(lcm.bitLength());
      Residues.primesFor((double) lcm.bitLength() * (1 + further));
    }
    BigInteger unused = lcm.pow(distinct);
    for (Map.Entry<BigInteger, Long> entry : counts.entrySet()) {
      Budget.spend(unused.bitLength());
      unused =
          unused.divide(unused.gcd(entry.getKey().pow((int) Math.min(distinct, entry.getValue()))));
    }
    return lcm.pow(distinct + further).divide(unused);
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
