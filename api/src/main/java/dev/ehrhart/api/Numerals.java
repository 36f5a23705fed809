package dev.ehrhart.api;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the text of one rational number, within limits that keep the reading instant. */
final class Numerals {
  private static final int MAX_DIGITS = 10_000;
  private static final int MAX_EXPONENT = 10_000;
  private static final int QUOTED_LENGTH = 40;
  private static final int DIGITS_OF_A_WORD = 18;

  private Numerals() {}

  /** Most texts are short integers, which never load this. */
  private static final class Decimal {
    static final Pattern PATTERN =
        Pattern.compile("[-+]?+([0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE]([-+]?+[0-9]++))?+");
  }

  static Rational parse(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return decimal(text, text);
    }
    Rational numerator = decimal(text.substring(0, slash).strip(), text);
    Rational denominator = decimal(text.substring(slash + 1).strip(), text);
    if (denominator.signum() == 0) {
      throw new InvalidInputException(quote(text) + " divides by zero");
    }
    return numerator.divide(denominator);
  }

  private static Rational decimal(String part, String whole) {
    if (isShortInteger(part)) {
      long integer = Long.parseLong(part);
      // A large matrix is mostly zeros, which share one object.
      return integer == 0 ? Rational.ZERO : Rational.of(integer);
    }
    Matcher match = Decimal.PATTERN.matcher(part);
    if (!match.matches()) {
      throw new InvalidInputException(quote(whole) + " is not a rational number");
    }
    String digits = match.group(1);
    if (digits.length() - (digits.contains(".") ? 1 : 0) > MAX_DIGITS) {
      throw new LimitExceededException(
          quote(whole) + " exceeds the limit of " + MAX_DIGITS + " digits");
    }
    String exponent = match.group(2);
    if (exponent != null && Math.abs(Double.parseDouble(exponent)) > MAX_EXPONENT) {
      throw new LimitExceededException(
          quote(whole) + " exceeds the limit of " + MAX_EXPONENT + " on exponents");
    }
    BigDecimal value = new BigDecimal(part);
    Rational unscaled = Rational.of(value.unscaledValue());
    return value.scale() == 0 ? unscaled : unscaled.multiply(Rational.of(10).pow(-value.scale()));
  }

  private static boolean isShortInteger(String text) {
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end == text.length() && end > start && end - start <= DIGITS_OF_A_WORD;
  }

  private static String quote(String text) {
    return "'"
        + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text)
        + "'";
  }
}
