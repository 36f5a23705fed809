package dev.ehrhart.plot;

import dev.ehrhart.api.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers of any size as short labels. */
final class Numbers {
  // The characters up to which a number is written exactly.
  private static final int MAX_EXACT = 20;
  private static final MathContext LEADING = new MathContext(6, RoundingMode.DOWN);

  private Numbers() {}

  static Rational powerOfTen(int exponent) {
    return Rational.of(10).pow(exponent);
  }

  /** Returns ⌊log₁₀ |x|⌋ for x ≠ 0. */
  static int exponent(Rational x) {
    BigDecimal leading = leading(x);
    return leading.precision() - leading.scale() - 1;
  }

  /** Returns the greatest number up to x &gt; 0 that has one significant digit. */
  static Rational roundDown(Rational x) {
    return x.subtract(x.mod(powerOfTen(exponent(x))));
  }

  /** Returns x itself if it is short, or else its leading digits, with dots if more follow. */
  static String brief(Rational x) {
    String exact = x.toString();
    if (exact.length() <= MAX_EXACT) {
      return minus(exact);
    }
    int exponent = Math.abs(exponent(x)) > 3 ? exponent(x) : 0;
    String digits = leading(x).movePointLeft(exponent).stripTrailingZeros().toPlainString();
    if (!Rational.parse(digits).multiply(powerOfTen(exponent)).equals(x)) {
      digits += "…";
    }
    String power = "10" + superscript(exponent);
    return exponent == 0 ? minus(digits) : digits.equals("1") ? power : minus(digits) + "×" + power;
  }

  static String minus(String number) {
    return number.replace('-', '−');
  }

  static String superscript(int number) {
    return script(number, "⁰¹²³⁴⁵⁶⁷⁸⁹⁻");
  }

  static String subscript(int number) {
    return script(number, "₀₁₂₃₄₅₆₇₈₉₋");
  }

  private static String script(int number, String glyphs) {
    StringBuilder text = new StringBuilder();
    Integer.toString(number)
        .chars()
        .forEach(c -> text.append(glyphs.charAt("0123456789-".indexOf(c))));
    return text.toString();
  }

  private static BigDecimal leading(Rational x) {
    return new BigDecimal(x.numerator()).divide(new BigDecimal(x.denominator()), LEADING);
  }
}
