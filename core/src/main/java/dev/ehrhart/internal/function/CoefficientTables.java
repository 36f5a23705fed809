package dev.ehrhart.internal.function;

import dev.ehrhart.algebra.levels.Breakpoints;
import dev.ehrhart.algebra.levels.Cells;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.CoefficientFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.PeriodicPolynomial;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.spi.ConeCounter;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Tabulates one c_k: as a row of the whole table, or from its own closed form if that is cheaper.
 */
public final class CoefficientTables {
  private static final String ROW = "a row of the table";

  private CoefficientTables() {}

  public static void fromTable(CoefficientTable asked, Offers offers) {
    IntegerFunction function = asked.function;
    Function<PieceTable, CoefficientFunction> row =
        table -> Coefficient.of(table, asked.formula.k(), function, asked.window == null);
    if (asked.isWhole()) {
      offers.add(asked, function.viaTable(ROW, row));
    } else {
      Interval window = asked.range();
      offers.add(
          asked,
          function.via(
              ROW,
              PieceTable.samples(function, window),
              values -> row.apply(PieceTable.of(function, window, values))));
    }
  }

  public static void fromFormula(CoefficientTable asked, Offers offers) {
    if (offers.choices().has(ConeCounter.class) || offers.choices().allowsShortcuts()) {
      offers.add(
          asked,
          Route.via("its own closed form", asked.formula, formula -> tabulate(asked, formula)));
    }
  }

  private static Coefficient tabulate(CoefficientTable asked, PeriodicPolynomial formula) {
    IntegerFunction function = asked.function;
    Set<Rational> rates = new HashSet<>(Set.of(function.period().inverse()));
    formula
        .terms()
        .keySet()
        .forEach(powers -> powers.keySet().forEach(slope -> rates.add(slope.abs())));
    Breakpoints breakpoints = Breakpoints.ofRates(rates);
    Interval range = asked.range();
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
