package dev.ehrhart.plot;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepFunction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Some piecewise polynomial functions of t, which are constant or one polynomial on each cell. */
interface Quantity {
  /** Returns, for each t, the polynomial of each function on the cell of that t. */
  List<List<Polynomial>> near(List<Rational> dilations);

  /** Returns L itself. */
  static Quantity counts(Dilations source) {
    return all -> source.values().apply(all).stream().map(Quantity::constant).toList();
  }

  /** Reads H from its table. */
  static Quantity levels(StepFunction table) {
    return all -> all.stream().map(level -> constant(Rational.of(table.at(level)))).toList();
  }

  /** Returns H(ℓ) = Σ_i (−1)^i C(n + 1, i)·L(ℓ − id), where L is read as 0 if it is no count. */
  static Quantity levels(Dilations source) {
    int top = source.degree() + 1;
    Interval support = source.periods(0, top);
    return all -> {
      List<Rational> dilations = new ArrayList<>();
      List<Integer> ends = new ArrayList<>();
      for (Rational level : all) {
        for (Rational t = level; support.contains(t); t = t.subtract(source.period())) {
          dilations.add(t);
        }
        ends.add(dilations.size());
      }
      List<Rational> values = source.values().apply(dilations);
      List<List<Polynomial>> levels = new ArrayList<>();
      int start = 0;
      for (int end : ends) {
        Rational sum = Rational.ZERO;
        for (int i = 0; start + i < end; i++) {
          Rational term =
              values
                  .get(start + i)
                  .multiply(Rational.of(Rationals.binomial(BigInteger.valueOf(top), i)));
          sum = i % 2 == 0 ? sum.add(term) : sum.subtract(term);
        }
        levels.add(constant(sum));
        start = end;
      }
      return levels;
    };
  }

  private static List<Polynomial> constant(Rational value) {
    return List.of(Polynomial.of(value));
  }
}
