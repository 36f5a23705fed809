package dev.ehrhart.cli.commands;

import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.Reading;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Notices a decimal that was rounded from a simple fraction, as 0.3333333333333333 from 1/3. Such a
 * fraction is a convergent of its continued fraction (Legendre). The number itself stays as
 * written.
 */
final class Decimals extends InputNumbers {
  // 0.333 is as likely to be meant as written.
  private static final int LEAST_DIGITS = 4;
  // About q² of the 10^k decimals with k digits are near a fraction with a denominator up to q. So
  // q² must be so many times below 10^k.
  private static final BigInteger ODDS = BigInteger.valueOf(1000);
  private static final BigInteger LARGEST_DENOMINATOR = BigInteger.valueOf(10_000);
  // Arithmetic with doubles leaves the last three of their 53 bits in doubt.
  private static final Rational DOUBLE_ERROR = Rational.of(1, 1L << 50);
  // Among many measured numbers, one would be near a fraction by chance.
  private static final int EXAMINED = 20;

  private int examined;
  private Optional<String> remark = Optional.empty();

  private Decimals() {}

  /** Returns a remark on the first such number in an input. */
  static Optional<String> remark(Reading reading) {
    Decimals search = new Decimals();
    search.visit(reading);
    return search.remark;
  }

  /** Returns a remark on the first such number in some arguments, such as values of t. */
  static Optional<String> remark(List<String> arguments) {
    Decimals search = new Decimals();
    for (String argument : arguments) {
      if (argument.indexOf('.') >= 0) {
        Matcher decimal =
            Pattern.compile("(?<![0-9])[0-9]{1,20}\\.[0-9]{1,99}+(?![0-9eE])").matcher(argument);
        while (decimal.find()) {
          search.visit(Rational.parse(decimal.group()));
        }
      }
    }
    return search.remark;
  }

  @Override
  void visit(Rational signed) {
    if (signed.isInteger() || remark.isPresent() || examined == EXAMINED) {
      return;
    }
    // The sign depends on the side of the constraint.
    Rational number = signed.abs();
    BigInteger denominator = number.denominator();
    if (BigInteger.TEN.modPow(BigInteger.valueOf(denominator.bitLength()), denominator).signum()
        != 0) {
      return;
    }
    BigDecimal decimal = new BigDecimal(number.numerator()).divide(new BigDecimal(denominator));
    if (decimal.scale() >= LEAST_DIGITS) {
      examined++;
      remark =
          fractionNear(number, BigInteger.TEN.pow(decimal.scale()))
              .map(
                  fraction ->
                      decimal.toPlainString()
                          + " is taken exactly as written; if you mean "
                          + fraction
                          + ", write "
                          + fraction);
    }
  }

  /** Returns a simple fraction that differs by less than the last digit, or by a double's error. */
  private static Optional<Rational> fractionNear(Rational number, BigInteger powerOfTen) {
    BigInteger largest = powerOfTen.divide(ODDS).sqrt().min(LARGEST_DENOMINATOR);
    BigInteger before = BigInteger.ZERO;
    BigInteger q = BigInteger.ONE;
    Rational rest = number.mod(Rational.ONE);
    while (rest.signum() != 0 && q.compareTo(largest) <= 0) {
      Rational fraction =
          Rational.of(number.multiply(Rational.of(q)).add(Rational.of(1, 2)).floor(), q);
      Rational error = fraction.subtract(number).abs();
      if (error.compareTo(Rational.of(BigInteger.ONE, powerOfTen)) < 0
          || error.compareTo(number.multiply(DOUBLE_ERROR)) < 0) {
        return Optional.of(fraction);
      }
      BigInteger next = rest.inverse().floor().multiply(q).add(before);
      before = q;
      q = next;
      rest = rest.inverse().mod(Rational.ONE);
    }
    return Optional.empty();
  }
}
