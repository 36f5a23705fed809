package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import java.util.List;

/**
 * The spellings of "and" and "or" in one input. The word "or" is a variable if it stands somewhere
 * as only a variable can, as in {@code 0 <= or <= 1}; the signs || and ∨ then remain.
 */
public final class Connectives {
  private static final String OR = "or";
  private static final String AND = "and";

  private boolean orIsVariable;
  private boolean andIsVariable;
  private boolean hasOr;

  Connectives(List<Line> lines) {
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).text();
      hasOr |= text.contains("||") || text.contains("∨");
      for (int at = 0; at < text.length(); at++) {
        if (isWordAt(text, at, OR)) {
          hasOr = true;
          orIsVariable |=
              touchesOperator(text, at, OR) || isOperand(text, at, i == 0, i == lines.size() - 1);
        }
        andIsVariable |= isWordAt(text, at, AND) && touchesOperator(text, at, AND);
      }
    }
  }

  /** A word may follow a number directly, as in 2or, but not a name, as in x2or. */
  private static boolean isWordAt(String text, int at, String word) {
    if (!text.startsWith(word, at)) {
      return false;
    }
    int start = at;
    while (start > 0 && NumberWords.isDigit(text.charAt(start - 1))) {
      start--;
    }
    int end = at + word.length();
    return (start == 0 || !Symbols.isNamePart(text.charAt(start - 1)))
        && (end == text.length() || !continuesName(text.charAt(end)));
  }

  private static boolean continuesName(char c) {
    return Symbols.isNamePart(c) || c == '[';
  }

  private static boolean touchesOperator(String text, int at, String word) {
    return "+-*/<>=".indexOf(neighbour(text, at - 1, -1)) >= 0
        || "*/^<>=![".indexOf(neighbour(text, at + word.length(), 1)) >= 0;
  }

  /** Tells whether an "or" lacks a condition on one side. In "x > 1 or -x > 1" it does not. */
  private static boolean isOperand(String text, int at, boolean firstLine, boolean lastLine) {
    char before = neighbour(text, at - 1, -1);
    char after = neighbour(text, at + OR.length(), 1);
    if (after != '-' && after != Cursor.END) {
      return "+)}],;&".indexOf(after) >= 0;
    }
    return "({[,;&".indexOf(before) >= 0
        || (at > 0 && NumberWords.isDigit(text.charAt(at - 1)))
        || (firstLine && before == Cursor.END)
        || (lastLine && after == Cursor.END);
  }

  private static char neighbour(String text, int from, int step) {
    for (int i = from; i >= 0 && i < text.length(); i += step) {
      if (text.charAt(i) > ' ') {
        return text.charAt(i);
      }
    }
    return Cursor.END;
  }

  /** Tells whether the word "and" is next. */
  public static boolean isAnd(Cursor in) {
    return in.peek() == 'a'
        && in.ahead(1) == 'n'
        && in.ahead(2) == 'd'
        && (in.ahead(3) <= ' ' || in.ahead(3) == '(' || in.ahead(3) == '|');
  }

  /** Tells whether the word "or" is next, and is no variable. */
  boolean isOr(Cursor in) {
    return !orIsVariable && in.peek() == 'o' && in.ahead(1) == 'r' && !continuesName(in.ahead(2));
  }

  boolean isWord(Cursor in) {
    return isAnd(in) || isOr(in);
  }

  /** Tells whether a connective is next, at a place where an expression could begin as well. */
  boolean isNext(Cursor in) {
    return in.peek() == '&' || isOr(in) || (!andIsVariable && isAnd(in));
  }

  boolean acceptAnd(Cursor in) {
    return in.accept(isAnd(in) ? AND : "&");
  }

  boolean acceptOr(Cursor in) {
    return in.accept(isOr(in) ? OR : "||") || in.accept("∨");
  }

  /** Tells whether a connective at the end of one line, or the start of the next, joins them. */
  boolean joins(String line, String next) {
    // Without alternatives, a line end means "and" anyway.
    if (!hasOr) {
      return false;
    }
    if ((!orIsVariable && isBetween(line, next, OR))
        || (!andIsVariable && isBetween(line, next, AND))) {
      return true;
    }
    return "&∨".indexOf(line.charAt(line.length() - 1)) >= 0
        || "&∨".indexOf(next.charAt(0)) >= 0
        || (line.endsWith("||") && isBlankAt(line, line.length() - 3))
        || (next.startsWith("||") && isBlankAt(next, 2));
  }

  private static boolean isBetween(String line, String next, String word) {
    return isWordAt(line, line.length() - word.length(), word) || isWordAt(next, 0, word);
  }

  /** The bars in "|| x < 1" stand apart, and those in "||x| - 1| < 1" do not. */
  private static boolean isBlankAt(String text, int beside) {
    return beside < 0 || beside >= text.length() || text.charAt(beside) <= ' ';
  }
}
