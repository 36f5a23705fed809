package dev.ehrhart.formats.internal.lists;

import dev.ehrhart.formats.internal.tables.Titles;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** R's {@code matrix(c(...), ncol = 2, byrow = TRUE)}, which is filled by columns unless told. */
public final class Reshaped {
  /** The name under which the call is parsed: in other languages, matrix(...) means more. */
  public static final String FUNCTION = "r_matrix";

  private Reshaped() {}

  static Node of(List<Node> arguments, int line) {
    Map<String, String> options = new HashMap<>();
    List<String> positions = List.of("data", "nrow", "ncol", "byrow");
    for (int i = 1; i < Math.min(arguments.size(), positions.size()); i++) {
      Node argument = arguments.get(i);
      options.put(argument.key().isEmpty() ? positions.get(i) : argument.key(), argument.text());
    }
    String byRow = options.getOrDefault("byrow", "F");
    if (options.size() != arguments.size() - 1
        || !arguments.get(0).isFlat()
        || !positions.containsAll(options.keySet())
        || !Titles.isIn(" T TRUE F FALSE ", byRow)) {
      throw Names.needsEvaluating(line, "matrix(...) with these arguments");
    }
    List<Node> entries = arguments.get(0).items();
    int rows = NumberWords.count(options.getOrDefault("nrow", "0"), "nrow", line);
    int columns = NumberWords.count(options.getOrDefault("ncol", "0"), "ncol", line);
    columns = columns > 0 ? columns : rows > 0 ? entries.size() / rows : 1;
    rows = rows > 0 ? rows : entries.size() / columns;
    if ((long) rows * columns != entries.size()) {
      throw Line.error(
          line, "the size of the matrix does not fit its " + entries.size() + " numbers");
    }
    List<Node> matrix = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      List<Node> row = new ArrayList<>();
      for (int j = 0; j < columns; j++) {
        row.add(entries.get(byRow.startsWith("T") ? i * columns + j : j * rows + i));
      }
      matrix.add(Node.list(line, row));
    }
    return Node.list(line, matrix);
  }
}
