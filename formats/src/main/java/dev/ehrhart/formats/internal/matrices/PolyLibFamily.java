package dev.ehrhart.formats.internal.matrices;

import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Local;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Parameters;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;

/**
 * A PolyLib matrix whose last coordinates are parameters. The second matrix, the context, has a
 * column for each of them, and its rows are conditions on them. A line of names may follow, and
 * then any text.
 */
final class PolyLibFamily {
  /** PolyLib's own names for parameters. */
  private static final String LETTERS = "PQRSTUVWXYZ";

  private PolyLibFamily() {}

  /** Joins the two matrices, and reads the names after them. */
  static Constraints read(
      List<Point> rows, List<Point> context, int dimension, int parameters, MatrixText text) {
    InputLimits.checkEntries((long) context.size() * dimension);
    List<Point> joint = new ArrayList<>(rows);
    for (Point row : context) {
      List<Rational> entries = new ArrayList<>(row.coordinates());
      entries.addAll(1, Collections.nCopies(dimension - parameters, Rational.ZERO));
      joint.add(Point.of(entries));
    }
    // A further matrix belongs to a union.
    if (NumberWords.startsNumber(text.peek()) || declares("E", text)) {
      throw PolyLibReader.moreFollows(text, context.size());
    }
    return PolyLibReader.constraints(joint, dimension)
        .withVariables(names(text, dimension, parameters));
  }

  /** Tells whether the next line is a letter and a count. */
  static boolean declares(String letter, MatrixText text) {
    List<String> words = text.restOfLine();
    return words.size() == 2 && words.get(0).equals(letter) && NumberWords.isCount(words.get(1));
  }

  /**
   * Reads barvinok's lines "E e" and "P p", and the names after them. The last p coordinates are
   * parameters, and the e before them need only exist.
   */
  static PolyhedralSet projection(List<Point> rows, MatrixText text, Source source) {
    int dimension = text.columns() - 2;
    int locals = declared("E", dimension, text);
    int parameters = declared("P", dimension - locals, text);
    if (NumberWords.startsNumber(text.peek())) {
      throw PolyLibReader.moreFollows(text, rows.size());
    }
    int kept = dimension - locals;
    List<Point> localsLast = new ArrayList<>();
    for (Point row : rows) {
      List<Rational> entries = new ArrayList<>(row.coordinates());
      Collections.rotate(entries.subList(1 + kept - parameters, 1 + dimension), parameters);
      localsLast.add(Point.of(entries));
    }
    source.fact(NumberWords.plural(locals, "existential variable"));
    source.parameters(parameters);
    PolyhedralSet set = PolyhedralSet.of(PolyLibReader.constraints(localsLast, dimension));
    return (locals == 0 ? set : set.withLocals(Collections.nCopies(locals, Local.any())))
        .withVariables(names(text, kept, parameters));
  }

  private static int declared(String letter, int most, MatrixText text) {
    Line line = text.line();
    if (!declares(letter, text)) {
      throw line.error("expected a line such as " + letter + " 1");
    }
    int count = NumberWords.count(text.restOfLine().get(1), "a count", line.number());
    if (count > most) {
      throw line.error(
          "the matrix has only " + NumberWords.plural(most, "coordinate") + " left for this");
    }
    text.skipLine();
    return count;
  }

  private static List<String> names(MatrixText text, int dimension, int parameters) {
    List<String> names = names(text.restOfLine(), dimension, parameters);
    boolean usable =
        new HashSet<>(names).size() == dimension && names.stream().allMatch(PolyLibFamily::isName);
    return usable ? names : names(List.of(), dimension, parameters);
  }

  static List<String> names(List<String> words, int dimension, int parameters) {
    List<String> names = Parameters.numbered(dimension - parameters);
    for (int i = 0; i < parameters; i++) {
      names.add(
          i < words.size()
              ? words.get(i)
              : i < LETTERS.length() ? LETTERS.substring(i, i + 1) : "P" + (i + 1));
    }
    return names;
  }

  private static boolean isName(String word) {
    return word.length() <= InputLimits.NAME
        && Character.isLetter(word.charAt(0))
        && word.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_');
  }
}
