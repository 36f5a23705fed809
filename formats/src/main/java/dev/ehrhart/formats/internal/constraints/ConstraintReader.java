package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.formats.internal.text.Characters;
import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Rows;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads constraints as people write them: {@code 0 <= x <= 1, 2x + 3y = z; y, z >= 0}. */
public final class ConstraintReader {

  /** More names would swamp the one line of a summary or a note. */
  private static final int LISTED_VARIABLES = 30;

  private final ExpressionParser expressions = new ExpressionParser();
  private final List<Condition> conditions = new ArrayList<>();

  /** The form is nonnegative, or zero. */
  private record Condition(LinearForm form, boolean equation, int line) {}

  /** Expressions with relations between them: −1 for ≤, 0 for = and 1 for ≥. */
  private record Chain(List<LinearForm> sides, List<Integer> relations) {
    LinearForm first() {
      return sides.get(0);
    }
  }

  private ConstraintReader() {}

  public static Constraints read(List<Line> lines, Source source) {
    ConstraintReader reader = new ConstraintReader();
    for (Line statement : statements(lines)) {
      reader.statement(new Cursor(statement.text(), statement.number()));
    }
    return reader.constraints(source);
  }

  /** Drops titles and enclosing brackets, and joins the lines of a wrapped constraint. */
  private static List<Line> statements(List<Line> lines) {
    List<Line> statements = new ArrayList<>();
    StringBuilder pending = new StringBuilder();
    int start = 0;
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).text().strip();
      if (isEnclosed(lines)) {
        text = i == 0 ? text.substring(1) : text;
        text = i == lines.size() - 1 ? text.substring(0, text.length() - 1) : text;
      }
      text = text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
      boolean relates = Characters.containsAny(text, "<>=");
      if (text.isEmpty() || (!relates && (text.endsWith(":") || (i == 0 && isProse(text))))) {
        continue;
      }
      start = pending.isEmpty() ? lines.get(i).number() : start;
      pending.append(text).append('\n');
      boolean unfinished =
          !relates
              && i + 1 < lines.size()
              && "+<>=".indexOf(lines.get(i + 1).text().strip().charAt(0)) >= 0;
      if (!unfinished && "+-*/=".indexOf(text.charAt(text.length() - 1)) < 0) {
        statements.add(new Line(start, pending.toString()));
        pending.setLength(0);
      }
    }
    statements.add(new Line(start, pending.toString()));
    return statements;
  }

  private static boolean isProse(String text) {
    return Character.isLetter(text.charAt(0))
        && text.contains(" ")
        && !Characters.containsAny(text, "+-*/,");
  }

  private static boolean isEnclosed(List<Line> lines) {
    String first = lines.get(0).text();
    String last = lines.get(lines.size() - 1).text();
    return (first.startsWith("{") && last.endsWith("}"))
        || (first.startsWith("[") && last.endsWith("]"));
  }

  private void statement(Cursor in) {
    while (in.peek() != Cursor.END) {
      if (ExpressionParser.isAnd(in)) {
        in.expect("and");
      } else if (!in.accept(";") && !in.accept("&")) {
        commaList(in);
        if (in.peek() != Cursor.END && ";&".indexOf(in.peek()) < 0 && !ExpressionParser.isAnd(in)) {
          throw in.unexpected("the end of the constraint");
        }
      }
    }
  }

  /** Reads chains with commas between them. In {@code x, y >= 0}, x shares what follows y. */
  private void commaList(Cursor in) {
    List<LinearForm> sharing = new ArrayList<>();
    Chain previous = null;
    do {
      boolean betweenDigits =
          in.ahead(-1) == ','
              && NumberWords.isDigit(in.ahead(-2))
              && NumberWords.isDigit(in.ahead(0));
      Chain chain = chain(in);
      boolean alone = previous == null && sharing.isEmpty() && in.peek() != ',';
      if ((!alone && chain.sides.stream().allMatch(LinearForm::isConstant))
          || (betweenDigits && !(sharing.isEmpty() && pointApart(previous, chain)))) {
        throw in.error(
            "ambiguous: write decimals with a point, as in 1.5, and a space after a comma that"
                + " separates constraints");
      }
      if (chain.relations.isEmpty()) {
        sharing.add(chain.first());
        continue;
      }
      checkUnambiguous(previous, chain, !sharing.isEmpty(), in);
      sharing.add(chain.first());
      for (LinearForm first : sharing) {
        add(first, chain, in.line());
      }
      sharing.clear();
      previous = chain;
    } while (in.accept(",") && in.peek() != Cursor.END);
    if (!sharing.isEmpty()) {
      throw in.unexpected("a relation (<=, >= or =)");
    }
  }

  /** The comma in x>=0,2x<=3 is no decimal comma, as nobody chains ≥ with ≤. */
  private static boolean pointApart(@Nullable Chain previous, Chain chain) {
    return previous != null
        && !chain.relations.isEmpty()
        && previous.relations.get(previous.relations.size() - 1) * chain.relations.get(0) < 0;
  }

  private static void checkUnambiguous(
      @Nullable Chain previous, Chain chain, boolean shared, Cursor in) {
    if (shared && chain.first().isConstant()) {
      throw in.error("an expression before a comma has no relation");
    }
    boolean opensRange =
        previous != null
            && previous.sides.size() == 2
            && previous.first().isConstant()
            && previous.relations.get(0) != 0;
    if (opensRange && (shared || chain.sides.size() == 2) && !chain.first().isConstant()) {
      throw in.error(
          "in '0 <= x, y <= 1' the bounds may hold for one variable each or for both;"
              + " write '0 <= x; y <= 1' or '0 <= x <= 1; 0 <= y <= 1'");
    }
  }

  private Chain chain(Cursor in) {
    Chain chain = new Chain(new ArrayList<>(), new ArrayList<>());
    chain.sides.add(expressions.parse(in));
    while ("<>=!".indexOf(in.peek()) >= 0) {
      chain.relations.add(relation(in));
      chain.sides.add(expressions.parse(in));
    }
    return chain;
  }

  private static int relation(Cursor in) {
    if (in.accept("<=") || in.accept("=<")) {
      return -1;
    }
    if (in.accept(">=") || in.accept("=>")) {
      return 1;
    }
    if (in.accept("==") || in.accept("=")) {
      return 0;
    }
    if (in.accept("!") || in.accept("<>")) {
      throw in.error("'not equal' does not describe a polytope");
    }
    throw in.error(
        "a strict inequality does not describe a closed polytope;"
            + " write <= or >=. For integers at t = 1, i < 10 is i <= 9;"
            + " --interior makes every inequality strict");
  }

  private void add(LinearForm first, Chain chain, int line) {
    for (int i = 0; i < chain.relations.size(); i++) {
      LinearForm left = i == 0 ? first : chain.sides.get(i);
      LinearForm right = chain.sides.get(i + 1);
      int relation = chain.relations.get(i);
      LinearForm form = relation < 0 ? right.minus(left, line) : left.minus(right, line);
      conditions.add(new Condition(form, relation == 0, line));
      InputLimits.checkEntries((long) conditions.size() * expressions.variableCount());
    }
  }

  private Constraints constraints(Source source) {
    List<String> names = new ArrayList<>(expressions.variables());
    if (names.isEmpty()) {
      throw new InvalidInputException("there is no constraint with a variable");
    }
    InputLimits.checkEntries((long) conditions.size() * names.size());
    names.sort(ConstraintReader::compareNames);
    Map<String, Integer> columns = new HashMap<>();
    for (String name : names) {
      columns.put(name, columns.size());
    }
    List<Constraint> constraints = new ArrayList<>();
    for (Condition condition : conditions) {
      LinearForm form = condition.form;
      constraints.add(
          Rows.constraint(form.row(columns, condition.line), form.constant(), condition.equation));
    }
    source.fact("variables " + listed(names));
    noteProducts(names, source);
    noteMissingBounds(names, columns, source);
    return Constraints.of(names.size(), constraints).withVariables(names);
  }

  private static String listed(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(names.size(), LISTED_VARIABLES)))
        + (names.size() > LISTED_VARIABLES ? ", ..." : "");
  }

  private void noteProducts(List<String> names, Source source) {
    List<String> products = new ArrayList<>();
    for (String name : names) {
      if (expressions.looksLikeProduct(name)) {
        products.add(name);
      }
    }
    if (!products.isEmpty()) {
      source.note(
          "read as one variable, not as a product, which would not be linear: " + listed(products));
    }
  }

  /** Names the variables that no constraint opposes: they may have been meant as parameters. */
  private void noteMissingBounds(List<String> names, Map<String, Integer> columns, Source source) {
    boolean[] below = new boolean[names.size()];
    boolean[] above = new boolean[names.size()];
    for (Condition condition : conditions) {
      Point row = condition.form.row(columns, condition.line);
      for (int i = 0; i < names.size(); i++) {
        int sign = row.get(i).signum();
        below[i] |= sign > 0 || (sign < 0 && condition.equation);
        above[i] |= sign < 0 || (sign > 0 && condition.equation);
      }
    }
    List<String> open = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (!below[i] || !above[i]) {
        open.add(names.get(i));
      }
    }
    if (!open.isEmpty()) {
      source.note("every name is a variable, and a bound is missing for " + listed(open));
    }
  }

  /** Orders alphabetically, but with x2 before x10. */
  private static int compareNames(String a, String b) {
    int order = stem(a).compareTo(stem(b));
    order = order != 0 ? order : Integer.compare(a.length(), b.length());
    return order != 0 ? order : a.compareTo(b);
  }

  private static String stem(String name) {
    int end = name.length();
    while (NumberWords.isDigit(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(0, end);
  }
}
