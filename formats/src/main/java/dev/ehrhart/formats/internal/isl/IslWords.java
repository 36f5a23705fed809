package dev.ehrhart.formats.internal.isl;

import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.InputLimits;
import java.util.Locale;
import java.util.Set;

/**
 * The names and keywords of isl. Keywords are read in any letter case, and names may end in primes.
 */
final class IslWords {
  private static final Set<String> KEYWORDS =
      Set.of(
          "and", "or", "not", "implies", "exists", "true", "false", "mod", "rat", "min", "max",
          "floor", "ceil", "floord", "ceild");

  private IslWords() {}

  /** Returns the name or the keyword that is next, or nothing, without taking it. */
  static String peek(Cursor in) {
    if (!Character.isLetter(in.peek()) && in.peek() != '_') {
      return "";
    }
    int length = 0;
    while (Character.isLetterOrDigit(in.ahead(length)) || in.ahead(length) == '_') {
      length++;
    }
    while (in.ahead(length) == '\'') {
      length++;
    }
    return in.copy().take(length);
  }

  /** Takes the name or the keyword that is next, if any. */
  static String take(Cursor in) {
    return in.take(peek(in).length());
  }

  static boolean accept(Cursor in, String keyword) {
    return peek(in).equalsIgnoreCase(keyword) && !take(in).isEmpty();
  }

  static boolean isName(String word) {
    return !word.isEmpty() && !KEYWORDS.contains(word.toLowerCase(Locale.ROOT));
  }

  static String name(Cursor in) {
    if (!isName(peek(in))) {
      throw in.unexpected("a name");
    }
    String name = take(in);
    InputLimits.checkName(name, in.line());
    return name;
  }

  /** Takes all up to a '?', a ':', a comma or a closing bracket at this depth, and returns that. */
  static char endOfValue(Cursor in) {
    for (int depth = 0; ; in.take(1)) {
      char next = in.peek();
      if (next == Cursor.END || (depth == 0 && "?:,)]".indexOf(next) >= 0)) {
        return next;
      }
      depth += "([".indexOf(next) >= 0 ? 1 : ")]".indexOf(next) >= 0 ? -1 : 0;
    }
  }

  /**
   * Returns a cursor on a text. A backslash joins two lines, even within a word. Their line end is
   * put after the second, so that later lines keep their numbers.
   */
  static Cursor cursor(String text) {
    StringBuilder joined = new StringBuilder();
    int owed = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.startsWith("\\\n", i) && !text.startsWith("/", i - 1)) {
        owed++;
        i++;
      } else if (text.charAt(i) == '\n') {
        joined.append("\n".repeat(owed + 1));
        owed = 0;
      } else {
        joined.append(text.charAt(i));
      }
    }
    return Cursor.withHashComments(joined.toString());
  }
}
