package dev.ehrhart.formats.internal.scripts;

import dev.ehrhart.formats.internal.lists.Names;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits a Python or Sage session into the statements that were typed and the text that was
 * printed. Each is a {@link Line} that may hold several lines, without prompts and comments.
 */
final class Transcript {
  /** The name that a statement assigns to, and the rest of it. */
  static final Pattern ASSIGNMENT = Pattern.compile("(?s)(\\w++)\\s*+=(?!=)\\s*+(.*+)");

  private static final Pattern PROMPT =
      Pattern.compile(
          "\\s*+(?:(?<typed>sage:|>>>|In ?\\[[ \\d*]*+]:|\\.{3,4}:|\\.{3}(?= |$))"
              + "|Out ?\\[\\d++]:)");
  private static final Pattern BANNER =
      Pattern.compile("[┌│└┏┃┗]|I?Python \\d|Type [\"']|\\[(GCC|Clang) |Tip: ");
  private static final Pattern CHANGE =
      Pattern.compile(
          "[A-Za-z_][\\w.]*+(\\[[^]]*+])*+\\s*+[-+*/&|@]?=(?!=)|[A-Za-z_]\\w*+\\.\\w++\\(");

  /** What Sage says about a polyhedron or a list of points, beside the numbers. */
  private static final Pattern REMARK =
      Pattern.compile("A \\d++-dimensional polyhedron in .*+|in \\d++-d lattice \\w++");

  private final List<Line> statements = new ArrayList<>();
  private final StringBuilder output = new StringBuilder();
  private final StringBuilder pending = new StringBuilder();
  private int outputLine;
  private int pendingLine;
  private int depth;
  private boolean printing;

  Transcript(String text) {
    boolean prompted = false;
    int number = 0;
    for (String raw : text.split("\n", -1)) {
      number++;
      Matcher prompt = PROMPT.matcher(raw);
      // Dots may also stand for rows that were left out, which must not vanish.
      boolean gap = !prompted || printing || (depth > 0 && raw.strip().equals("..."));
      boolean marked = prompt.lookingAt() && !(gap && "...".equals(prompt.group("typed")));
      boolean typed = marked && prompt.group("typed") != null;
      String line = raw.substring(marked ? prompt.end() : 0).strip();
      prompted |= typed;
      if (marked && !typed) {
        printing = true;
      } else if (typed || CHANGE.matcher(line).lookingAt()) {
        printing = false;
      }
      if (REMARK.matcher(line).matches()) {
        checkBounded(line, number);
        print("", number);
      } else if (printing || (!typed && statements.isEmpty() && SageOutput.isIn(line))) {
        printing = true;
        print(line, number);
      } else if (!isComment(line) && (prompted || !BANNER.matcher(line).lookingAt())) {
        type(line, number);
        printing = prompted && pending.isEmpty() && mayPrint();
      } else if (!pending.isEmpty()) {
        pending.append('\n');
      }
    }
    endStatement();
  }

  List<Line> statements() {
    return statements;
  }

  /** Returns what was printed after the last statement. */
  Line output() {
    return new Line(outputLine, output.toString());
  }

  private static boolean isComment(String line) {
    return line.startsWith("% ") || line.startsWith("// ") || line.startsWith("%matplotlib");
  }

  private static void checkBounded(String remark, int line) {
    if (remark.contains(" ray") || remark.contains(" line")) {
      throw Line.error(line, "with a ray or a line, the polyhedron is unbounded");
    }
  }

  /** An assignment or an import prints nothing, so what follows it was typed, prompt or not. */
  private boolean mayPrint() {
    if (statements.isEmpty()) {
      return false;
    }
    String last = statements.get(statements.size() - 1).text();
    return !ASSIGNMENT.matcher(last).matches()
        && !last.startsWith("(")
        && !last.contains("import ");
  }

  private void print(String line, int number) {
    outputLine = output.isEmpty() ? number : outputLine;
    output.append(line).append('\n');
  }

  private void type(String line, int number) {
    char quote = 0;
    for (int i = 0; i < line.length() && (quote != 0 || line.charAt(i) != '#'); i++) {
      char c = line.charAt(i);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || (c == '\'' && (i == 0 || !NumberWords.isDigit(line.charAt(i - 1))))) {
        quote = c;
      } else if (c == '%' || line.startsWith("//", i)) {
        // Lists of other languages have these as comments and fractions, but here 1//2 is 0.
        throw Names.needsEvaluating(number, c == '%' ? "Python's '%'" : "Python's '//'");
      } else if (c == ';' && depth == 0) {
        endStatement();
        continue;
      } else {
        depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      }
      pendingLine = pending.isEmpty() ? number : pendingLine;
      pending.append(c);
    }
    if (!pending.isEmpty() && pending.charAt(pending.length() - 1) == '\\') {
      pending.setCharAt(pending.length() - 1, '\n');
    } else if (depth > 0 || (line.endsWith("=") && !pending.isEmpty())) {
      pending.append('\n');
    } else {
      endStatement();
    }
  }

  private void endStatement() {
    String text = pending.toString().strip();
    if (!text.isEmpty()) {
      statements.add(new Line(pendingLine, text));
      output.setLength(0);
    }
    pending.setLength(0);
  }
}
