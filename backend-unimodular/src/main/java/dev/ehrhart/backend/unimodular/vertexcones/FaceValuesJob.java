package dev.ehrhart.backend.unimodular.vertexcones;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Rational;
import dev.ehrhart.backend.unimodular.costs.CostModel;
import dev.ehrhart.spi.Tally;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A coefficient at some t.
 *
 * <p>The terms of a face have unrelated denominators, but that of their sum is known. With d facets
 * and q·f_l integral, a box of side m = index shows that C^d·q^j·m^(d−1)·r_α is an integer. So the
 * terms are cut off after 64 binary places, and rounding their sum is exact.
 */
final class FaceValuesJob extends FaceJob {
  private static final long serialVersionUID = 1L;
  // Each term errs by less than one last place, and there are fewer than 2^63.
  private static final int PLACES = 64;

  private final Rational[] dilations;

  FaceValuesJob(
      NormalFan fan, Exponents exponents, Moments moments, int parts, List<Rational> dilations) {
    super(fan, exponents, moments, parts);
    this.dilations = dilations.toArray(new Rational[0]);
  }

  @Override
  String wanted() {
    return Arrays.toString(dilations);
  }

  /** The tally has a numerator for each t, times den(t)^j, and last their common denominator. */
  @Override
  public Tally run(Integer unit) {
    BigInteger[] total = zero();
    visit(unit, (cone, moments) -> add(total, face(cone, moments)));
    return Tally.empty().add(ConeKey.terms(unit).encode(), List.of(total));
  }

  List<Rational> assemble(Tally tally, Rational factor) {
    BigInteger[] total = zero();
    for (String key : tally.keys()) {
      add(total, tally.get(key).toArray(new BigInteger[0]));
    }
    List<Rational> values = new ArrayList<>();
    for (int s = 0; s < dilations.length; s++) {
      CancelledException.throwIfInterrupted();
      BigInteger denominator =
          total[dilations.length].multiply(dilations[s].denominator().pow(exponents.degree));
      values.add(
          Rational.of(
              total[s].multiply(factor.numerator()), denominator.multiply(factor.denominator())));
    }
    return values;
  }

  private BigInteger[] face(TransversalCone cone, List<BigInteger> moments) {
    int d = cone.apex.length();
    BigInteger[] sums = zero();
    BigInteger multiplier = cone.index.pow(d).shiftLeft(PLACES);
    FaceTerms.visit(
        cone,
        exponents,
        moments,
        term -> {
          CostModel.spend(
              dilations.length
                  * FaceCosts.value(
                      d, exponents.degree, term.exponents().length, cone.index.bitLength()));
          for (int s = 0; s < dilations.length; s++) {
            BigInteger q = cone.denominator.multiply(dilations[s].denominator());
            BigInteger[][] factors = new BigInteger[d][];
            for (int l = 0; l < d; l++) {
              factors[l] =
                  polynomials(
                      term.slopes().get(l).multiply(dilations[s].numerator()).negate().mod(q), q);
            }
            sums[s] =
                sums[s].add(term.sum(factors).multiply(multiplier).divide(term.denominator()));
          }
        });
    for (int s = 0; s < dilations.length; s++) {
      sums[s] = sums[s].shiftRight(PLACES - 1).add(BigInteger.ONE).shiftRight(1);
    }
    sums[dilations.length] =
        scale
            .pow(d)
            .multiply(cone.denominator.pow(exponents.degree))
            .multiply(cone.index.pow(Math.max(0, d - 1)));
    return sums;
  }

  /** Returns C·q^m·B_m(u/q)/m! for each m up to the degree. */
  private BigInteger[] polynomials(BigInteger u, BigInteger q) {
    BigInteger[] values = new BigInteger[bernoulli.length];
    for (int m = 0; m < values.length; m++) {
      BigInteger power = BigInteger.ONE;
      values[m] = bernoulli[m][m];
      for (int nu = m - 1; nu >= 0; nu--) {
        power = power.multiply(q);
        values[m] = values[m].multiply(u).add(bernoulli[nu][m].multiply(power));
      }
    }
    return values;
  }

  private BigInteger[] zero() {
    BigInteger[] fractions = new BigInteger[dilations.length + 1];
    Arrays.fill(fractions, BigInteger.ZERO);
    fractions[dilations.length] = BigInteger.ONE;
    return fractions;
  }

  /** Adds fractions without reducing them. The denominator soon holds all that come. */
  private static void add(BigInteger[] total, BigInteger[] more) {
    int last = total.length - 1;
    CostModel.spend(
        total.length * FaceCosts.product(total[last].bitLength(), more[last].bitLength()));
    BigInteger gcd = more[last].gcd(total[last].mod(more[last]));
    BigInteger up = more[last].divide(gcd);
    BigInteger over = total[last].divide(gcd);
    for (int s = 0; s < last; s++) {
      total[s] = total[s].multiply(up).add(more[s].multiply(over));
    }
    total[last] = total[last].multiply(up);
  }
}
