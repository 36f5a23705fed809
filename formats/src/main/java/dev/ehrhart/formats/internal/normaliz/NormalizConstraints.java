package dev.ehrhart.formats.internal.normaliz;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.constraints.ExpressionParser;
import dev.ehrhart.formats.internal.constraints.LinearForm;
import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.Rows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the tabular and symbolic constraints of Normaliz into rows of its matrix types. */
final class NormalizConstraints {
  /** Set on the input when a strict inequality was tightened by 1. */
  static final String STRICT = "<";

  private static final String STOPS = "<>=~();";

  private final NormalizInput input;
  private final boolean homogeneous;
  private final int width;
  private final Map<String, Integer> columns = new HashMap<>();
  private final ExpressionParser expressions = new ExpressionParser();

  private NormalizConstraints(NormalizInput input, boolean homogeneous, int line) {
    this.input = input;
    this.homogeneous = homogeneous;
    // In hom_constraints the constant is the coefficient of the last coordinate.
    width = input.columns(homogeneous ? NormalizType.POLYTOPE : NormalizType.CONE, line);
    input.reserve(1, width);
    for (int i = 0; i < width; i++) {
      columns.put("x" + (i + 1), i);
    }
  }

  static void read(Cursor in, NormalizInput input, boolean homogeneous) {
    NormalizConstraints reader = new NormalizConstraints(input, homogeneous, in.line());
    int count = in.count("", "the number of constraints");
    boolean symbolic = in.accept("symbolic");
    for (int i = 0; i < count; i++) {
      if (in.peek() == Cursor.END) {
        throw in.unexpected("constraint " + (i + 1) + " of " + count);
      }
      input.reserve(1, reader.width);
      if (symbolic) {
        reader.symbolic(in.line(), in.until(";"));
      } else {
        reader.tabular(in);
      }
    }
  }

  private void tabular(Cursor in) {
    List<Rational> left = new ArrayList<>();
    while (left.size() < width) {
      left.add(in.number(STOPS));
    }
    String relation = relation(in);
    Rational right = in.number(STOPS);
    Rational modulus = relation.equals("~") ? modulus(in) : Rational.ONE;
    add(Point.of(left), right.negate(), relation, modulus, in.line());
    in.accept(";");
  }

  private void symbolic(int line, String text) {
    int cut = text.contains("~") && text.contains("(") ? text.lastIndexOf('(') : text.length();
    Cursor in = new Cursor(text.substring(0, cut), line);
    Cursor rest = new Cursor(text.substring(cut), line);
    LinearForm left = expressions.parse(in);
    String relation = relation(in);
    // In "x[1] ~ (3)" the remainder is 0.
    boolean bare = relation.equals("~") && in.peek() == Cursor.END;
    LinearForm form = bare ? left : left.minus(expressions.parse(in), line);
    Rational modulus = relation.equals("~") ? modulus(rest) : Rational.ONE;
    for (Cursor part : List.of(in, rest)) {
      if (part.peek() != Cursor.END) {
        throw part.unexpected("';'");
      }
    }
    add(form.row(columns, line), form.constant(), relation, modulus, line);
  }

  private static String relation(Cursor in) {
    for (String relation : List.of("<=", ">=", "<", ">", "=", "~")) {
      if (in.accept(relation)) {
        return relation;
      }
    }
    throw in.unexpected("a relation");
  }

  private static Rational modulus(Cursor in) {
    in.expect("(");
    Rational modulus = in.number(STOPS);
    in.expect(")");
    return modulus;
  }

  /** Adds "a·x + b relation 0". Only a nonzero b makes the input inhomogeneous. */
  private void add(Point a, Rational b, String relation, Rational modulus, int line) {
    Point row = Rows.append(a, b);
    row = relation.startsWith("<") ? Rows.negate(row) : row;
    boolean strict = relation.equals("<") || relation.equals(">");
    if (strict && homogeneous) {
      throw Line.error(line, "hom_constraints cannot be strict; use excluded_faces");
    }
    if (strict) {
      input.set(STRICT);
      row = row.subtract(Rows.unit(width + 1, width));
    }
    boolean affine = !homogeneous && (strict || b.signum() != 0);
    row = affine || homogeneous ? row : Rows.withoutLast(row);
    NormalizType type =
        switch (relation) {
          case "=" -> affine ? NormalizType.INHOM_EQUATIONS : NormalizType.EQUATIONS;
          case "~" -> affine ? NormalizType.INHOM_CONGRUENCES : NormalizType.CONGRUENCES;
          default -> affine ? NormalizType.INHOM_INEQUALITIES : NormalizType.INEQUALITIES;
        };
    input.add(type, List.of(relation.equals("~") ? Rows.append(row, modulus) : row), line);
  }
}
