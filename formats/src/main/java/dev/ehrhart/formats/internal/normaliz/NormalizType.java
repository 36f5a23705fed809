package dev.ehrhart.formats.internal.normaliz;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The matrices and vectors of Normaliz that can describe a rational polytope. */
public enum NormalizType {
  CONE(0),
  CONE_AND_LATTICE(0),
  SUBSPACE(0),
  POLYTOPE(-1),
  REES_ALGEBRA(-1),
  VERTICES(1),
  POLYHEDRON(1),
  INEQUALITIES(0),
  EQUATIONS(0),
  SIGNS(0),
  INHOM_INEQUALITIES(1),
  INHOM_EQUATIONS(1),
  STRICT_INEQUALITIES(0),
  STRICT_SIGNS(0),
  EXCLUDED_FACES(0),
  INHOM_EXCLUDED_FACES(1),
  LATTICE(0),
  RATIONAL_LATTICE(0),
  SATURATION(0),
  OFFSET(0),
  RATIONAL_OFFSET(0),
  CONGRUENCES(1),
  INHOM_CONGRUENCES(2),
  GRADING(0),
  DEHOMOGENIZATION(0);

  /** How much longer a row is than amb_space. */
  final int extraColumns;

  NormalizType(int extraColumns) {
    this.extraColumns = extraColumns;
  }

  public static @Nullable NormalizType named(String keyword) {
    String current =
        switch (keyword) {
          case "integral_closure", "extreme_rays" -> "cone";
          case "normalization" -> "cone_and_lattice";
          case "hyperplanes", "support_hyperplanes" -> "inequalities";
          case "maximal_subspace" -> "subspace";
          case "generated_lattice" -> "lattice";
          default -> keyword;
        };
    for (NormalizType type : values()) {
      if (type.keyword().equals(current)) {
        return type;
      }
    }
    return null;
  }

  String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isVector() {
    return switch (this) {
      case SIGNS, STRICT_SIGNS, OFFSET, RATIONAL_OFFSET, GRADING, DEHOMOGENIZATION -> true;
      default -> false;
    };
  }

  /** One such item, even without rows, makes the input a polyhedron rather than a cone. */
  boolean isInhomogeneous() {
    return switch (this) {
      case VERTICES, POLYHEDRON, OFFSET, RATIONAL_OFFSET, STRICT_INEQUALITIES, STRICT_SIGNS -> true;
      case INHOM_INEQUALITIES, INHOM_EQUATIONS, INHOM_CONGRUENCES, INHOM_EXCLUDED_FACES -> true;
      default -> false;
    };
  }

  boolean needsIntegers() {
    return switch (this) {
      case LATTICE, CONE_AND_LATTICE, OFFSET, CONGRUENCES, INHOM_CONGRUENCES, REES_ALGEBRA -> true;
      case GRADING, DEHOMOGENIZATION, SIGNS, STRICT_SIGNS, STRICT_INEQUALITIES -> true;
      default -> false;
    };
  }
}
