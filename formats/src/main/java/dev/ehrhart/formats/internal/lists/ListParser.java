package dev.ehrhart.formats.internal.lists;

import dev.ehrhart.formats.internal.constraints.Connectives;
import dev.ehrhart.formats.internal.tables.Titles;
import dev.ehrhart.formats.internal.text.Characters;
import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * Parses tuples and the lists of Python, Sage, Mathematica, Julia and MATLAB. Nothing is evaluated.
 */
public final class ListParser {
  private static final String OPEN = "([{";
  private static final String CLOSE = ")]}";
  private static final String STOPS = "([{)]},;=:#";
  private static final String OPERATORS = "*+-/^&|@~";
  private static final String KEYWORDS = " for while if else in lambda def ";
  private static final String POSTFIXES = " Transpose Rest Most Abs Floor Ceiling Round Tuples ";

  /** Python's mark for a dictionary whose entries become the arguments of a call. */
  private static final String UNPACKED = "**";

  private final Cursor in;
  private final Names names;
  private boolean separated;

  /** How many lists, not counting the arguments of calls, are open. */
  private int openLists;

  private ListParser(Cursor in, Names names) {
    this.in = in;
    this.names = names;
  }

  public static Node parse(Source source) {
    Cursor in = new Cursor(source.text(), 1);
    for (Line line : source.lines()) {
      if (!skipsAsTitle(line, source)) {
        break;
      }
      while (in.peek() != Cursor.END && in.line() <= line.number()) {
        in.word("");
      }
    }
    Names names = new Names();
    parse(in, names);
    return root(names, source);
  }

  /** Adds the values up to the end of the text to those that are known. */
  public static void parse(Cursor in, Names names) {
    new ListParser(in, names).items(Cursor.END, 0);
  }

  public static boolean skipsAsTitle(Line line, Source source) {
    if (!Character.isLetter(line.text().strip().charAt(0))
        || Characters.containsAny(line.text(), OPEN + CLOSE + "=")) {
      return false;
    }
    Titles.check(line.number(), line.words());
    source.fact("title on line " + line.number());
    return true;
  }

  /** Returns the value that describes the polytope. */
  public static Node root(Names names, Source source) {
    source.fact("a bracketed list");
    List<Node> items = names.result(source);
    boolean single = items.size() == 1 && items.get(0).key().isEmpty();
    // One tuple is a point, but one flat list could as well hold points on a line.
    boolean tuple =
        single
            && items.get(0).isFlat()
            && !items.get(0).isPolytope()
            && source.text().indexOf('(') >= 0;
    return single && !tuple ? items.get(0) : Node.list(1, items);
  }

  /**
   * Reads up to a closing bracket. Between numbers, semicolons end the rows of MATLAB and Julia. So
   * do line ends without a comma, except in an inner list, where NumPy wraps long rows.
   */
  private List<Node> items(char close, int depth) {
    InputLimits.checkNesting(depth, in.line());
    List<Node> rows = new ArrayList<>();
    List<Node> items = new ArrayList<>();
    boolean commas = false;
    boolean spaces = false;
    boolean semicolons = false;
    while (in.peek() != close) {
      separated = !spaces;
      Node item = item(depth);
      items.addAll(item.key().equals(UNPACKED) ? item.items() : List.of(item));
      if (depth == 0) {
        names.state(item);
      }
      if (item.isList()) {
        checkNothingApplies(item);
      }
      if (in.accept(",")) {
        commas = true;
      } else if (in.accept(";")) {
        semicolons = true;
        if (close == ']' && !item.isList()) {
          rows.add(Node.list(item.line(), items));
          items = new ArrayList<>();
        }
      } else if (depth == 0 && (Connectives.isAnd(in) || in.peek() == '.')) {
        in.take(in.peek() == '.' ? 1 : "and".length());
      } else if (close == ']'
          && openLists == 1
          && !item.isList()
          && in.peek() != close
          && in.peek() != Cursor.END
          && in.line() > item.line()) {
        rows.add(Node.list(item.line(), items));
        items = new ArrayList<>();
      } else if (in.peek() != close) {
        spaces = true;
        if (in.peek() == Cursor.END || CLOSE.indexOf(in.peek()) >= 0) {
          throw in.unexpected(depth == 0 ? "a point" : "'" + close + "'");
        }
      }
      if (depth == 0 && Connectives.isAnd(in)) {
        in.expect("and");
      }
      if (!item.isList() && commas && (spaces || (semicolons && close != ']'))) {
        throw in.error(
            "commas and other separators are mixed between numbers; write 0.5 or 1/2, not 0,5");
      }
    }
    if (depth > 0) {
      in.take(1);
    }
    if (!rows.isEmpty() && !items.isEmpty()) {
      rows.add(Node.list(items.get(0).line(), items));
    }
    return rows.isEmpty() ? items : rows;
  }

  /** Refuses a method, MATLAB's transpose, and the // of Julia and Mathematica after a list. */
  private void checkNothingApplies(Node list) {
    if (in.ahead(0) == '\'') {
      throw Names.needsEvaluating(in.line(), "a transpose");
    }
    int slash = in.ahead(0) == ' ' ? 1 : 0;
    if (in.ahead(slash) == '/' && in.ahead(slash + 1) == '/') {
      StringBuilder rest = new StringBuilder();
      for (int i = slash + 2; in.ahead(i) != '\n' && in.ahead(i) != Cursor.END; i++) {
        rest.append(in.ahead(i));
      }
      String operand = rest.toString().replace(";", "").strip();
      // After a single point, a number is more likely its index in a comment.
      if ((NumberWords.isCount(operand) && !list.isFlat()) || Titles.isIn(POSTFIXES, operand)) {
        throw Names.needsEvaluating(in.line(), Line.quote("// " + operand));
      }
    }
    if (in.peek() == '.' && Character.isLetter(in.ahead(1))) {
      throw Names.needsEvaluating(in.line(), Line.quote(in.word(STOPS)));
    }
  }

  private Node item(int depth) {
    Node value = value(depth);
    if (!value.isList() && !value.text().isEmpty() && (in.accept("=") || in.accept(":"))) {
      in.accept("=");
      Node named = value(depth);
      if (depth == 0 && in.peek() == '=') {
        throw Names.needsEvaluating(in.line(), "a chain of '='");
      }
      return named.withKey(value.text());
    }
    return value;
  }

  private Node value(int depth) {
    char next = in.peek();
    int line = in.line();
    if (OPEN.indexOf(next) >= 0) {
      openLists++;
      Node list = Node.list(line, bracketed(depth));
      openLists--;
      return list;
    }
    if (next == '"' || next == '\'') {
      return Node.atom(line, in.until(in.take(1)).strip());
    }
    String word = in.required(STOPS, "a number or a list");
    if (word.equals("...")) {
      throw in.error("'...' stands for numbers that were left out; write them all");
    }
    if (depth > 0 && word.startsWith(UNPACKED) && names.has(word.substring(UNPACKED.length()))) {
      return names.use(word.substring(UNPACKED.length()), line).withKey(UNPACKED);
    }
    boolean negated = word.startsWith("-");
    if (word.length() > (negated ? 1 : 0) && Character.isLetter(word.charAt(negated ? 1 : 0))) {
      return named(word, line, depth);
    }
    StringBuilder number = new StringBuilder(word);
    // Spaces may surround a slash and follow a sign, though not in [1 - 2].
    if (word.equals("-") && separated && NumberWords.isDigit(in.peek())) {
      number.append(in.word(STOPS));
    }
    while (number.charAt(number.length() - 1) == '/' || in.peek() == '/') {
      number.append(in.required(STOPS, "a denominator"));
    }
    String text = number.toString().replace("//", "/").replace("*^", "e");
    if (isArithmetic(text)) {
      throw Names.needsEvaluating(line, Line.quote(text));
    }
    return word.startsWith("_") ? named(word, line, depth) : Node.atom(line, text);
  }

  /** Tells 2*P, 1+2 and 1/n from -1/2 and 1e-3. */
  private static boolean isArithmetic(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (OPERATORS.indexOf(c) >= 0) {
        boolean sign = (c == '-' || c == '+') && (i == 0 || "eE/".indexOf(text.charAt(i - 1)) >= 0);
        if (!(sign || (c == '/' && i > 0)) || !NumberWords.startsNumber(text.substring(i + 1))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Reads a key, a call, or a name that stands for an earlier value. */
  private Node named(String word, int line, int depth) {
    int end = 0;
    while (end < word.length() && (OPERATORS + ".").indexOf(word.charAt(end)) < 0) {
      end++;
    }
    boolean key = in.peek() == '=' || in.peek() == ':';
    boolean call = OPEN.indexOf(in.peek()) >= 0 && !(names.has(word) && in.line() > line);
    // V.append, V*=2 and V[0] all work on a value.
    boolean changed = names.has(word.substring(0, end)) && (call || end < word.length());
    boolean computed =
        !key
            && !call
            && !Titles.isIn(" -inf -Inf -np.inf -math.inf ", word)
            && (word.startsWith("-") || Characters.containsAny(word.replace("-", ""), OPERATORS));
    if (changed || computed || (!key && Titles.isIn(KEYWORDS, word))) {
      throw Names.needsEvaluating(line, Line.quote(word));
    }
    if (call) {
      return Calls.of(word, line).apply(bracketed(depth));
    }
    return key ? Node.atom(line, word) : names.use(word, line);
  }

  private List<Node> bracketed(int depth) {
    return items(CLOSE.charAt(OPEN.indexOf(in.take(1))), depth + 1);
  }
}
