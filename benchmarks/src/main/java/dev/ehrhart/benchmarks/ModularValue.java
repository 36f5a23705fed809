package dev.ehrhart.benchmarks;

import dev.ehrhart.api.Series;
import java.math.BigInteger;

/** The value of a peer's rational function in one variable, at one point, modulo a large prime. */
final class ModularValue {
  private static final BigInteger PRIME = BigInteger.ONE.shiftLeft(127).subtract(BigInteger.ONE);

  private final String text;
  private final BigInteger point;
  private int position;

  private ModularValue(String text, long point) {
    this.text = text.replaceAll("\\s", "") + ";";
    this.point = BigInteger.valueOf(point);
  }

  /** Evaluates integers, one letter, parentheses and {@code + - * / ^}. */
  static BigInteger of(String expression, long point) {
    ModularValue parser = new ModularValue(expression, point);
    BigInteger value = parser.sum();
    if (!parser.take(';')) {
      throw new IllegalArgumentException(
          "unexpected text at character " + parser.position + " of a peer's answer");
    }
    return value;
  }

  static BigInteger of(Series series, long point) {
    StringBuilder text = new StringBuilder("(0");
    for (int k = 0; k < series.numerator().size(); k++) {
      text.append("+(").append(series.numerator().get(k)).append(")*z^").append(k);
    }
    text.append(')');
    series
        .denominator()
        .forEach(
            (exponent, times) -> text.append("/(1-z^").append(exponent).append(")^").append(times));
    return of(text.toString(), point);
  }

  private BigInteger sum() {
    BigInteger value = BigInteger.ZERO;
    do {
      value = value.add(product());
    } while (text.charAt(position) == '+' || text.charAt(position) == '-');
    return value.mod(PRIME);
  }

  private BigInteger product() {
    BigInteger value = power();
    while (true) {
      if (take('*')) {
        value = value.multiply(power()).mod(PRIME);
      } else if (take('/')) {
        value = value.multiply(power().modInverse(PRIME)).mod(PRIME);
      } else {
        return value;
      }
    }
  }

  private BigInteger power() {
    if (take('+')) {
      return power();
    }
    if (take('-')) {
      return power().negate();
    }
    BigInteger base = atom();
    if (!take('^')) {
      return base;
    }
    BigInteger exponent = power().mod(PRIME);
    return base.modPow(
        exponent.bitLength() > Long.SIZE ? exponent.subtract(PRIME) : exponent, PRIME);
  }

  private BigInteger atom() {
    if (take('(')) {
      BigInteger inner = sum();
      take(')');
      return inner;
    }
    int start = position++;
    if (Character.isLetter(text.charAt(start))) {
      return point;
    }
    while (Character.isDigit(text.charAt(position))) {
      position++;
    }
    return new BigInteger(text.substring(start, position));
  }

  private boolean take(char expected) {
    boolean found = text.charAt(position) == expected;
    position += found ? 1 : 0;
    return found;
  }
}
