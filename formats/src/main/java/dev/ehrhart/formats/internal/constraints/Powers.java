package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.InputLimits;

/** Computes the powers of numbers in one input, within the limits. */
public final class Powers {
  private long digits;

  /** Returns base^exponent. Errors name the place of the cursor. */
  public Rational of(Rational base, Rational exponent, Cursor in) {
    if (!exponent.isInteger()) {
      throw in.error("only a power with an integer exponent is a rational number");
    }
    if (exponent.abs().compareTo(Rational.of(InputLimits.DIGITS)) > 0) {
      throw InputLimits.exceeded(
          in.line(), "an exponent exceeds the limit of " + InputLimits.DIGITS);
    }
    int times = exponent.abs().numerator().intValueExact();
    long bits = (long) times * LinearForm.bits(base);
    InputLimits.checkBits(bits, in.line());
    digits += bits / 3; // A decimal digit holds a little more than three bits.
    InputLimits.checkTotalDigits(digits);
    return (exponent.signum() < 0 ? inverse(base, in) : base).pow(times);
  }

  static Rational inverse(Rational value, Cursor in) {
    if (value.signum() == 0) {
      throw in.error("the expression divides by zero");
    }
    return value.inverse();
  }
}
