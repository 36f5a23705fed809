package dev.ehrhart.formats.internal.tables;

import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.Characters;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import java.util.List;
import java.util.Locale;

/** Judges the words among the numbers: skipping one that matters would change the polytope. */
public final class Titles {
  private static final String FAILED_NUMBERS =
      " pi π tau phi sqrt nan inf infinity n/a na null none nil true false o ? - ";
  private static final String OTHER_ROWS =
      " rays ray lines inequalities ineqs ieqs equations eqns facets normals halfspaces"
          + " hyperplanes constraints hrep cone rhs sense ";
  private static final String POINT_ROWS = " vertices vertex points point ";

  private Titles() {}

  /** Tells whether a cell is made of what numbers are made of, in any country. */
  static boolean isNumber(String cell) {
    boolean digit = false;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      digit |= NumberWords.isDigit(c);
      if (!NumberWords.isDigit(c) && (digit ? "+-.,/ 'eE" : "+-.,").indexOf(c) < 0) {
        return false;
      }
    }
    return digit;
  }

  /** Tells whether a cell was probably meant as a number: 3cm, (2), -a, sqrt(2), NaN, #N/A. */
  static boolean isMeantAsNumber(String cell) {
    int start = 0;
    while (start < cell.length() && !Character.isLetterOrDigit(cell.charAt(start))) {
      start++;
    }
    if (start < cell.length() && !Character.isLetter(cell.charAt(start))) {
      return true;
    }
    String lower = cell.toLowerCase(Locale.ROOT);
    return isIn(FAILED_NUMBERS, lower)
        || (start == 1 && cell.length() > 1 && "-+#=\\".indexOf(cell.charAt(0)) >= 0)
        || Characters.containsAny(lower, "√∞π^*½")
        || lower.contains("sqrt")
        || lower.startsWith("pi/");
  }

  /** Tells whether a name is a letter with perhaps an index, as coordinates have. */
  public static boolean isSymbol(String name) {
    if (name.isEmpty() || !Character.isLetter(name.charAt(0))) {
      return false;
    }
    return name.length() == 1 || !Character.isLetter(name.charAt(1));
  }

  /** Refuses a title that announces rows other than points. */
  public static void check(int line, List<String> cells) {
    String other = "";
    for (String word : String.join(" ", cells).toLowerCase(Locale.ROOT).split(" ", -1)) {
      String bare = word.endsWith(":") ? word.substring(0, word.length() - 1) : word;
      if (isIn(POINT_ROWS, bare)) {
        return;
      }
      other = isIn(OTHER_ROWS, bare) ? bare : other;
    }
    if (!other.isEmpty()) {
      throw Line.error(
          line,
          "'"
              + other
              + "' suggests that the rows are not points (rays would make the set unbounded);"
              + " write constraints as x + y <= 1, or remove the word if they are points");
    }
  }

  /**
   * Refuses polymake's rows, whose first entry, 1 for a point and 0 for a ray, is no coordinate.
   */
  public static void checkNotHomogeneous(String title, Points points, int line) {
    if (title.contains("pm::") || title.contains("polytope >") || title.contains("->VERTICES")) {
      throw Line.error(
          line,
          "ambiguous: polymake's homogeneous rows may be points or inequalities; write them as new"
              + " Polytope(POINTS=>[[1, 0, 0], ...]), or with INEQUALITIES");
    }
    if ((title.equals("VERTICES") || title.equals("POINTS"))
        && points.points().get(0).get(0).equals(Rational.ONE)
        && points.points().stream()
            .allMatch(
                point ->
                    point.get(0).equals(Rational.ONE)
                        || (point.get(0).signum() == 0 && point.dimension() > 2))) {
      throw Line.error(
          line,
          "ambiguous: under "
              + title
              + " the leading 1 may be polymake's mark or a coordinate; remove that column, or write"
              + " the word in lower case to keep it");
    }
  }

  /** Tells whether a label marks its row as something other than a point. */
  static boolean marksOtherRow(String label) {
    return isIn(
        " ray rays line lineality direction inequality equation facet ",
        label.toLowerCase(Locale.ROOT));
  }

  /** Looks a word up in a list that has a space on both sides of each. */
  public static boolean isIn(String words, String word) {
    return !word.isEmpty() && word.indexOf(' ') < 0 && words.contains(" " + word + " ");
  }
}
