package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Parses linear expressions such as {@code 2x2/5 - 3|y + 1|}, and remembers their variables.
 * Products are taken from the left, so {@code 1/2x} is half of x.
 */
public final class ExpressionParser {
  private static final Set<String> NOT_RATIONAL =
      Set.of("pi", "π", "sqrt", "inf", "infinity", "nan");

  private final Set<String> names = new HashSet<>();
  private final Symbols symbols = new Symbols();
  private final AbsoluteValues absoluteValues = new AbsoluteValues();
  private final Connectives connectives;
  private final @Nullable AddedVariables floors;
  private Bars bars = new Bars();
  private long digits;

  public ExpressionParser() {
    this(new Connectives(List.of()), false);
  }

  /** Floors need constants that do not scale, so they are allowed only beside parameters. */
  ExpressionParser(Connectives connectives, boolean withFloors) {
    this.connectives = connectives;
    floors = withFloors ? new AddedVariables(absoluteValues) : null;
  }

  @Nullable AddedVariables floors() {
    return floors;
  }

  /** Reads an expression without absolute values. */
  public LinearForm parse(Cursor in) {
    LinearForm form = side(in);
    if (!absoluteValues.isEmpty()) {
      throw notLinear(in, "it has an absolute value");
    }
    return form;
  }

  /** Reads one side of a relation, in which {@link #absoluteValues} stand as variables. */
  LinearForm side(Cursor in) {
    bars = new Bars();
    return sum(in, 0, false);
  }

  AbsoluteValues absoluteValues() {
    return absoluteValues;
  }

  int variableCount() {
    return names.size();
  }

  /** Returns the variables, once their names are known to hide no exponent. */
  Set<String> variables() {
    for (String name : names) {
      symbols.checkHidesNoExponent(name);
    }
    return names;
  }

  /** Tells whether a name is two variables in a row, as xy is beside x and y. */
  boolean looksLikeProduct(String name) {
    for (int cut = 1; cut < name.length(); cut++) {
      if (Character.isLetter(name.charAt(cut))
          && names.contains(name.substring(0, cut))
          && names.contains(name.substring(cut))) {
        return true;
      }
    }
    return false;
  }

  private LinearForm sum(Cursor in, int depth, boolean inBars) {
    InputLimits.checkNesting(depth, in.line());
    LinearForm sum = new LinearForm(Rational.ZERO);
    int terms = 0;
    do {
      Rational sign = Symbols.sign(in);
      sum.add(sign, product(in, depth, inBars), in.line());
      terms++;
    } while (in.peek() == '+' || in.peek() == '-');
    if (floors == null || !isMod(in)) {
      return sum;
    }
    in.expect("mod");
    LinearForm modulus = power(in, depth);
    if (terms > 1 || "+-*/".indexOf(in.peek()) >= 0) {
      throw in.error("ambiguous: write (x + y) mod 2, or x + (y mod 2)");
    }
    return floors.mod(sum, modulus, in.line());
  }

  private boolean isMod(Cursor in) {
    return floors != null && in.copy().word("(").equals("mod");
  }

  private LinearForm product(Cursor in, int depth, boolean inBars) {
    LinearForm product = power(in, depth);
    while (true) {
      boolean divides = in.accept("/");
      boolean written = divides || in.accept("*");
      if (!written && !isFactor(in, product.isConstant(), inBars)) {
        return product;
      }
      if (!written && !product.isConstant()) {
        throw notLinear(in, "a variable is followed by " + Line.quote(in.word("")));
      }
      Rational sign = Symbols.sign(in);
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

  /** Tells whether a further factor follows without a sign of multiplication. */
  private boolean isFactor(Cursor in, boolean afterConstant, boolean inBars) {
    if (in.peek() == '|') {
      return afterConstant && bars.opens(in, inBars, connectives);
    }
    return in.peek() == '('
        || (Character.isLetter(in.peek()) && !connectives.isWord(in) && !isMod(in));
  }

  private LinearForm power(Cursor in, int depth) {
    LinearForm base = factor(in, depth);
    if (!in.accept("^") && !in.accept("**")) {
      return base;
    }
    if (!base.isConstant()) {
      throw notLinear(in, "it has a power of a variable");
    }
    Rational sign = Symbols.sign(in);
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
      LinearForm inner = sum(in, depth + 1, false);
      in.expect(next == '(' ? ")" : "}");
      return inner;
    }
    if (in.accept("|")) {
      return bars(in, depth);
    }
    if (Symbols.isNumber(in)) {
      return new LinearForm(symbols.number(in));
    }
    if (Character.isLetter(next) && !connectives.isOr(in)) {
      return named(in, depth);
    }
    throw in.unexpected("a rational number or a variable");
  }

  /** Reads what stands between bars, after the first one. */
  private LinearForm bars(Cursor in, int depth) {
    LinearForm argument = sum(in, depth + 1, true);
    if (!in.accept("|")) {
      throw in.unexpected("the bar that closes |...| (alternatives are joined by 'or')");
    }
    return absoluteValues.of(argument);
  }

  private LinearForm named(Cursor in, int depth) {
    String name = Symbols.canonical(Symbols.name(in));
    if (name.equalsIgnoreCase("abs") && in.peek() == '(') {
      return absoluteValues.of(factor(in, depth));
    }
    if ((name.equals("floor") || name.equals("ceil")) && in.peek() == '(') {
      if (floors == null) {
        throw notLinear(in, name + " needs --parameters, since its constants cannot scale with t");
      }
      LinearForm argument = factor(in, depth);
      return name.equals("floor")
          ? floors.floor(argument, in.line())
          : floors.ceiling(argument, in.line());
    }
    if ((name.equals("min") || name.equals("max")) && in.peek() == '(') {
      throw notLinear(
          in,
          "for x <= min(a, b) write x <= a; x <= b, and for x <= max(a, b) write x <= a or x <= b");
    }
    if (name.equals("for") && in.peek() == '(') {
      throw in.error("code is not read; write a loop as its bounds, such as 0 <= i < N");
    }
    if (NOT_RATIONAL.contains(name.toLowerCase(Locale.ROOT))) {
      throw in.error(Line.quote(name) + " is not a rational number");
    }
    if ("²³".indexOf(in.peek()) >= 0) {
      throw notLinear(in, "it has a power of a variable");
    }
    names.add(name);
    InputLimits.checkDimension(names.size(), in.line());
    return LinearForm.variable(name);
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
