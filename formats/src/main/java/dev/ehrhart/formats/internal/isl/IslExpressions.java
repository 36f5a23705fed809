package dev.ehrhart.formats.internal.isl;

import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.constraints.AbsoluteValues;
import dev.ehrhart.formats.internal.constraints.AddedVariables;
import dev.ehrhart.formats.internal.constraints.LinearForm;
import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Parses isl's quasi-affine expressions. As there, mod and // bind tighter than a sign or a
 * coefficient: {@code -2i mod 3} is −2 (i mod 3).
 */
final class IslExpressions {
  private static final Rational HALF = Rational.of(1, 2);

  private final Cursor in;
  private final Map<String, LinearForm> scope;
  private final AbsoluteValues absoluteValues;
  private final AddedVariables added;

  /** Takes the meanings of the names, which the caller keeps up to date. */
  IslExpressions(
      Cursor in,
      Map<String, LinearForm> scope,
      AbsoluteValues absoluteValues,
      AddedVariables added) {
    this.in = in;
    this.scope = scope;
    this.absoluteValues = absoluteValues;
    this.added = added;
  }

  /** Reads expressions with commas between them. */
  List<LinearForm> list(int depth) {
    List<LinearForm> forms = new ArrayList<>();
    do {
      forms.add(sum(depth));
    } while (in.accept(","));
    return forms;
  }

  LinearForm sum(int depth) {
    LinearForm sum = term(depth, true);
    while (in.peek() == '+' || (in.peek() == '-' && in.ahead(1) != '>')) {
      sum = sum.plus(term(depth, false), in.line());
    }
    return sum;
  }

  private LinearForm term(int depth, boolean leading) {
    InputLimits.checkNesting(depth, in.line());
    boolean number = isNumber();
    if (!number && in.accept("-")) {
      return term(depth + 1, false).negate(in.line());
    }
    if (in.accept("+")) {
      return term(depth + 1, false);
    }

    LinearForm term = atom(depth);
    if (number && (in.accept("*") || startsFactor())) {
      return product(term, term(depth + 1, false));
    }
    for (boolean bare = true; ; bare = false) {
      if (in.accept("%") || IslWords.accept(in, "mod")) {
        if (!leading && (number || !bare)) {
          // isl would reduce the whole sum so far, which few authors mean.
          throw in.error("ambiguous: put parentheses around what 'mod' applies to");
        }
        term = added.mod(term, atom(depth), in.line());
      } else if (in.accept("//")) {
        term = added.floor(quotient(term, atom(depth)), in.line());
      } else if (in.peek() == '/' && in.ahead(1) != '\\') {
        in.take(1);
        term = quotient(term, atom(depth));
      } else if (in.accept("*")) {
        term = product(term, in.accept("-") ? atom(depth).negate(in.line()) : atom(depth));
      } else if (startsFactor()) {
        return product(term, term(depth + 1, false));
      } else {
        return term;
      }
    }
  }

  /** A minus sign that touches a digit is part of the number, so that -7 mod 4 is 1. */
  private boolean isNumber() {
    return NumberWords.isDigit(in.peek()) || (in.peek() == '-' && NumberWords.isDigit(in.ahead(1)));
  }

  private boolean startsFactor() {
    String word = IslWords.peek(in);
    return in.peek() == '(' || in.peek() == '[' || IslWords.isName(word) || isFunction(word);
  }

  private static boolean isFunction(String word) {
    return List.of("floor", "ceil", "floord", "ceild", "min", "max")
        .contains(word.toLowerCase(Locale.ROOT));
  }

  private LinearForm atom(int depth) {
    if (isNumber()) {
      int length = 1;
      while (NumberWords.isDigit(in.ahead(length))) {
        length++;
      }
      return new LinearForm(NumberWords.parse(in.take(length), in.line()));
    }
    boolean floor = in.accept("[");
    if (floor || in.accept("(")) {
      LinearForm inner = sum(depth + 1);
      refuseMap();
      in.expect(floor ? "]" : ")");
      return floor ? added.floor(inner, in.line()) : inner;
    }
    String word = IslWords.peek(in);
    if (isFunction(word)) {
      IslWords.take(in);
      in.expect("(");
      List<LinearForm> arguments = list(depth + 1);
      in.expect(")");
      return call(word.toLowerCase(Locale.ROOT), arguments);
    }
    if (!IslWords.isName(word)) {
      throw in.unexpected("an integer or a name");
    }
    LinearForm meaning = scope.get(IslWords.take(in));
    if (meaning == null) {
      throw in.error(
          Line.quote(word)
              + " is neither in the tuple nor a parameter; parameters are declared as in [N] -> { [i] : 0 <= i < N }");
    }
    return meaning;
  }

  void refuseMap() {
    if (in.accept("->")) {
      throw in.error("this is a map ('->' inside the braces); only sets are read");
    }
  }

  private LinearForm call(String function, List<LinearForm> arguments) {
    int line = in.line();
    LinearForm value = arguments.get(0);
    if (function.equals("min") || function.equals("max")) {
      // The greater and the smaller of u and v are (u + v ± |u − v|) / 2.
      Rational sign = function.equals("max") ? Rational.ONE : Rational.ONE.negate();
      for (LinearForm next : arguments.subList(1, arguments.size())) {
        LinearForm difference = value.minus(next, line);
        difference.dropZeros();
        value =
            value.plus(next, line).add(sign, absoluteValues.of(difference), line).times(HALF, line);
      }
      return value;
    }
    int count = function.endsWith("d") ? 2 : 1;
    if (arguments.size() != count) {
      throw in.error(function + " takes " + NumberWords.plural(count, "argument"));
    }
    value = count == 2 ? quotient(value, arguments.get(1)) : value;
    return function.startsWith("floor") ? added.floor(value, line) : added.ceiling(value, line);
  }

  private LinearForm product(LinearForm a, LinearForm b) {
    if (!a.isConstant() && !b.isConstant()) {
      throw in.error("the constraint is not linear: it multiplies variables or parameters");
    }
    return a.isConstant() ? b.times(a.constant(), in.line()) : a.times(b.constant(), in.line());
  }

  private LinearForm quotient(LinearForm dividend, LinearForm divisor) {
    if (!divisor.isConstant() || divisor.isZero()) {
      throw in.error("a divisor must be a number other than zero");
    }
    return dividend.times(divisor.constant().inverse(), in.line());
  }
}
