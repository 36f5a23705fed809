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
}
