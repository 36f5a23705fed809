package dev.ehrhart.internal.expression;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads an exact expression by recursive descent.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom [("^" | "**") signed]
 * atom    = number | "pi" | "e" | "sqrt" "(" sum ")" | "(" sum ")"
 * </pre>
 */
final class Parser {
  // Room for the largest number, whose MAX_SIZE bits are about 20,000 digits.
  private static final int MAX_LENGTH = 25_000;
  // Parsing recurses for each level of nesting and enclosing for each term, on a limited stack.
  private static final int MAX_DEPTH = 100;
  private static final int MAX_TERMS = 300;
  // Half of the precision is kept for telling the value from a breakpoint.
  private static final int MAX_SIZE = Real.MAX_BITS / 2;
  private static final Pattern NUMBER =
      Pattern.compile("(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?+");

  private final String text;
  private int position;
  private int depth;
  private int terms;

  private Parser(String text) {
    this.text = text;
  }

  static Real parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new LimitExceededException("it exceeds the limit of " + MAX_LENGTH + " characters");
    }
    Parser parser = new Parser(text.replace('−', '-').replace("π", "pi").replace("**", "^"));
    Real value = parser.sum();
    if (parser.skipSpaces() < parser.text.length()) {
      throw parser.expected("one of + - * / ^");
    }
    return value;
  }

  private Real sum() {
    Real value = product();
    while (true) {
      if (take("+")) {
        value = bounded(value.add(product()));
      } else if (take("-")) {
        value = bounded(value.add(product().negate()));
      } else {
        return value;
      }
    }
  }

  private Real product() {
    Real value = signed();
    while (true) {
      if (take("*")) {
        value = bounded(value.multiply(signed()));
      } else if (take("/")) {
        value = bounded(value.multiply(signed().inverse()));
      } else {
        return value;
      }
    }
  }

  private Real signed() {
    if (++depth > MAX_DEPTH) {
      throw new LimitExceededException("it exceeds the limit of " + MAX_DEPTH + " on nesting");
    }
    if (++terms > MAX_TERMS) {
      throw new LimitExceededException("it exceeds the limit of " + MAX_TERMS + " terms");
    }
    Real value;
    if (take("-")) {
      value = signed().negate();
    } else if (take("+")) {
      value = signed();
    } else {
      value = atom();
      if (take("^")) {
        value = power(value, signed());
      }
    }
    depth--;
    return value;
  }

  private static Real power(Real base, Real exponent) {
    BigInteger times =
        exponent
            .rational()
            .filter(Rational::isInteger)
            .orElseThrow(
                () ->
                    new InvalidInputException("an exponent must be an integer; use sqrt for roots"))
            .numerator();
    requireSize(times.abs().doubleValue() * (double) Math.max(1, base.size()));
    return base.pow(times.intValueExact());
  }

  private Real atom() {
    Matcher number = NUMBER.matcher(text).region(skipSpaces(), text.length());
    if (number.lookingAt()) {
      position = number.end();
      return bounded(Real.of(Rational.parse(number.group())));
    }
    if (take("pi")) {
      return Real.PI;
    }
    if (take("e")) {
      return Real.E;
    }
    boolean root = take("sqrt");
    if (!take("(")) {
      throw expected(root ? "(" : "a number, pi, e, sqrt or (");
    }
    Real inner = sum();
    if (!take(")")) {
      throw expected(")");
    }
    return root ? inner.sqrt() : inner;
  }

  private static Real bounded(Real value) {
    requireSize((double) value.size());
    return value;
  }

  private static void requireSize(double bits) {
    if (bits > MAX_SIZE) {
      throw new LimitExceededException(
          "it exceeds the limit of " + MAX_SIZE + " bits on intermediate values");
    }
  }

  private boolean take(String token) {
    boolean found = text.startsWith(token, skipSpaces());
    position += found ? token.length() : 0;
    return found;
  }

  private int skipSpaces() {
    while (position < text.length()
        && (Character.isWhitespace(text.charAt(position))
            || Character.isSpaceChar(text.charAt(position)))) {
      position++;
    }
    return position;
  }

  private InvalidInputException expected(String what) {
    return new InvalidInputException(
        "expected "
            + what
            + (position < text.length() ? " at character " + (position + 1) : " at the end"));
  }
}
