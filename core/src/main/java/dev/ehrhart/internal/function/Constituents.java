package dev.ehrhart.internal.function;

import dev.ehrhart.algebra.levels.LevelCounts;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.QuasiPolynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Series;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The classical quasi-polynomial, from the first terms of the series. */
final class Constituents {
  private Constituents() {}

  static QuasiPolynomial of(IntegerFunction function) {
    Series series = function.series();
    int dimension = function.degree();
    if (dimension < 0) {
      return QuasiPolynomial.of(List.of(Polynomial.of()));
    }
    BigInteger common = BigInteger.ONE;
    for (int exponent : series.denominator().keySet()) {
      common = Rationals.lcm(common, BigInteger.valueOf(exponent));
    }
    function.limits().requireCount(common, "the quasi-polynomial", "constituents");
    int period = common.intValueExact();
    // Residues are taken from 1 to the period, because the series of P° has no term for t = 0.
    List<BigInteger> values = series.expand(Math.multiplyExact(period, dimension + 1) + 1);
    Function<List<BigInteger>, List<Polynomial>> expansion =
        function.expansion(Rational.of(period), Region.CLOSED);
    Polynomial[] constituents = new Polynomial[period];
    for (int residue = 1; residue <= period; residue++) {
      CancelledException.throwIfInterrupted();
      List<Rational> coefficients = new ArrayList<>();
      for (Polynomial coefficient :
          expansion.apply(LevelCounts.fromValues(values, dimension, residue, period))) {
        coefficients.add(coefficient.at(Rational.of(residue)));
      }
      constituents[residue % period] = Polynomial.of(coefficients);
    }
    return QuasiPolynomial.of(List.of(constituents));
  }
}
