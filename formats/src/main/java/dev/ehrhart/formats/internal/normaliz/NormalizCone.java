package dev.ehrhart.formats.internal.normaliz;

import static dev.ehrhart.formats.internal.normaliz.NormalizType.CONE;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.CONE_AND_LATTICE;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.EQUATIONS;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.INEQUALITIES;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.INHOM_EQUATIONS;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.INHOM_INEQUALITIES;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.POLYHEDRON;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.POLYTOPE;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.REES_ALGEBRA;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.SIGNS;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.STRICT_INEQUALITIES;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.STRICT_SIGNS;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.SUBSPACE;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.VERTICES;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.Rows;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.List;

/** Collects the cone of a Normaliz file. A polyhedron becomes the cone over it at height 1. */
final class NormalizCone {
  private NormalizCone() {}

  static Cone of(NormalizInput input, Source source) {
    List<Point> generators = generators(input);
    List<Point> inequalities = inequalities(input, source);
    boolean orthant =
        generators.isEmpty()
            && !input.isSet("no_pos_orth_def")
            && !input.has(INEQUALITIES)
            && !input.has(INHOM_INEQUALITIES)
            && !input.has(SIGNS)
            && !input.has(STRICT_INEQUALITIES)
            && !input.has(STRICT_SIGNS)
            && input.excludedFaces().isEmpty();
    if (orthant || input.isSet("nonnegative")) {
      input.reserve(input.dimension(1), input.length());
      inequalities.addAll(Rows.units(input.dimension(1), input.length()));
      source.fact(input.isSet("nonnegative") ? "nonnegative" : "the default positive orthant");
    }
    List<Point> equations = Rows.concat(input.lifted(EQUATIONS), input.rows(INHOM_EQUATIONS));
    return Cone.intersection(input.length(), generators, inequalities, equations);
  }

  private static List<Point> generators(NormalizInput input) {
    List<Point> generators = input.lifted(CONE, CONE_AND_LATTICE, SUBSPACE);
    for (Point line : input.lifted(SUBSPACE)) {
      generators.add(Rows.negate(line));
    }
    for (Point point : Rows.concat(input.rows(POLYTOPE), input.rows(REES_ALGEBRA))) {
      generators.add(Rows.append(point, Rational.ONE));
    }
    int length = input.length();
    if (input.has(REES_ALGEBRA)) {
      input.reserve(length, length);
      generators.addAll(Rows.units(length - 1, length));
    }
    List<Point> vertices = Rows.concat(input.rows(VERTICES), input.rows(POLYHEDRON));
    if (input.isInhomogeneous() && vertices.isEmpty() && !generators.isEmpty()) {
      generators.add(Rows.unit(length, length - 1));
    }
    generators.addAll(vertices);
    return generators;
  }

  private static List<Point> inequalities(NormalizInput input, Source source) {
    List<Point> rows = Rows.concat(input.lifted(INEQUALITIES), input.rows(INHOM_INEQUALITIES));
    rows.addAll(signs(input.lifted(SIGNS), input));
    // As in Normaliz, they cut the cone as well as removing a face of it.
    rows.addAll(input.excludedFaces());
    List<Point> strict =
        Rows.concat(input.rows(STRICT_INEQUALITIES), signs(input.rows(STRICT_SIGNS), input));
    for (Point row : strict) {
      rows.add(Rows.append(row, Rational.ONE.negate()));
    }
    if (!strict.isEmpty() || input.isSet(NormalizConstraints.STRICT)) {
      source.note(
          "as in Normaliz, a strict inequality a*x > b is read as a*x >= b + 1, and tP dilates"
              + " that; for the points strictly inside, use excluded_faces or inhom_excluded_faces");
    }
    return rows;
  }

  private static List<Point> signs(List<Point> vectors, NormalizInput input) {
    List<Point> rows = new ArrayList<>();
    for (Point signs : vectors) {
      for (int i = 0; i < signs.dimension(); i++) {
        if (signs.get(i).signum() != 0) {
          input.reserve(1, signs.dimension());
          rows.add(Rows.unit(signs.dimension(), i).scale(signs.get(i)));
        }
      }
    }
    return rows;
  }
}
