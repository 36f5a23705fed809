package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses conditions. From the loosest to the tightest, they are joined by semicolons, "or", "and"
 * and commas. People read a comma both as looser and as tighter than "or", so that mix is refused.
 * Nothing is parsed twice: a parenthesis holds a condition exactly if it holds a relation.
 */
final class ClauseParser {
  private final Connectives connectives;
  private final ExpressionParser expressions;
  private final Assignments assignments;
  private long rows;
  private long terms;
  private int doubtfulChain;

  ClauseParser(Connectives connectives, ExpressionParser expressions, Assignments assignments) {
    this.assignments = assignments;
    this.connectives = connectives;
    this.expressions = expressions;
  }

  /** Returns the number of comparisons so far, plus the rows that absolute values stand for. */
  long rows() {
    return rows + expressions.absoluteValues().rows();
  }

  /** Returns the line of a chain that may be two constraints, or 0. */
  int doubtfulChain() {
    return doubtfulChain;
  }

  Clause parse(Line statement) {
    Cursor in = new Cursor(statement.text(), statement.number());
    Clause clause = sequence(in, 0);
    if (in.peek() != Cursor.END) {
      connectives.checkNoneIsNext(in);
      throw in.unexpected("the end of the constraint");
    }
    return clause;
  }

  private Clause sequence(Cursor in, int depth) {
    InputLimits.checkNesting(depth, in.line());
    List<Clause> members = new ArrayList<>();
    do {
      skipAnds(in);
      if (!isOver(in) && !(depth == 0 && assignments.acceptNumber(in, expressions))) {
        members.add(alternatives(in, depth));
      }
    } while (in.accept(";"));
    return Clause.allOf(members);
  }

  private Clause alternatives(Cursor in, int depth) {
    List<Clause> members = new ArrayList<>();
    boolean commas = false;
    do {
      List<Clause> factors = new ArrayList<>();
      do {
        List<Clause> listed = commaList(in, depth);
        commas |= listed.size() > 1;
        factors.addAll(listed);
      } while (skipAnds(in) && !isOver(in));
      members.add(Clause.allOf(factors));
    } while (connectives.acceptOr(in));
    if (commas && members.size() > 1) {
      throw in.error(
          "ambiguous: 'a, b or c' may mean 'a; b or c' or '(a and b) or c'; write one of these");
    }
    return Clause.anyOf(members);
  }

  private boolean skipAnds(Cursor in) {
    boolean found = false;
    while (connectives.acceptAnd(in)) {
      found = true;
    }
    return found;
  }

  private static boolean isOver(Cursor in) {
    return in.peek() == Cursor.END || in.peek() == ';' || in.peek() == ')';
  }

  /** Reads conditions with commas between them. In {@code x, y >= 0}, x shares what follows y. */
  private List<Clause> commaList(Cursor in, int depth) {
    List<Clause> listed = new ArrayList<>();
    List<LinearForm> sharing = new ArrayList<>();
    Chain previous = null;
    do {
      boolean betweenDigits =
          in.ahead(-1) == ','
              && NumberWords.isDigit(in.ahead(-2))
              && NumberWords.isDigit(in.ahead(0));
      boolean negated = sharing.isEmpty() && acceptNot(in);
      if (sharing.isEmpty() && opensCondition(in)) {
        in.expect("(");
        Clause inner = sequence(in, depth + 1);
        listed.add(negated ? inner.negate() : inner);
        in.expect(")");
        previous = null;
        continue;
      }
      Chain chain = Chain.parse(in, expressions);
      doubtfulChain = chain.mayBeTwo() ? in.line() : doubtfulChain;
      boolean alone = previous == null && sharing.isEmpty() && in.peek() != ',';
      if ((!alone && chain.isConstant())
          || (betweenDigits && !(sharing.isEmpty() && pointApart(previous, chain)))) {
        throw in.error(
            "ambiguous: write decimals with a point, as in 1.5, and a space after a comma that"
                + " separates constraints");
      }
      sharing.add(chain.first());
      if (chain.signs().isEmpty() && Domain.isNext(in)) {
        listed.add(Domain.read(in, sharing));
        sharing.clear();
        previous = null;
      } else if (!chain.signs().isEmpty()) {
        checkUnambiguous(previous, chain, sharing.size() > 1, in);
        listed.add(comparisons(sharing, chain, in.line()));
        sharing.clear();
        previous = chain;
      }
    } while (acceptComma(in));
    if (!sharing.isEmpty()) {
      connectives.checkNoneIsNext(in);
      throw Chain.missingRelation(in);
    }
    return listed;
  }

  /** Takes a comma, and tells whether the list goes on after it. */
  private boolean acceptComma(Cursor in) {
    return in.accept(",") && !isOver(in) && !connectives.isNext(in);
  }

  /** Takes a negation, but only before a condition in parentheses. */
  private static boolean acceptNot(Cursor in) {
    for (String not : List.of("not", "!", "¬")) {
      Cursor ahead = in.copy();
      if (ahead.accept(not) && opensCondition(ahead)) {
        return in.accept(not);
      }
    }
    return false;
  }

  static boolean opensCondition(Cursor at) {
    if (at.peek() != '(') {
      return false;
    }
    Cursor in = at.copy();
    int depth = 0;
    do {
      char next = in.take(1).charAt(0);
      if ("<>=".indexOf(next) >= 0) {
        return true;
      }
      depth += (next == '(' ? 1 : 0) - (next == ')' ? 1 : 0);
    } while (depth > 0 && in.peek() != Cursor.END);
    return false;
  }

  /** The comma in x>=0,2x<=3 is no decimal comma, as nobody chains ≥ with ≤. */
  private static boolean pointApart(@Nullable Chain previous, Chain chain) {
    return previous != null
        && !chain.signs().isEmpty()
        && previous.direction(previous.signs().size() - 1) * chain.direction(0) < 0;
  }

  private static void checkUnambiguous(
      @Nullable Chain previous, Chain chain, boolean shared, Cursor in) {
    if (shared && chain.first().isConstant()) {
      throw in.error("an expression before a comma has no relation");
    }
    boolean opensRange =
        previous != null
            && previous.sides().size() == 2
            && previous.first().isConstant()
            && previous.direction(0) != 0;
    if (opensRange && (shared || chain.sides().size() == 2) && !chain.first().isConstant()) {
      throw in.error(
          "in '0 <= x, y <= 1' the bounds may hold for one variable each or for both;"
              + " write '0 <= x; y <= 1' or '0 <= x <= 1; 0 <= y <= 1'");
    }
  }

  /** Applies a chain to each of the expressions that share its first place. */
  private Clause comparisons(List<LinearForm> firsts, Chain chain, int line) {
    List<Clause> members = new ArrayList<>();
    for (LinearForm first : firsts) {
      for (int i = 0; i < chain.signs().size(); i++) {
        LinearForm left = i == 0 ? first : chain.sides().get(i);
        LinearForm right = chain.sides().get(i + 1);
        LinearForm form =
            chain.direction(i) < 0 ? right.minus(left, line) : left.minus(right, line);
        members.add(expressions.absoluteValues().compare(form, chain.relation(i), line));
        rows++;
        terms += form.coefficients().size() + 1;
        InputLimits.checkEntries(rows() + terms);
      }
    }
    return Clause.allOf(members);
  }
}
