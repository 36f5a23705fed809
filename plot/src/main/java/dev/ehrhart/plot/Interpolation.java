package dev.ehrhart.plot;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds some coefficient functions c_k near a t from n + 1 values of L, without a table.
 *
 * <p>For every t in one cell, L(t + s) is the same polynomial F(s) at the multiples s of the
 * period. So c_k(t) is the coefficient of u^k in F(u − t). Newton's forward differences give F.
 */
final class Interpolation implements Quantity {
  private final Dilations source;
  private final List<Integer> indices;
  // The binomials C(s/d, j) as polynomials in s.
  private final List<Polynomial> basis = new ArrayList<>(List.of(Polynomial.of(Rational.ONE)));

  Interpolation(Dilations source, List<Integer> indices) {
    this.source = source;
    this.indices = indices;
    for (int j = 0; j < source.degree(); j++) {
      Polynomial factor = Polynomial.of(Rational.of(-j), source.period().inverse());
      basis.add(basis.get(j).multiply(factor).scale(Rational.of(1, j + 1)));
    }
  }

  @Override
  public List<List<Polynomial>> near(List<Rational> dilations) {
    List<List<Polynomial>> rows = new ArrayList<>();
    List<List<Rational>> values = source.along(dilations, basis.size());
    for (int i = 0; i < values.size(); i++) {
      CancelledException.throwIfInterrupted();
      if (i > 0 && values.get(i).equals(values.get(i - 1))) {
        rows.add(rows.get(i - 1));
      } else {
        Polynomial whole = through(values.get(i));
        rows.add(indices.stream().map(k -> coefficient(whole, k)).toList());
      }
    }
    return rows;
  }

  private Polynomial through(List<Rational> values) {
    Rational[] differences = values.toArray(new Rational[0]);
    Polynomial sum = Polynomial.of();
    for (int j = 0; j < differences.length; j++) {
      sum = sum.add(basis.get(j).scale(differences[j]));
      for (int i = differences.length - 1; i > j; i--) {
        differences[i] = differences[i].subtract(differences[i - 1]);
      }
    }
    return sum;
  }

  /** Returns Σ_m F_m·C(m, k)·(−t)^(m − k). */
  private static Polynomial coefficient(Polynomial whole, int k) {
    List<Rational> terms = new ArrayList<>();
    Rational factor = Rational.ONE;
    for (int m = k; m <= whole.degree(); m++) {
      terms.add(whole.coefficient(m).multiply(factor));
      factor = factor.multiply(Rational.of(-m - 1, m + 1 - k));
    }
    return Polynomial.of(terms);
  }
}
