package dev.ehrhart.plot;

import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.List;
import java.util.StringJoiner;

/** Writes the conditions of a chamber for a legend, as in "N &gt; 0, N ≤ M + 1". */
final class Legend {
  private Legend() {}

  static String of(Chamber chamber, List<String> names) {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("everywhere");
    chamber.strict().forEach(row -> text.add(condition(row, "<", ">", names)));
    chamber
        .closed()
        .forEach(
            row ->
                text.add(
                    row.isEquation()
                        ? condition(row, "=", "=", names)
                        : condition(row, "≤", "≥", names)));
    return text.toString();
  }

  /** Puts each parameter on the side where its factor is positive. */
  private static String condition(
      Constraint row, String sign, String mirrored, List<String> names) {
    String left = terms(row.normal(), 1, names);
    String right = terms(row.normal(), -1, names);
    Rational bound = row.bound();
    if (left.isEmpty()) {
      return right + " " + mirrored + " " + Numbers.brief(bound.negate());
    }
    String constant =
        bound.signum() == 0
            ? ""
            : (bound.signum() > 0 ? " + " : " − ") + Numbers.brief(bound.abs());
    return left + " " + sign + " " + (right.isEmpty() ? Numbers.brief(bound) : right + constant);
  }

  private static String terms(Point normal, int sign, List<String> names) {
    StringJoiner terms = new StringJoiner(" + ");
    for (int i = 0; i < names.size(); i++) {
      Rational size = normal.get(i).abs();
      if (normal.get(i).signum() == sign) {
        // Twice e5 is not the number 2e5.
        String times = names.get(i).matches("[eE]\\d.*") ? "·" : "";
        terms.add((size.equals(Rational.ONE) ? "" : Numbers.brief(size) + times) + names.get(i));
      }
    }
    return terms.toString();
  }
}
