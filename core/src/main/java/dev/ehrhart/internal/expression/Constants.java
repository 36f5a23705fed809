package dev.ehrhart.internal.expression;

import dev.ehrhart.api.CancelledException;
import java.math.BigInteger;
import java.util.function.LongFunction;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.ApfloatRuntimeException;

/** Enclosures of π and e. */
final class Constants {
  // apfloat may be wrong in its last few digits. This margin is far beyond that.
  private static final int GUARD_DIGITS = 30;

  private Constants() {}

  static Enclosure pi(int precision) {
    return enclose(ApfloatMath::pi, precision);
  }

  static Enclosure e(int precision) {
    return enclose(ApfloatMath::e, precision);
  }

  private static Enclosure enclose(LongFunction<Apfloat> constant, int precision) {
    int digits = precision / 3 + 1;
    Apfloat value;
    try {
      value = constant.apply((long) digits + GUARD_DIGITS);
    } catch (ApfloatRuntimeException e) {
      CancelledException.throwIfInterrupted();
      throw e;
    }
    BigInteger scaled =
        ApfloatMath.scale(value, digits)
            .floor()
            .toBigInteger()
            .shiftLeft(precision)
            .divide(BigInteger.TEN.pow(digits));
    // 10^digits ≥ 2^precision, so each of the three roundings moves it by less than one unit.
    return new Enclosure(
        scaled.subtract(BigInteger.ONE), scaled.add(BigInteger.valueOf(3)), precision);
  }
}
