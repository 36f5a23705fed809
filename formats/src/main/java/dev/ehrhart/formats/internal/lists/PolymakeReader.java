package dev.ehrhart.formats.internal.lists;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.formats.internal.tables.Titles;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.Rows;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads polymake's {@code Polytope(POINTS => rows)} and its data files. The rows are homogeneous:
 * (q, qv) is the point v, and (b, a) says b + a·x ≥ 0.
 */
final class PolymakeReader {
  private static final String POINTS = " POINTS VERTICES ";
  private static final String INEQUALITIES = " INEQUALITIES FACETS ";
  private static final String EQUATIONS = " EQUATIONS AFFINE_HULL ";
  private static final String LINES = " INPUT_LINEALITY LINEALITY_SPACE ";

  private PolymakeReader() {}

  static boolean reads(Node object) {
    return isFile(object)
        || (object.isPolytope()
            && object.items().stream()
                .anyMatch(item -> Titles.isIn(POINTS + INEQUALITIES + EQUATIONS, item.key())));
  }

  private static boolean isFile(Node object) {
    return object.items().stream()
        .anyMatch(
            item -> item.key().equals("_type") && item.text().startsWith("polytope::Polytope"));
  }

  static Description read(Node object, Source source) {
    List<Point> points = new ArrayList<>();
    List<Constraint> constraints = new ArrayList<>();
    for (Node property : object.items()) {
      String key = property.key();
      if (Titles.isIn(POINTS, key)) {
        rows(property).forEach(row -> points.add(point(row, property)));
      } else if (Titles.isIn(INEQUALITIES + EQUATIONS, key)) {
        rows(property)
            .forEach(row -> constraints.add(Rows.constantFirst(row, Titles.isIn(EQUATIONS, key))));
      } else if (Titles.isIn(LINES, key) && !rows(property).isEmpty()) {
        throw Line.error(property.line(), "with " + key + ", polymake's polyhedron is unbounded");
      } else if (!isFile(object) && !Titles.isIn(LINES, key)) {
        // In a file, the other properties were computed from these.
        throw Line.error(
            property.line(),
            "polymake's " + Line.quote(key) + " is not read, and may change the polytope");
      }
    }
    source.fact("polymake's homogeneous rows");
    if (points.isEmpty() && constraints.isEmpty()) {
      throw Line.error(object.line(), "polymake's polytope has no POINTS and no INEQUALITIES");
    }
    if (!points.isEmpty() && !constraints.isEmpty() && !isFile(object)) {
      throw Line.error(object.line(), "ambiguous: there are several descriptions; keep just one");
    }
    return points.isEmpty()
        ? Constraints.of(constraints.get(0).normal().dimension(), constraints)
        : Points.of(points);
  }

  /** In a file, a matrix may end in {"cols": n}. */
  private static List<Point> rows(Node property) {
    List<Node> rows = new ArrayList<>(property.items());
    rows.removeIf(row -> row.items().size() == 1 && row.items().get(0).key().equals("cols"));
    return TreeReader.matrix(property.isList() ? Node.list(property.line(), rows) : property);
  }

  private static Point point(Point row, Node property) {
    if (row.get(0).signum() <= 0) {
      throw Line.error(
          property.line(),
          "polymake's points start with 1; a row that starts with 0 is a ray, so the polyhedron is unbounded");
    }
    return Rows.slice(row, 1, row.dimension()).scale(row.get(0).inverse());
  }
}
