package dev.ehrhart.formats.internal.lists;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.tables.Titles;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Rows;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Reads Ax ≤ b with the equations and bounds that MATLAB's and SciPy's linprog put beside it. */
final class MatrixSystem {
  /** Each matrix, in lower case, with its right side. The last two are equations. */
  private static final List<String> PAIRS =
      List.of("a", "b", "aineq", "bineq", "a_ub", "b_ub", "aeq", "beq", "a_eq", "b_eq");

  private static final int FIRST_EQUATIONS = 6;
  private static final String NO_BOUND = " none null inf infinity np.inf math.inf ";

  private final List<Constraint> constraints = new ArrayList<>();
  private final Map<String, Node> entries;
  private int dimension = -1;

  private MatrixSystem(Map<String, Node> entries) {
    this.entries = entries;
  }

  /** Tells whether some entries, by their keys in lower case, hold a matrix and its right side. */
  static boolean isIn(Map<String, Node> entries) {
    for (int i = 0; i < PAIRS.size(); i += 2) {
      if (entries.containsKey(PAIRS.get(i)) && entries.containsKey(PAIRS.get(i + 1))) {
        return true;
      }
    }
    return false;
  }

  /** Reads the system, and removes the entries that it has used. */
  static Constraints take(Map<String, Node> entries, int line, Source source) {
    boolean sciPy =
        !entries.containsKey("a") && (entries.containsKey("a_ub") || entries.containsKey("a_eq"));
    if (sciPy && Stream.of("bounds", "lb", "ub").noneMatch(entries::containsKey)) {
      throw Line.error(
          line,
          "ambiguous: beside A_ub or A_eq, SciPy takes x >= 0 for granted; add the key bounds, such as [0, null] or [null, null]");
    }
    MatrixSystem system = new MatrixSystem(entries);
    for (int i = 0; i < PAIRS.size(); i += 2) {
      system.takeRows(PAIRS.get(i), PAIRS.get(i + 1), i >= FIRST_EQUATIONS);
    }
    if (system.dimension < 0) {
      throw Line.error(line, "b needs one entry for each of A's rows, and at least one");
    }
    int rows = system.constraints.size();
    system.takeBounds();
    source.note(
        "A and b are read as Ax <= b"
            + (system.constraints.size() == rows
                ? ", with no signs implied"
                : ", within the given bounds"));
    return Constraints.of(system.dimension, system.constraints);
  }

  private void takeRows(String left, String right, boolean equations) {
    if (!entries.containsKey(left) || !entries.containsKey(right)) {
      return;
    }
    Node matrix = entries.remove(left);
    Node sides = entries.remove(right);
    if (matrix.isNothing() && sides.isNothing()) {
      return;
    }
    List<Point> normals =
        matrix.isFlat() && !matrix.isNothing()
            ? List.of(TreeReader.row(matrix))
            : TreeReader.matrix(matrix);
    List<Node> values = vector(sides);
    if (normals.size() != values.size()) {
      throw Line.error(
          sides.line(),
          sides.key()
              + " needs one entry for each of "
              + matrix.key()
              + "'s rows, and at least one");
    }
    for (int i = 0; i < normals.size(); i++) {
      Point normal = normals.get(i);
      dimension = dimension < 0 ? normal.dimension() : dimension;
      if (normal.dimension() != dimension) {
        throw Line.error(
            matrix.line(), matrix.key() + " needs " + NumberWords.plural(dimension, "column"));
      }
      Rational value = number(values.get(i));
      constraints.add(
          equations ? Constraint.equalTo(normal, value) : Constraint.atMost(normal, value));
    }
  }

  private void takeBounds() {
    for (String key : List.of("lb", "ub")) {
      Node given = entries.remove(key);
      if (given != null && !given.isNothing()) {
        List<Node> values = given.isList() ? vector(given) : Collections.nCopies(dimension, given);
        checkLength(given, values);
        for (int i = 0; i < dimension; i++) {
          bound(i, values.get(i), key.equals("lb"));
        }
      }
    }
    Node given = entries.remove("bounds");
    if (given != null) {
      List<Node> pairs = given.isFlat() ? Collections.nCopies(dimension, given) : given.items();
      checkLength(given, pairs);
      for (int i = 0; i < dimension; i++) {
        if (pairs.get(i).items().size() != 2 || pairs.get(i).hasKeys()) {
          throw Line.error(given.line(), "bounds needs a pair [lower, upper] for each variable");
        }
        bound(i, pairs.get(i).items().get(0), true);
        bound(i, pairs.get(i).items().get(1), false);
      }
    }
  }

  private void checkLength(Node given, List<Node> values) {
    if (values.size() != dimension) {
      throw Line.error(
          given.line(),
          given.key()
              + " needs one entry for each of the "
              + NumberWords.plural(dimension, "variable"));
    }
    InputLimits.checkEntries((long) dimension * dimension);
  }

  private void bound(int variable, Node value, boolean lower) {
    String text = value.text().toLowerCase(Locale.ROOT);
    if (!Titles.isIn(NO_BOUND, lower && text.startsWith("-") ? text.substring(1) : text)
        || (lower && text.contains("inf") && !text.startsWith("-"))) {
      Point unit = Rows.unit(dimension, variable);
      constraints.add(
          lower ? Constraint.atLeast(unit, number(value)) : Constraint.atMost(unit, number(value)));
    }
  }

  /** Returns the entries of a number, a row or a column. */
  private static List<Node> vector(Node node) {
    if (node.hasKeys()) {
      throw Line.error(node.line(), "expected a list of numbers, such as [0, 1/2]");
    }
    return !node.isList()
        ? List.of(node)
        : node.items().stream()
            .map(item -> item.items().size() == 1 ? item.items().get(0) : item)
            .toList();
  }

  private static Rational number(Node node) {
    if (node.isList()) {
      throw Line.error(node.line(), "expected a number, but found a list");
    }
    return NumberWords.parse(node.text(), node.line());
  }
}
