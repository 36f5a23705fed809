package dev.ehrhart.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Parses tuples and the lists of Python, Sage, Mathematica and MATLAB. Nothing is evaluated. */
final class ListParser {
  private static final String OPEN = "([{";
  private static final String CLOSE = ")]}";
  private static final String STOPS = "([{)]},;=:#";

  /** Calls that stand for their argument, or for its convex hull. */
  private static final Set<String> WRAPPERS =
      Set.of(
          ("array vector tuple list set point conv convexhull convex_hull convexhullmesh"
                  + " convexhullregion polyhedron polytope latticepolytope simplex triangle"
                  + " tetrahedron")
              .split(" ", -1));

  private static final Set<String> NUMBERS =
      Set.of("fraction", "rational", "qq", "zz", "integer", "mpq", "int64", "float64");

  private final Cursor in;
  private boolean separated;

  private ListParser(Cursor in) {
    this.in = in;
  }

  static Node parse(Source source) {
    Cursor in = new Cursor(source.text(), 1);
    for (Line line : source.lines()) {
      boolean title = Character.isLetter(line.text().strip().charAt(0));
      if (!title || Detection.containsAny(line.text(), OPEN + CLOSE + "=")) {
        break;
      }
      Titles.check(line.number(), line.words());
      source.fact("title on line " + line.number());
      while (in.peek() != Cursor.END && in.line() <= line.number()) {
        in.word("");
      }
    }
    in.accept("sage:");
    source.fact("a bracketed list");
    List<Node> items = new ListParser(in).items(Cursor.END, 0);
    boolean single = items.size() == 1 && items.get(0).key().isEmpty();
    // One tuple is a point, but one flat list could as well hold points on a line.
    boolean tuple = single && items.get(0).isFlat() && source.text().indexOf('(') >= 0;
    return single && !tuple ? items.get(0) : Node.list(1, items);
  }

  /** Reads up to a closing bracket. Between numbers, semicolons end MATLAB's rows. */
  private List<Node> items(char close, int depth) {
    Limits.checkNesting(depth, in.line());
    List<Node> rows = new ArrayList<>();
    List<Node> items = new ArrayList<>();
    boolean commas = false;
    boolean spaces = false;
    boolean semicolons = false;
    while (in.peek() != close) {
      separated = !spaces;
      Node item = item(depth);
      items.add(item);
      if (in.accept(",")) {
        commas = true;
      } else if (in.accept(";")) {
        semicolons = true;
        if (close == ']' && !item.isList()) {
          rows.add(Node.list(item.line(), items));
          items = new ArrayList<>();
        }
      } else if (depth == 0 && (ExpressionParser.isAnd(in) || in.peek() == '.')) {
        in.take(in.peek() == '.' ? 1 : 3);
      } else if (in.peek() != close) {
        spaces = true;
        if (in.peek() == Cursor.END || CLOSE.indexOf(in.peek()) >= 0) {
          throw in.unexpected(depth == 0 ? "a point" : "'" + close + "'");
        }
      }
      if (depth == 0 && ExpressionParser.isAnd(in)) {
        in.expect("and");
      }
      if (!item.isList() && commas && (spaces || (semicolons && close != ']'))) {
        throw in.error(
            "commas and other separators are mixed between numbers; write 0.5 or 1/2, not 0,5");
      }
    }
    if (depth > 0) {
      in.take(1);
    }
    if (!rows.isEmpty() && !items.isEmpty()) {
      rows.add(Node.list(items.get(0).line(), items));
    }
    return rows.isEmpty() ? items : rows;
  }

  private Node item(int depth) {
    Node value = value(depth);
    if (!value.isList() && !value.text().isEmpty() && (in.accept("=") || in.accept(":"))) {
      in.accept("=");
      return value(depth).withKey(value.text());
    }
    return value;
  }

  private Node value(int depth) {
    char next = in.peek();
    int line = in.line();
    if (OPEN.indexOf(next) >= 0) {
      return Node.list(line, bracketed(depth));
    }
    if (next == '"' || next == '\'') {
      return Node.atom(line, in.until(in.take(1)).strip());
    }
    String word = in.required(STOPS, "a number or a list");
    boolean negated = word.startsWith("-");
    if (word.length() > (negated ? 1 : 0) && Character.isLetter(word.charAt(negated ? 1 : 0))) {
      return OPEN.indexOf(in.peek()) >= 0 ? call(word, line, depth) : Node.atom(line, word);
    }
    StringBuilder number = new StringBuilder(word);
    // Spaces may surround a slash and follow a sign, though not in [1 - 2].
    if (word.equals("-") && separated && Numbers.isDigit(in.peek())) {
      number.append(in.word(STOPS));
    }
    while (number.charAt(number.length() - 1) == '/' || in.peek() == '/') {
      number.append(in.required(STOPS, "a denominator"));
    }
    return Node.atom(line, number.toString().replace("//", "/").replace("*^", "e"));
  }

  private List<Node> bracketed(int depth) {
    return items(CLOSE.charAt(OPEN.indexOf(in.take(1))), depth + 1);
  }

  private Node call(String function, int line, int depth) {
    boolean negated = function.startsWith("-");
    int start = Math.max(function.lastIndexOf('.') + 1, negated ? 1 : 0);
    String name = function.substring(start).toLowerCase(Locale.ROOT);
    List<Node> arguments = new ArrayList<>(bracketed(depth));
    if (NUMBERS.contains(name) && Node.list(line, arguments).isFlat() && !arguments.isEmpty()) {
      String text = String.join("/", arguments.stream().map(Node::text).toList());
      return Node.atom(line, negated ? Numbers.parse(text, line).negate().toString() : text);
    }
    // In A(0, 0), the letter only names the point.
    boolean label = function.matches("[A-EG-PT-Z][0-9]*") && arguments.size() > 1;
    if (negated || !(label || WRAPPERS.contains(name))) {
      throw Line.error(
          line, Line.quote(function) + " is neither a rational number nor a known kind of list");
    }
    arguments.removeIf(ring -> ring.text().equals("ZZ") || ring.text().equals("QQ"));
    if (arguments.size() == 1 && arguments.get(0).isList() && arguments.get(0).key().isEmpty()) {
      return arguments.get(0);
    }
    if (Node.list(line, arguments).hasKeys() && arguments.get(0).key().isEmpty()) {
      arguments.set(0, arguments.get(0).withKey("vertices"));
    }
    return Node.list(line, arguments);
  }
}
