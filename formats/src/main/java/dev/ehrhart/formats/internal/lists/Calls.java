package dev.ehrhart.formats.internal.lists;

import dev.ehrhart.formats.internal.tables.Titles;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The calls in a list whose value is plain without evaluating, such as Fraction(1, 2). */
final class Calls {
  private static final String INTEGERS = " zz integer int64 ";
  private static final String NUMBERS = INTEGERS + "fraction rational qq mpq float64 ";
  private static final String LISTS = " array vector tuple list set point ";
  private static final String HULLS =
      " conv convexhull convex_hull convexhullmesh convexhullregion polyhedron polytope"
          + " latticepolytope simplex triangle tetrahedron ";

  /** Elsewhere a name may mean something else: polytopes.simplex(3) is not the point 3. */
  private static final String MODULES =
      " np numpy sp sympy sym fractions gmpy2 scipy.spatial spatial sage.all pynormaliz"
          + " pynormaliz_cpp nmz ";

  private final String function;
  private final String name;
  private final int line;

  private Calls(String function, String name, int line) {
    this.function = function;
    this.name = name;
    this.line = line;
  }

  /** Refuses an unknown function before its arguments are parsed, as they may be anything. */
  static Calls of(String function, int line) {
    boolean negated = function.startsWith("-");
    String path = function.substring(negated ? 1 : 0).toLowerCase(Locale.ROOT);
    int dot = path.lastIndexOf('.');
    Calls call = new Calls(function, path.substring(dot + 1), line);
    boolean list =
        call.is(LISTS)
            || call.is(HULLS)
            || call.isCone()
            || call.isLabel()
            || function.equals(Reshaped.FUNCTION);
    if ((dot >= 0 && !Titles.isIn(MODULES, path.substring(0, dot)))
        || !(call.is(NUMBERS) || (list && !negated))) {
      throw Names.needsEvaluating(
          line,
          Line.quote(function) + " is neither a rational number nor a known kind of list: it");
    }
    return call;
  }

  Node apply(List<Node> arguments) {
    if (is(NUMBERS)) {
      return number(arguments);
    }
    if (isCone()) {
      return Node.list(line, arguments).madeBy(PyNormalizReader.CONE);
    }
    if (function.equals(Reshaped.FUNCTION)) {
      return Reshaped.of(arguments, line);
    }
    List<Node> rest = new ArrayList<>(arguments);
    rest.removeIf(ring -> ring.text().equals("ZZ") || ring.text().equals("QQ"));
    Node all = Node.list(line, rest);
    // Simplex[2] and vector(QQ, 3) give a size, and A(1) may be anything.
    boolean sized = is(HULLS) || (rest.size() == 1 && !name.equals("point"));
    if ((sized && all.isFlat() && !all.hasKeys() && !isInterval(rest))
        || (isLabel() && rest.size() < 2)) {
      throw Names.needsEvaluating(line, Line.quote(function) + " without a list of numbers");
    }
    for (Node argument : rest) {
      if (argument.isPolytope()) {
        throw Names.needsEvaluating(line, Line.quote(function) + " of a polytope");
      }
      if (argument.key().equals("dtype") && argument.text().contains("int")) {
        checkIntegers(rest.get(0));
      }
    }
    if (is(LISTS)) {
      rest.removeIf(type -> type.key().equals("dtype"));
    }
    if (isSystem(rest)) {
      rest = List.of(rest.get(0).withKey("A"), rest.get(1).withKey("b"));
    }
    if (rest.size() > 1 && rest.get(0).key().isEmpty() && Node.list(line, rest).hasKeys()) {
      rest.set(0, rest.get(0).withKey("vertices"));
    }
    boolean wraps = rest.size() == 1 && rest.get(0).isList() && rest.get(0).key().isEmpty();
    Node value = wraps ? rest.get(0) : Node.list(line, rest);
    return is(HULLS) ? value.madeBy(name) : value;
  }

  /** Oscar, MPT and Python's polytope all write Ax ≤ b as polyhedron(A, b). */
  private boolean isSystem(List<Node> arguments) {
    return is(" polyhedron polytope ")
        && arguments.size() == 2
        && arguments.stream().allMatch(each -> each.isList() && each.key().isEmpty())
        && !arguments.get(0).isFlat();
  }

  /** In conv(0, 3), the numbers are no size, and the reader asks what they are. */
  private boolean isInterval(List<Node> arguments) {
    return name.startsWith("conv") && arguments.size() > 1;
  }

  private Node number(List<Node> arguments) {
    Node all = Node.list(line, arguments);
    // The second argument of Integer('10', 2) is a base.
    int most = is(INTEGERS) || name.equals("float64") ? 1 : 2;
    if (!all.isFlat() || all.hasKeys() || arguments.isEmpty() || arguments.size() > most) {
      throw Names.needsEvaluating(line, Line.quote(function) + " with these arguments");
    }
    if (is(INTEGERS)) {
      checkIntegers(all);
    }
    String text = String.join("/", arguments.stream().map(Node::text).toList());
    return Node.atom(
        line, function.startsWith("-") ? NumberWords.parse(text, line).negate().toString() : text);
  }

  private void checkIntegers(Node node) {
    if (!node.isList() && !NumberWords.parse(node.text(), node.line()).isInteger()) {
      throw Names.needsEvaluating(
          node.line(), "the rounding of " + Line.quote(node.text()) + " to an integer");
    }
    node.items().forEach(this::checkIntegers);
  }

  private boolean is(String names) {
    return Titles.isIn(names, name);
  }

  private boolean isCone() {
    return is(" cone nmzcone ");
  }

  /** In A(0, 0), the letter only names the point. F, Q, R and S often stand for a fraction. */
  private boolean isLabel() {
    return function.matches("[A-EG-PT-Z][0-9]*");
  }
}
