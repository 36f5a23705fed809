package dev.ehrhart.formats;

import dev.ehrhart.api.*;
import java.util.ArrayList;
import java.util.List;

/** Reads plain inhomogeneous Normaliz input. */
final class NormalizReader {
  private NormalizReader() {}

  static Description read(Source source) {
    List<String> words = new Line(1, source.text()).words();
    int n = Numbers.count(words.get(1), "the dimension", 1);
    List<Point> points = new ArrayList<>();
    List<Constraint> constraints = new ArrayList<>();
    for (int at = 2; at < words.size(); ) {
      String type = words.get(at++);
      if (type.equals("nonnegative")) {
        for (int i = 0; i < n; i++) {
          constraints.add(Constraint.atLeast(Rows.unit(n, i), Rational.ZERO));
        }
      } else if (List.of("vertices", "inhom_equations", "inhom_inequalities").contains(type)) {
        for (int rows = Numbers.count(words.get(at++), "a count", 1);
            rows > 0;
            rows--, at += n + 1) {
          Point row = Rows.parse(words.subList(at, at + n + 1), 1);
          if (type.equals("vertices")) {
            points.add(Rows.withoutLast(row).scale(Rows.last(row).inverse()));
          } else {
            constraints.add(Rows.constantLast(row, type.equals("inhom_equations")));
          }
        }
      } else if (!Character.isUpperCase(type.charAt(0))) {
        throw new InvalidInputException(type + " is not supported");
      }
    }
    return points.isEmpty() ? Constraints.of(n, constraints) : Points.of(points);
  }
}
