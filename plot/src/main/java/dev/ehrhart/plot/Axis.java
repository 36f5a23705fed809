package dev.ehrhart.plot;

import dev.ehrhart.api.Rational;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * An axis on which a value v stands at (v − origin) / 10^exponent.
 *
 * <p>That step is exact, and the label states it, so doubles suffice for the rest however large the
 * values are and however narrow their range is.
 */
final class Axis {
  // Ticks are kept to about this many digits.
  private static final int DIGITS = 5;

  private final String name;
  private final boolean integral;
  private final Rational origin;
  private final int exponent;
  private final Rational unit;
  private final double min;
  private final double max;

  /** Takes low &lt; high, and whether the quantity takes only integer values. */
  Axis(String name, Rational low, Rational high, boolean integral) {
    this.name = name;
    int span = Numbers.exponent(high.subtract(low));
    int size = Numbers.exponent(low.abs().compareTo(high.abs()) > 0 ? low : high);
    boolean narrow = size - span >= DIGITS - 1;
    Rational round = Numbers.powerOfTen(span + 1);
    origin = narrow ? Rational.of(low.divide(round).floor()).multiply(round) : Rational.ZERO;
    int scale = narrow ? span : size;
    exponent = scale > DIGITS || scale < -3 ? scale : 0;
    unit = Numbers.powerOfTen(exponent);
    this.integral = integral && exponent == 0;
    min = position(low);
    max = position(high);
  }

  double position(Rational value) {
    return value.subtract(origin).divide(unit).doubleValue();
  }

  double min() {
    return min;
  }

  double max() {
    return max;
  }

  /** Tells whether only integers make sense as ticks. */
  boolean integral() {
    return integral;
  }

  String label() {
    String scale = exponent == 0 ? "" : " / 10" + Numbers.superscript(exponent);
    if (origin.signum() == 0) {
      return name + scale;
    }
    String moved = name + (origin.signum() > 0 ? " − " : " + ") + Numbers.brief(origin.abs());
    return exponent == 0 ? moved : "(" + moved + ")" + scale;
  }

  /** Returns the multiples of 1, 2 or 5 times a power of ten, with at most so many gaps. */
  List<BigDecimal> ticks(int gaps) {
    double least = Math.max((max - min) / gaps, integral ? 1 : 0);
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
    double ratio = least / power.doubleValue() - 1e-9;
    BigDecimal step =
        power.multiply(BigDecimal.valueOf(ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10));
    List<BigDecimal> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(min / step.doubleValue() - 1e-9);
        i <= max / step.doubleValue() + 1e-9;
        i++) {
      ticks.add(step.multiply(BigDecimal.valueOf(i)).stripTrailingZeros());
    }
    return ticks;
  }
}
