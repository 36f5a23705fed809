package dev.ehrhart.internal.check;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.List;

/** Writes a description as a file that the command reads, so that a failure can be repeated. */
public final class InputText {
  private InputText() {}

  /** Returns one point a line, or constraints in the format of Normaliz. */
  public static String of(Description description) {
    StringBuilder text = new StringBuilder();
    if (description instanceof Points points && !points.points().isEmpty()) {
      points.points().forEach(point -> text.append(point).append('\n'));
      return text.toString();
    }
    int ambient = description.ambientDimension();
    List<Constraint> rows =
        description instanceof Constraints constraints
            ? constraints.constraints()
            : List.of(Constraint.atLeast(Point.of(new long[ambient]), Rational.ONE));
    text.append("amb_space ").append(ambient).append('\n');
    block(text, "inhom_equations", rows.stream().filter(Constraint::isEquation).toList());
    block(text, "inhom_inequalities", rows.stream().filter(row -> !row.isEquation()).toList());
    return text.toString();
  }

  private static void block(StringBuilder text, String keyword, List<Constraint> rows) {
    // Without inequalities, Normaliz would assume nonnegative coordinates.
    if (!rows.isEmpty() || keyword.equals("inhom_inequalities")) {
      text.append(keyword).append(' ').append(rows.size()).append('\n');
    }
    for (Constraint row : rows) {
      // Normaliz writes a·x ≤ b as the integers of −a·x + b ≥ 0.
      List<Rational> entries =
          new ArrayList<>(row.normal().scale(Rational.ONE.negate()).coordinates());
      entries.add(row.bound());
      text.append(Arithmetic.primitive(Point.of(entries))).append('\n');
    }
  }
}
