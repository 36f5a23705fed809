package dev.ehrhart.formats;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.detection.MatrixDetection;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.Rows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Writes a polytope as the input of another program. */
public final class PolytopeWriter {
  private PolytopeWriter() {}

  /**
   * Writes a polytope in a format that {@linkplain InputFormat#isWritable is writable}. The formats
   * of cdd and Normaliz hold either description, and get the kind that the polytope was made from.
   *
   * @throws InvalidInputException if the format is not writable, or cannot express this polytope
   */
  public static void write(Polytope polytope, InputFormat format, Appendable out)
      throws IOException {
    switch (format) {
      case POINTS -> points(polytope, out);
      case LATTE -> latte(polytope, out);
      case LATTE_VREP -> latteVertices(polytope, out);
      case CDD -> cdd(polytope, out);
      case NORMALIZ -> normaliz(polytope, out);
      default ->
          throw new InvalidInputException(
              "cannot write "
                  + format.id()
                  + "; the formats that can be written are points, latte, latte-vrep, cdd, normaliz");
    }
  }

  private static void points(Polytope polytope, Appendable out) throws IOException {
    List<Point> vertices = vertices(polytope);
    if (polytope.ambientDimension() == 0) {
      throw new InvalidInputException("a point without coordinates has no line; write it as cdd");
    }
    List<Line> lines = new ArrayList<>();
    for (Point vertex : vertices) {
      lines.add(new Line(lines.size() + 1, vertex.toString()));
    }
    // Commas keep 3 2 from being taken for the size of a matrix, and 3 1 1 1 for weights.
    Point first = vertices.get(0);
    boolean commas =
        (first.dimension() == 2 && first.get(1).equals(Rational.of(2)))
            || !MatrixDetection.rivalsOfPoints(lines).isEmpty();
    for (Line line : lines) {
      out.append(commas ? line.text().replace(" ", ", ") : line.text()).append('\n');
    }
  }

  private static void latte(Polytope polytope, Appendable out) throws IOException {
    List<Point> rows = constantFirst(polytope.equations());
    String linearity = linearity(rows.size());
    rows.addAll(constantFirst(polytope.facets()));
    matrix(rows.size() + " " + (polytope.ambientDimension() + 1), rows, out);
    out.append(linearity);
  }

  private static void latteVertices(Polytope polytope, Appendable out) throws IOException {
    List<Point> rows = new ArrayList<>();
    for (Point vertex : vertices(polytope)) {
      rows.add(Rows.cleared(Rows.insert(vertex, 0, Rational.ONE)));
    }
    matrix(rows.size() + " " + (polytope.ambientDimension() + 1), rows, out);
  }

  private static void cdd(Polytope polytope, Appendable out) throws IOException {
    List<Point> rows = new ArrayList<>();
    if (needsConstraints(polytope)) {
      rows.addAll(constantFirst(polytope.equations()));
      out.append("H-representation\n").append(linearity(rows.size()));
      rows.addAll(constantFirst(polytope.facets()));
    } else {
      for (Point vertex : polytope.vertices()) {
        rows.add(Rows.insert(vertex, 0, Rational.ONE));
      }
      out.append("V-representation\n");
    }
    matrix(
        "begin\n" + rows.size() + " " + (polytope.ambientDimension() + 1) + " rational", rows, out);
    out.append("end\n");
  }

  private static void normaliz(Polytope polytope, Appendable out) throws IOException {
    out.append("amb_space " + polytope.ambientDimension() + "\n");
    if (needsConstraints(polytope)) {
      // Even when empty, the inequalities must be there to switch off the positive orthant.
      constantLast("inhom_inequalities", polytope.facets(), out);
      constantLast("inhom_equations", polytope.equations(), out);
    } else {
      List<Point> rows = new ArrayList<>();
      for (Point vertex : polytope.vertices()) {
        rows.add(Rows.cleared(Rows.append(vertex, Rational.ONE)));
      }
      matrix("vertices " + rows.size(), rows, out);
    }
    out.append("EhrhartSeries\n");
  }

  private static boolean needsConstraints(Polytope polytope) {
    return polytope.description() instanceof Constraints || polytope.dimension() < 0;
  }

  private static List<Point> vertices(Polytope polytope) {
    if (polytope.vertices().isEmpty()) {
      throw new InvalidInputException(
          "the empty polytope has no points to list; write it as latte, cdd or normaliz");
    }
    return polytope.vertices();
  }

  private static List<Point> constantFirst(List<Constraint> constraints) {
    List<Point> rows = new ArrayList<>();
    for (Constraint constraint : constraints) {
      rows.add(Rows.cleared(Rows.insert(Rows.negate(constraint.normal()), 0, constraint.bound())));
    }
    return rows;
  }

  private static void constantLast(String type, List<Constraint> constraints, Appendable out)
      throws IOException {
    List<Point> rows = new ArrayList<>();
    for (Constraint constraint : constraints) {
      rows.add(Rows.cleared(Rows.append(Rows.negate(constraint.normal()), constraint.bound())));
    }
    matrix(type + " " + rows.size(), rows, out);
  }

  private static String linearity(int equations) {
    StringBuilder line = new StringBuilder("linearity ").append(equations);
    for (int row = 1; row <= equations; row++) {
      line.append(' ').append(row);
    }
    return equations == 0 ? "" : line.append('\n').toString();
  }

  private static void matrix(String header, List<Point> rows, Appendable out) throws IOException {
    out.append(header).append('\n');
    for (Point row : rows) {
      out.append(row.toString()).append('\n');
    }
  }
}
