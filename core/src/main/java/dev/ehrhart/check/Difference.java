package dev.ehrhart.check;

import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The first t at which some results differ, with the value of each. */
public final class Difference {
  private final Region region;
  private final Rational dilation;
  private final Map<String, Rational> values;

  Difference(Region region, Rational dilation, Map<String, Rational> values) {
    this.region = region;
    this.dilation = dilation;
    this.values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** Tells whether the results are those for P or for P°. */
  public Region region() {
    return region;
  }

  /**
   * Returns the least t ≥ 0 with different values, or the midpoint if they begin to differ on an
   * open interval. It is negative only if no other t that was compared shows a difference.
   */
  public Rational dilation() {
    return dilation;
  }

  /**
   * Returns L(t) by the name of each row that computed it, and under {@code plain count} if the
   * points were few enough to count one by one. A wrong value need not be an integer.
   */
  public Map<String, Rational> values() {
    return values;
  }

  @Override
  public String toString() {
    return "L(" + (region == Region.CLOSED ? "P" : "interior") + ", " + dilation + "): " + values;
  }
}
