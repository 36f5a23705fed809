package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.Line;
import java.util.List;

/**
 * The assignments of a program such as Mathematica's {@code m = 12; c = (x == y) && (y <= m)}. A
 * single = is an equation, unless the input gives a name to a condition.
 */
final class Assignments {
  private final boolean program;
  private boolean named;

  private Assignments(boolean program) {
    this.program = program;
  }

  static Assignments in(List<Line> statements) {
    for (Line statement : statements) {
      for (String part : statement.text().split(";", -1)) {
        Cursor in = Cursor.withHashComments(part);
        if (!target(in).isEmpty() && (ClauseParser.opensCondition(in) || isComparison(in))) {
          return new Assignments(true);
        }
      }
    }
    return new Assignments(false);
  }

  /** Tells whether == comes before anything that could end an equation. */
  private static boolean isComparison(Cursor in) {
    while (in.peek() != Cursor.END && "<>=!,&|".indexOf(in.peek()) < 0) {
      String word = in.word("<>=!,&|");
      if (Connectives.isKeyword(word)) {
        return false;
      }
      in.take(word.isEmpty() ? 1 : 0);
    }
    return in.accept("==");
  }

  /** Takes "name =" or "name :=", and returns the name, or nothing if something else is next. */
  private static String target(Cursor in) {
    String name = in.word(":=");
    boolean assigns = (in.accept("=") || in.accept(":=")) && "=<>".indexOf(in.ahead(0)) < 0;
    return assigns
            && !name.isEmpty()
            && Character.isLetter(name.charAt(0))
            && name.chars().allMatch(c -> Symbols.isNamePart((char) c))
        ? name
        : "";
  }

  /**
   * Takes a whole assignment of a number, and tells whether there was one. Of the assignment of a
   * condition it takes only the name.
   */
  boolean acceptNumber(Cursor in, ExpressionParser expressions) {
    if (!program || target(in.copy()).isEmpty()) {
      return false;
    }
    String name = target(in);
    Cursor ahead = in.copy();
    while ("<>=;\0".indexOf(ahead.peek()) < 0) {
      ahead.take(1);
    }
    if ("<>=".indexOf(ahead.peek()) >= 0) {
      if (named) {
        throw in.error("ambiguous: a second assignment names conditions; keep just one");
      }
      named = true;
      return false;
    }
    LinearForm value = expressions.side(in);
    if (!value.isConstant()) {
      throw in.error(
          "the assignment to "
              + Line.quote(name)
              + " would need evaluating; write its value into the conditions");
    }
    expressions.define(Symbols.canonical(name), value.constant(), in);
    return true;
  }
}
