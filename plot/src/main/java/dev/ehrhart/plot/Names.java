package dev.ehrhart.plot;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The user's text, variables and weight, as a picture shows them. */
final class Names {
  // A weight may have thousands of terms, and gets about two lines.
  private static final int MAX_WEIGHT = 200;

  private Names() {}

  /** Puts text on one line, and replaces what XML and UTF-8 cannot hold. */
  static String printable(String text) {
    return text.replaceAll("\\R|\\t", " ")
        .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "\uFFFD");
  }

  /** Quotes a name such as a+b, which would otherwise be read as part of a formula. */
  static String variable(String name) {
    return name.matches("[\\p{L}_][\\p{L}\\p{M}\\p{N}_']*(\\[[\\w,]+])?")
        ? name
        : "“" + printable(name) + "”";
  }

  /** Returns the end of a subtitle that names the weight, or nothing for a plain count. */
  static String weight(Weight weight, List<String> variables, String chosen) {
    if (weight.equals(Weight.ONE)) {
      return "";
    }
    String text = chosen.isBlank() ? polynomial(weight, variables) : chosen;
    return "; weight "
        + (text.codePointCount(0, text.length()) > MAX_WEIGHT
            ? text.substring(0, text.offsetByCodePoints(0, MAX_WEIGHT)) + "…"
            : text);
  }

  private static String polynomial(Weight weight, List<String> variables) {
    StringBuilder sum = new StringBuilder();
    // Reversed, x comes before y, and the constant comes last.
    List<Map<Point, Integer>> terms = new ArrayList<>(weight.terms().keySet());
    for (int i = terms.size() - 1; i >= 0 && sum.length() <= 2 * MAX_WEIGHT; i--) {
      List<String> factors = new ArrayList<>();
      new TreeMap<>(terms.get(i))
          .descendingMap()
          .forEach(
              (form, power) ->
                  factors.add(
                      factor(form, variables) + (power == 1 ? "" : Numbers.superscript(power))));
      append(sum, weight.terms().getOrDefault(terms.get(i), Rational.ZERO), factors);
    }
    return sum.isEmpty() ? "0" : sum.toString();
  }

  private static String factor(Point form, List<String> variables) {
    StringBuilder sum = new StringBuilder();
    int summands = 0;
    for (int i = 0; i < form.dimension(); i++) {
      if (form.get(i).signum() != 0) {
        String name = i < variables.size() ? variable(variables.get(i)) : "x" + (i + 1);
        append(sum, form.get(i), List.of(name));
        summands++;
      }
    }
    // A form is primitive, so with one summand it is a variable.
    return summands == 1 ? sum.toString() : "(" + sum + ")";
  }

  private static void append(StringBuilder sum, Rational coefficient, List<String> factors) {
    boolean negative = coefficient.signum() < 0;
    sum.append(sum.isEmpty() ? (negative ? "−" : "") : (negative ? " − " : " + "));
    if (factors.isEmpty() || !coefficient.abs().equals(Rational.ONE)) {
      sum.append(Numbers.brief(coefficient.abs())).append(factors.isEmpty() ? "" : "·");
    }
    sum.append(String.join("·", factors));
  }
}
