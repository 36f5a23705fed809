package dev.ehrhart.formats.internal.isl;

import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.NumberWords;
import java.util.Set;

/** Tells isl's sets and iscc's scripts from other texts. */
public final class IslFrame {
  private static final Set<String> OPERATIONS =
      Set.of(
          "card",
          "sum",
          "print",
          "assert",
          "dom",
          "domain",
          "ran",
          "range",
          "wrap",
          "unwrap",
          "coalesce");

  private IslFrame() {}

  /** Tells whether a text begins as a set of isl does, and as no list of points. */
  public static boolean opensSet(String text) {
    Cursor in = IslWords.cursor(text);
    Cursor ahead = in.copy();
    if (!IslWords.take(ahead).isEmpty() && ahead.accept(":=")) {
      in = ahead;
      if (NumberWords.isDigit(in.peek())) {
        return text.contains("card");
      }
    }
    boolean counted = false;
    while (in.peek() == '(' || OPERATIONS.contains(IslWords.peek(in))) {
      counted |= !in.accept("(") && !IslWords.take(in).isEmpty();
    }
    // An operation that is not read is then refused by its name.
    if (counted) {
      IslWords.take(in);
    }
    if (in.peek() == '[') {
      return skipTuple(in) && in.accept("->");
    }
    if (!in.accept("{")) {
      return false;
    }
    if (counted || in.peek() == ':') {
      return true;
    }
    do {
      String label = IslWords.take(in);
      if (label.equals("rat") && in.peek() == ':') {
        return true;
      }
      if (in.peek() != '[' || !skipTuple(in)) {
        return false;
      }
      while (!label.isEmpty() && in.peek() == '[') {
        skipTuple(in);
      }
      if (in.peek() == ':'
          || in.peek() == '|'
          || in.accept("->")
          || (!label.isEmpty() && ";}".indexOf(in.peek()) >= 0)) {
        return true;
      }
    } while (in.accept(";"));
    return false;
  }

  /** Takes a bracket and what it holds, and tells whether it is closed. */
  static boolean skipTuple(Cursor in) {
    int depth = 0;
    do {
      char next = in.peek();
      if (next == Cursor.END) {
        return false;
      }
      depth += (next == '[' ? 1 : 0) - (next == ']' ? 1 : 0);
      in.take(1);
    } while (depth > 0);
    return true;
  }
}
