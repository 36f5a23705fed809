package dev.ehrhart.formats.internal.isl;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.formats.internal.text.Cursor;

/** What iscc writes around one set: {@code card ...;} or {@code P := ...; card P;}. */
public final class IslFrame {
  private final Cursor in;
  private String name = "";
  private final boolean counted;
  private int parentheses;

  /** Reads what stands before the set. */
  IslFrame(Cursor in) {
    this.in = in;
    Cursor ahead = in.copy();
    if (!IslWords.take(ahead).isEmpty() && ahead.accept(":=")) {
      name = IslWords.take(in);
      in.expect(":=");
    }
    counted = IslWords.accept(in, "card");
    while (in.accept("(")) {
      parentheses++;
    }
  }

  /** Tells whether a text begins as a set of isl does, and as no list of points. */
  public static boolean opensSet(String text) {
    Cursor in = IslWords.cursor(text);
    boolean counted = new IslFrame(in).counted;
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

  /** Reads what stands after the set, to the end. */
  void close() {
    for (; parentheses > 0; parentheses--) {
      in.expect(")");
    }
    if (in.accept(";") && !name.isEmpty() && in.peek() != Cursor.END) {
      IslWords.accept(in, "card");
      boolean open = in.accept("(");
      if (!IslWords.take(in).equals(name) || (open && !in.accept(")"))) {
        throw moreFollows();
      }
      in.accept(";");
    }
    if (in.peek() != Cursor.END) {
      throw moreFollows();
    }
  }

  private InvalidInputException moreFollows() {
    return in.error(
        "more follows after the set; of iscc's language, only one set is read, as in 'P := {...}; card P;'");
  }
}
