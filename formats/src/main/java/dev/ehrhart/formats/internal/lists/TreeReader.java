package dev.ehrhart.formats.internal.lists;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.formats.internal.constraints.ConstraintReader;
import dev.ehrhart.formats.internal.tables.TableColumns;
import dev.ehrhart.formats.internal.tables.TableRow;
import dev.ehrhart.formats.internal.tables.Titles;
import dev.ehrhart.formats.internal.text.Characters;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Rows;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds the points or the constraints in JSON or in a bracketed list. */
public final class TreeReader {
  private static final List<String> POINTS = List.of("vertices", "points", "verts");
  private static final List<String> RELATIONS = List.of("constraints", "inequalities", "equations");

  private final Source source;

  private final Map<String, Node> entries = new LinkedHashMap<>();

  private TreeReader(Node object, Source source) {
    this.source = source;

    for (Node item : object.items()) {
      if (item.key().isEmpty()) {
        throw Line.error(item.line(), "a value without a name stands among named ones");
      }
      if (entries.put(item.key().toLowerCase(Locale.ROOT), item) != null) {
        throw Line.error(item.line(), "the key " + Line.quote(item.key()) + " appears twice");
      }
    }
  }

  public static PolyhedralSet read(Node root, Source source) {
    if (root.isPolytope() && root.text().equals(PyNormalizReader.CONE)) {
      return PyNormalizReader.read(root, source);
    }
    if (PolymakeReader.reads(root)) {
      return PolyhedralSet.of(PolymakeReader.read(root, source));
    }
    if (root.hasKeys() && !isNamedPoints(root)) {
      return new TreeReader(root, source).object(root.line());
    }
    List<Node> items = root.items();
    if (items.size() == 1 && items.get(0).hasKeys() && !items.get(0).isFlat()) {
      return read(items.get(0), source);
    }
    if (root.isFlat() && !items.isEmpty() && Characters.containsAny(items.get(0).text(), "<>=")) {
      return ConstraintReader.read(lines(root), source);
    }
    return PolyhedralSet.of(points(root, source));
  }

  /** Notes the named values that the polytope does not use, or refuses those that it should. */
  static void ignore(List<Node> values, Source source) {
    TreeReader reader = new TreeReader(Node.list(1, values), source);
    reader.checkBounded();
    UnusedKeys.checkBesideCall(reader.entries.values(), source);
  }

  /** Recognises A = (0, 0), B = (1, 0). */
  private static boolean isNamedPoints(Node root) {
    List<Node> items = root.items();
    List<String> keys = items.stream().map(Node::key).toList();
    if (items.size() < 2
        || keys.containsAll(List.of("A", "b"))
        || !items.stream()
            .allMatch(item -> item.isFlat() && !item.hasKeys() && Titles.isSymbol(item.key()))) {
      return false;
    }
    if (List.of("x", "y", "z", "w").containsAll(keys)
        && items.get(0).items().size() > keys.size()) {
      throw Line.error(
          items.get(0).line(),
          "ambiguous: "
              + Line.listed(keys)
              + " may be points, or the coordinates of points; write a list of points, such as [[0, 0], [3, 0], [0, 2]]");
    }
    return true;
  }

  private void checkBounded() {
    for (String key : List.of("rays", "lines")) {
      List<Node> found = take(List.of(key));
      if (!found.isEmpty() && !found.get(0).isList() && isName(found.get(0).text())) {
        throw undefined(found.get(0));
      }
      if (!found.isEmpty() && !found.get(0).items().isEmpty()) {
        throw Line.error(found.get(0).line(), "with " + key + ", the polyhedron is unbounded");
      }
    }
  }

  private static boolean isName(String text) {
    return !text.isEmpty() && Character.isJavaIdentifierStart(text.charAt(0));
  }

  private static InvalidInputException undefined(Node name) {
    return Line.error(
        name.line(),
        "expected a list, but found " + Line.quote(name.text()) + ", which is not set before");
  }

  private PolyhedralSet object(int line) {
    checkBounded();
    List<Node> points = take(POINTS);
    List<Node> relations = take(RELATIONS);
    List<Node> sage = take(List.of("ieqs", "eqns"));
    boolean system = MatrixSystem.isIn(entries);
    int kinds = points.size() + (system ? 1 : 0);
    for (List<Node> kind : List.of(relations, sage)) {
      kinds += kind.isEmpty() ? 0 : 1;
    }
    if (kinds == 0) {
      return onlyList(line);
    }
    if (kinds > 1) {
      throw Line.error(line, "ambiguous: there are several descriptions; keep just one");
    }
    if (system) {
      Constraints constraints = MatrixSystem.take(entries, line, source);
      // An objective is a vector, unlike a second matrix C.
      entries.values().removeIf(value -> value.isFlat() && Titles.isIn(" c f ", value.key()));
      UnusedKeys.check(entries.values(), "", source);
      return PolyhedralSet.of(constraints);
    }
    UnusedKeys.check(entries.values(), points.isEmpty() ? "" : " facets normals ", source);
    if (!points.isEmpty()) {
      Points hull = points(points.get(0), source);
      checkDimension(hull);
      Titles.checkNotHomogeneous(points.get(0).key(), hull, points.get(0).line());
      return PolyhedralSet.of(hull);
    }
    return relations.isEmpty()
        ? PolyhedralSet.of(sage(sage, line))
        : ConstraintReader.read(
            relations.stream().flatMap(list -> lines(list).stream()).toList(), source);
  }

  /** A dimension that the points cannot have shows that they are columns, or homogeneous. */
  private void checkDimension(Points hull) {
    for (Node stated : take(List.of("dim", "dimension", "ambient_dim"))) {
      int dimension =
          NumberWords.isCount(stated.text())
              ? NumberWords.count(stated.text(), "a dimension", stated.line())
              : hull.ambientDimension();
      boolean ofHull =
          !stated.key().contains("_")
              && dimension < Math.min(hull.points().size(), hull.ambientDimension());
      if (dimension != hull.ambientDimension() && !ofHull) {
        throw Line.error(
            stated.line(),
            Line.quote(stated.key())
                + " is "
                + dimension
                + ", but there are "
                + NumberWords.plural(hull.points().size(), "point")
                + " with "
                + NumberWords.plural(hull.ambientDimension(), "coordinate"));
      }
    }
  }

  private List<Node> take(List<String> keys) {
    List<Node> taken = new ArrayList<>();
    for (String key : keys) {
      Node node = entries.remove(key);
      if (node != null && (node.isList() || !List.of("None", "null").contains(node.text()))) {
        taken.add(node);
      }
    }
    return taken;
  }

  /** Looks inside "P = [...]" or {"polytope": {...}}. */
  private PolyhedralSet onlyList(int line) {
    List<Node> lists = entries.values().stream().filter(Node::isList).toList();
    if (lists.size() != 1) {
      throw Line.error(
          line,
          "there are no points: expected the key vertices, points, constraints, ieqs, or A and b");
    }
    Node list = lists.get(0);
    Titles.check(list.line(), List.of(list.key()));
    entries.remove(list.key().toLowerCase(Locale.ROOT));
    UnusedKeys.check(entries.values(), "", source);
    source.fact("the value of " + Line.quote(list.key()));
    return read(list, source);
  }

  private static List<Line> lines(Node list) {
    List<Line> lines = new ArrayList<>();
    for (Node item : list.isList() ? list.items() : List.of(list)) {
      if (item.isList()) {
        throw Line.error(
            item.line(),
            "ambiguous: programs differ on what such a row means; write it as \"x + y <= 1\", or"
                + " use the keys A and b for Ax <= b, or ieqs for rows (b, a) with b + ax >= 0");
      }
      lines.add(new Line(item.line(), item.text()));
    }
    return lines;
  }

  private Constraints sage(List<Node> matrices, int line) {
    List<Constraint> constraints = new ArrayList<>();
    for (Node matrix : matrices) {
      for (Point row : matrix(matrix)) {
        constraints.add(Rows.constantFirst(row, matrix.key().equalsIgnoreCase("eqns")));
      }
    }
    if (constraints.isEmpty()) {
      throw Line.error(line, "there are no constraints");
    }
    source.fact("rows (b, a) for b + ax >= 0");
    return Constraints.of(constraints.get(0).normal().dimension(), constraints);
  }

  private static Points points(Node list, Source source) {
    if (!list.isList() && isName(list.text())) {
      throw undefined(list);
    }
    if (list.items().isEmpty()) {
      throw Line.error(list.line(), "there are no points");
    }
    if (list.isFlat()) {
      row(list);
      throw Line.error(
          list.line(),
          "ambiguous: [1, 2] may be one point or two; write [[1, 2]] or [[1], [2]] to say which");
    }
    return list.items().get(0).hasKeys() ? records(list, source) : Points.of(matrix(list));
  }

  /** Reads [{"x": 0, "y": 1}, ...] as a table whose header is the keys. */
  private static Points records(Node list, Source source) {
    Node first = list.items().get(0);
    Map<String, Node> firstCells = new TreeReader(first, source).entries;
    List<String> keys = firstCells.keySet().stream().sorted().toList();
    List<TableRow> rows = new ArrayList<>();
    for (Node item : list.items()) {
      Map<String, Node> cells = new TreeReader(item, source).entries;
      if (!item.isFlat() || cells.size() != keys.size() || !cells.keySet().containsAll(keys)) {
        throw Line.error(
            item.line(), "each point needs one number for each of " + Line.quote(keys.toString()));
      }
      rows.add(new TableRow(item.line(), keys.stream().map(cells::get).map(Node::text).toList()));
    }
    List<String> written = keys.stream().map(firstCells::get).map(Node::key).toList();
    List<TableRow> header = List.of(new TableRow(first.line(), written));
    source.fact("keys " + Line.quote(String.join(", ", keys)));
    List<Point> points = new ArrayList<>();
    TableColumns.Coordinates table = TableColumns.coordinates(header, rows, true, source);
    for (TableRow row : table.rows()) {
      points.add(Rows.parse(row.cells(), row.line()));
    }
    return table.name(Points.of(points));
  }

  static List<Point> matrix(Node list) {
    if (!list.isList()) {
      throw Line.error(
          list.line(), "expected a list of rows, but found " + Line.quote(list.text()));
    }
    List<Point> rows = new ArrayList<>();
    for (Node item : list.items()) {
      rows.add(row(item));
      TableColumns.checkWidth(
          item.line(), item.items().size(), list.items().get(0).line(), rows.get(0).dimension());
    }
    return rows;
  }

  static Point row(Node node) {
    if (!node.isList()) {
      NumberWords.parse(node.text(), node.line());
    }
    if (!node.isFlat() || node.hasKeys() || node.items().isEmpty()) {
      throw Line.error(node.line(), "expected a list of numbers, such as [0, 1/2]");
    }
    InputLimits.checkDimension(node.items().size(), node.line());
    return Point.of(node.items().stream().map(x -> NumberWords.parse(x.text(), x.line())).toList());
  }
}
