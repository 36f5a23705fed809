package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.formats.internal.text.Characters;
import dev.ehrhart.formats.internal.text.Line;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Joins the lines of a wrapped condition. */
final class Statements {
  /** For each open parenthesis, whether it holds a relation so far, and so a condition. */
  private final Deque<Boolean> open = new ArrayDeque<>();

  private String commentEnd = "";

  private Statements() {}

  /** Returns texts that are parsed one by one, and must all hold. */
  static List<Line> join(List<Line> content, Connectives connectives) {
    Statements state = new Statements();
    List<Line> statements = new ArrayList<>();
    StringBuilder pending = new StringBuilder();
    int start = 0;
    for (int i = 0; i < content.size(); i++) {
      Line line = content.get(i);
      start = pending.isEmpty() ? line.number() : start;
      pending.append(line.text());
      state.follow(line);
      Line next = i + 1 < content.size() ? content.get(i + 1) : null;
      boolean wraps = next != null && wraps(line.text(), next.text(), connectives);
      if (next == null || (!wraps && state.open.isEmpty())) {
        statements.add(new Line(start, pending.append('\n').toString()));
        pending.setLength(0);
      } else {
        // Blank lines are kept, so that an error names the right line.
        pending.append("\n".repeat(Math.max(1, next.number() - line.number())));
        pending.append(!wraps && state.startsCondition(next) ? ";" : "");
      }
    }
    return statements;
  }

  private static boolean wraps(String line, String next, Connectives connectives) {
    return "+-*/<>=".indexOf(line.charAt(line.length() - 1)) >= 0
        || (!relates(line) && "+<>=!".indexOf(next.charAt(0)) >= 0)
        || connectives.joins(line, next);
  }

  /** Between conditions in parentheses, a line end separates as it does outside. */
  private boolean startsCondition(Line next) {
    char first = next.text().charAt(0);
    if (!open.getLast() || "<>=!".indexOf(first) >= 0) {
      return false;
    }
    if (first == '+' || first == '-') {
      throw next.error(
          "ambiguous: in parentheses, this line may continue a sum or begin a condition;"
              + " end the line before it with the sign, or with 'and'");
    }
    return true;
  }

  /** Keeps track of the parentheses outside comments. */
  private void follow(Line line) {
    String text = line.text();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!commentEnd.isEmpty()) {
        if (text.startsWith(commentEnd, i)) {
          commentEnd = "";
          i++;
        }
      } else if (c == '#' || text.startsWith("//", i)) {
        if (c == '/' && mayDivide(text, i)) {
          throw line.error(
              "ambiguous: // may divide or begin a comment;"
                  + " write a single / to divide exactly, or # before a comment");
        }
        return;
      } else if (text.startsWith("/*", i) || text.startsWith("(*", i)) {
        commentEnd = c == '/' ? "*/" : "*)";
        i++;
      } else if (c == '(') {
        open.addLast(false);
      } else if (!open.isEmpty()) {
        boolean condition = "<>=".indexOf(c) >= 0 || (c == ')' && open.removeLast());
        if (condition && open.pollLast() != null) {
          open.addLast(true);
        }
      }
    }
  }

  /** Tells whether the // at an index looks like Julia's 5//2 or Python's x // 2. */
  private static boolean mayDivide(String text, int at) {
    String before = text.substring(0, at);
    String after = text.substring(at + 2);
    return (before.matches(".*[\\p{L}\\d)]") && after.matches("[-(]?\\d.*"))
        || (before.matches(".*(\\p{L}\\w*|\\))\\s*")
            && after.matches("\\s*\\d+\\s*([-+*/;,)].*)?"));
  }

  static boolean relates(String text) {
    return Characters.containsAny(text, "<>=∈");
  }
}
