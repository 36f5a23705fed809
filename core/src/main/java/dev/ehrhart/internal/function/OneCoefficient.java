package dev.ehrhart.internal.function;

import dev.ehrhart.algebra.levels.Breakpoints;
import dev.ehrhart.algebra.levels.Cells;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.CoefficientFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.PeriodicPolynomial;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.questions.SetCoefficientFormula;
import dev.ehrhart.spi.internal.Budget;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tabulates one c_k: as a row of the whole table, or from its own closed form if that is cheaper.
 */
final class OneCoefficient {
  // A table that is planned within so many steps, and takes at most this long, has no rival.
  private static final double FIRST_STEPS = 3e8;
  private static final double QUICK_SECONDS = 0.3;

  private final IntegerFunction function;
  private final SetCoefficientFormula question;
  private final @Nullable Interval window;

  OneCoefficient(
      IntegerFunction function, SetCoefficientFormula question, @Nullable Interval window) {
    requireIndex(question.k());
    this.function = function;
    this.question = question;
    this.window = window;
  }

  static void requireIndex(int k) {
    if (k < 0) {
      throw new InvalidInputException("there is no coefficient c_" + k + ": the index starts at 0");
    }
  }

  /** Takes the question that gives the table of a whole period, unless values do. */
  CoefficientFunction find(
      @Nullable Question<?> wholeTable, Supplier<CoefficientFunction> fromTable) {
    Planner planner = function.planner();
    if (planner.resumesVersionOne()) {
      return fromTable.get();
    }
    double table = seconds(FIRST_STEPS, () -> tableQuestion(wholeTable));
    if (table <= QUICK_SECONDS) {
      return fromTable.get();
    }
    double steps =
        Math.max(
            FIRST_STEPS,
            Math.min(table, function.limits().maxSeconds()) * Budget.STEPS_PER_SECOND / 2);
    double own = seconds(steps, () -> question);
    if (own > QUICK_SECONDS && Double.isInfinite(table) && Double.isFinite(own)) {
      // The table may only have needed more steps, for a hull that is now known.
      table = seconds(FIRST_STEPS + own * Budget.STEPS_PER_SECOND, () -> tableQuestion(wholeTable));
    }
    if (own >= table) {
      return fromTable.get();
    }
    try {
      return tabulate(planner.answer(question));
    } catch (LimitExceededException tooLong) {
      return fromTable.get();
    }
  }

  private Question<?> tableQuestion(@Nullable Question<?> wholeTable) {
    if (isWhole() && wholeTable != null) {
      function
          .limits()
          .requireCount(
              function.discontinuities().pieceBound(function.period()), "the function", "pieces");
      return wholeTable;
    }
    return function.question(PieceTable.samples(function, range()));
  }

  private double seconds(double steps, Supplier<Question<?>> asked) {
    try {
      return new Budget(steps)
          .attempt(() -> function.planner().seconds(asked.get()))
          .orElse(Double.POSITIVE_INFINITY);
    } catch (LimitExceededException refused) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private boolean isWhole() {
    return window == null || PieceTable.coversPeriod(window, function.period());
  }

  private Interval range() {
    return window == null || isWhole()
        ? PieceTable.remainders(function.period(), function.region())
        : window;
  }

  private Coefficient tabulate(PeriodicPolynomial formula) {
    Set<Rational> rates = new HashSet<>(Set.of(function.period().inverse()));
    formula
        .terms()
        .keySet()
        .forEach(powers -> powers.keySet().forEach(slope -> rates.add(slope.abs())));
    Breakpoints breakpoints = Breakpoints.ofRates(rates);
    Interval range = range();
    function
        .limits()
        .requireCount(
            breakpoints.countBetween(range.from(), range.to()), "the coefficient", "pieces");
    Coefficient row = new Coefficient(function);
    for (Interval run : PieceTable.remaindersOf(range, function.period(), function.region())) {
      Cells cells = breakpoints.cells(run);
      List<Rational> samples = cells.samples(Rational.ONE, 1);
      for (int cell = 0; cell < cells.size(); cell++) {
        row.append(cells.span(cell, cell), near(samples.get(cell), formula), cell > 0);
      }
    }
    return row;
  }

  /** On the cell of a sample, {s·t} is s·r less a constant. */
  private static Polynomial near(Rational sample, PeriodicPolynomial formula) {
    Polynomial sum = Polynomial.of();
    for (Map.Entry<Map<Rational, Integer>, Rational> term : formula.terms().entrySet()) {
      CancelledException.throwIfInterrupted();
      Polynomial product = Polynomial.of(term.getValue());
      for (Map.Entry<Rational, Integer> power : term.getKey().entrySet()) {
        Rational slope = power.getKey();
        Polynomial fraction =
            Polynomial.of(Rational.of(slope.multiply(sample).floor().negate()), slope);
        for (int i = 0; i < power.getValue(); i++) {
          product = product.multiply(fraction);
        }
      }
      sum = sum.add(product);
    }
    return sum;
  }
}
