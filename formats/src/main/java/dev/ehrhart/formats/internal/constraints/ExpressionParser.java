package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Parses linear expressions such as {@code 2x2/5 - 3(y + 1)}, and remembers their variables.
 * Products are taken from the left, so {@code 1/2x} is half of x.
 */
public final class ExpressionParser {
  private static final Set<String> NOT_RATIONAL =
      Set.of("pi", "π", "sqrt", "inf", "infinity", "nan");

  private final Map<String, Integer> firstLines = new HashMap<>();
  private int exponentLine;
  private long digits;

  public LinearForm parse(Cursor in) {
    return sum(in, 0);
  }

  int variableCount() {
    return firstLines.size();
  }

  /** Returns the variables, once their names are known to hide no exponent. */
  Set<String> variables() {
    for (Map.Entry<String, Integer> variable : firstLines.entrySet()) {
      String name = variable.getKey();
      boolean likeExponent =
          Character.toLowerCase(name.charAt(0)) == 'e'
              && (name.length() == 1 || NumberWords.isCount(name.substring(1)));
      if (likeExponent && exponentLine > 0) {
        throw Line.error(
            exponentLine,
            "an e after a number may be an exponent or the variable "
                + Line.quote(name)
                + "; write a product with *, or the number without an exponent");
      }
    }
    return firstLines.keySet();
  }

  /** Tells whether a name is two variables in a row, as xy is beside x and y. */
  boolean looksLikeProduct(String name) {
    for (int cut = 1; cut < name.length(); cut++) {
      if (Character.isLetter(name.charAt(cut))
          && firstLines.containsKey(name.substring(0, cut))
          && firstLines.containsKey(name.substring(cut))) {
        return true;
      }
    }
    return false;
  }

  private LinearForm sum(Cursor in, int depth) {
    InputLimits.checkNesting(depth, in.line());
    LinearForm sum = new LinearForm(Rational.ZERO);
    do {
      Rational sign = sign(in);
      sum.add(sign, product(in, depth), in.line());
    } while (in.peek() == '+' || in.peek() == '-');
    return sum;
  }

  private static Rational sign(Cursor in) {
    Rational sign = Rational.ONE;
    while (in.peek() == '+' || in.peek() == '-') {
      sign = in.take(1).equals("-") ? sign.negate() : sign;
    }
    return sign;
  }

  private LinearForm product(Cursor in, int depth) {
    LinearForm product = power(in, depth);
    while (true) {
      boolean divides = in.accept("/");
      boolean written = divides || in.accept("*");
      if (!written && in.peek() != '(' && (!Character.isLetter(in.peek()) || isAnd(in))) {
        return product;
      }
      if (!written && !product.isConstant()) {
        throw notLinear(in, "a variable is followed by " + Line.quote(in.word("")));
      }
      Rational sign = sign(in);
      LinearForm factor = power(in, depth).times(sign, in.line());
      if (!factor.isConstant() && (divides || !product.isConstant())) {
        throw notLinear(in, divides ? "it divides by a variable" : "it multiplies variables");
      }
      if (divides) {
        product = product.times(inverse(factor.constant(), in), in.line());
      } else if (factor.isConstant()) {
        product = product.times(factor.constant(), in.line());
      } else {
        product = factor.times(product.constant(), in.line());
      }
    }
  }

  /** Tells whether the word "and", which separates constraints, is next. */
  public static boolean isAnd(Cursor in) {
    return in.peek() == 'a' && in.ahead(1) == 'n' && in.ahead(2) == 'd' && in.ahead(3) <= ' ';
  }

  private LinearForm power(Cursor in, int depth) {
    LinearForm base = factor(in, depth);
    if (!in.accept("^") && !in.accept("**")) {
      return base;
    }
    if (!base.isConstant()) {
      throw notLinear(in, "it has a power of a variable");
    }
    Rational sign = sign(in);
    LinearForm written = factor(in, depth);
    Rational exponent = written.constant().multiply(sign);
    if (!written.isConstant() || !exponent.isInteger()) {
      throw in.error("only a power with an integer exponent is a rational number");
    }
    if (exponent.abs().compareTo(Rational.of(InputLimits.DIGITS)) > 0) {
      throw InputLimits.exceeded(
          in.line(), "an exponent exceeds the limit of " + InputLimits.DIGITS);
    }
    int times = exponent.abs().numerator().intValueExact();
    long bits = (long) times * LinearForm.bits(base.constant());
    InputLimits.checkBits(bits, in.line());
    digits += bits / 3; // A decimal digit holds a little more than three bits.
    InputLimits.checkTotalDigits(digits);
    Rational value = exponent.signum() < 0 ? inverse(base.constant(), in) : base.constant();
    return new LinearForm(value.pow(times));
  }

  private LinearForm factor(Cursor in, int depth) {
    char next = in.peek();
    if (next == '(' || next == '{') {
      in.take(1);
      LinearForm inner = sum(in, depth + 1);
      in.expect(next == '(' ? ")" : "}");
      return inner;
    }
    if (NumberWords.isDigit(next) || (next == '.' && NumberWords.isDigit(in.ahead(1)))) {
      return new LinearForm(number(in));
    }
    if (Character.isLetter(next)) {
      return variable(in);
    }
    throw in.unexpected("a rational number or a variable");
  }

  private Rational number(Cursor in) {
    int length = 0;
    while (NumberWords.isDigit(in.ahead(length)) || in.ahead(length) == '.') {
      length++;
    }
    int exponent = length + (in.ahead(length + 1) == '-' || in.ahead(length + 1) == '+' ? 2 : 1);
    if (Character.toLowerCase(in.ahead(length)) == 'e' && NumberWords.isDigit(in.ahead(exponent))) {
      exponentLine = in.line();
      length = exponent;
      while (NumberWords.isDigit(in.ahead(length))) {
        length++;
      }
    }
    return NumberWords.parse(in.take(length), in.line());
  }

  /** Reads a name. The spellings x1, x_1, x_{1} and x[1] are one variable. */
  private LinearForm variable(Cursor in) {
    int length = 0;
    while (Character.isLetterOrDigit(in.ahead(length)) || in.ahead(length) == '_') {
      length++;
    }
    StringBuilder written = new StringBuilder(in.take(length));
    while (in.peek() == '[' || (in.peek() == '{' && written.charAt(written.length() - 1) == '_')) {
      String index = in.until(in.take(1).equals("[") ? "]" : "}");
      written.append('_').append(index.replace(" ", "").replace(',', '_'));
    }
    if (written.length() > InputLimits.NAME) {
      throw InputLimits.exceeded(
          in.line(), "a name exceeds the limit of " + InputLimits.NAME + " letters");
    }
    String name = canonical(written);
    if (NOT_RATIONAL.contains(name.toLowerCase(Locale.ROOT))) {
      throw in.error(Line.quote(name) + " is not a rational number");
    }
    if ("²³".indexOf(in.peek()) >= 0) {
      throw notLinear(in, "it has a power of a variable");
    }
    firstLines.putIfAbsent(name, in.line());
    InputLimits.checkDimension(firstLines.size(), in.line());
    return LinearForm.variable(name);
  }

  /** Drops the underscore that opens the first index; later ones keep x_1_2 apart from x_12. */
  private static String canonical(CharSequence written) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < written.length(); i++) {
      char c = written.charAt(i);
      char before = name.isEmpty() ? '_' : name.charAt(name.length() - 1);
      char after = i + 1 < written.length() ? written.charAt(i + 1) : ' ';
      if (c != '_'
          || (after != '_' && !(Character.isLetter(before) && NumberWords.isDigit(after)))) {
        name.append(c);
      }
    }
    return name.toString();
  }

  private static Rational inverse(Rational value, Cursor in) {
    if (value.signum() == 0) {
      throw in.error("the expression divides by zero");
    }
    return value.inverse();
  }

  private static InvalidInputException notLinear(Cursor in, String why) {
    return in.error("the constraint is not linear: " + why);
  }
}
