package dev.ehrhart.formats.internal.matrices;

import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Parameters;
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
    List<String> words = text.restOfLine();
    // A further matrix belongs to a union, and "E 1" declares an existential variable.
    if (NumberWords.startsNumber(text.peek())
        || (words.size() == 2 && words.get(0).equals("E") && NumberWords.isCount(words.get(1)))) {
      throw PolyLibReader.moreFollows(text, context.size());
    }
    List<String> names = names(words, dimension, parameters);
    boolean usable =
        new HashSet<>(names).size() == dimension && names.stream().allMatch(PolyLibFamily::isName);
    return PolyLibReader.constraints(joint, dimension)
        .withVariables(usable ? names : names(List.of(), dimension, parameters));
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
