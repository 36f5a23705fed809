package dev.ehrhart.tck.reference;

import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.internal.check.Arithmetic;
import dev.ehrhart.internal.check.Claim;
import dev.ehrhart.internal.check.PlainCount;
import dev.ehrhart.internal.check.Range;
import dev.ehrhart.internal.check.Tabulation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * H and the pieces of a polytope, from its lattice points alone. A plain count gives L on the first
 * n + 1 periods; H is its (n + 1)-th difference, and each piece interpolates n + 1 of its values.
 */
final class PlainFunction {
  private final Region region;
  private final int n;
  private final Rational period;
  private final StepFunction counts;

  private PlainFunction(Polytope hull, Region region) {
    this.region = region;
    n = hull.dimension();
    period = hull.period();
    counts = PlainCount.upTo(hull, region, periods(n + 1)).counts();
  }

  static Tabulation of(Polytope hull, Region region) {
    PlainFunction plain = new PlainFunction(hull, region);
    return new Tabulation(region, plain.n, plain.period, plain.levels(), plain.pieces());
  }

  /** H(ℓ) = Σ_i (−1)^i·C(n + 1, i)·L(ℓ − id), on [0, (n + 1)d) for P and (0, (n + 1)d] for P°. */
  private StepFunction levels() {
    boolean closed = region == Region.CLOSED;
    Rational down = Rational.ONE.negate();
    StepFunction.Builder levels = StepFunction.builder();
    for (int i = 0; i <= n; i++) {
      Rational shift = periods(i);
      BigInteger factor = down.pow(i).multiply(Arithmetic.choose(n + 1, i)).numerator();
      for (StepFunction.Step step : counts.steps()) {
        Interval on = step.interval();
        Range range = new Range(periods(n + 1));
        range.keep(Rational.ONE, shift, !closed);
        range.keep(down, periods(n + 1).negate(), closed);
        range.keep(Rational.ONE, on.from().add(shift), !on.includesFrom());
        range.keep(down, on.to().add(shift).negate(), !on.includesTo());
        range.interval().ifPresent(moved -> levels.add(moved, factor.multiply(step.value())));
      }
    }
    return levels.build();
  }

  /** Joins the remainders, in [0, d) or (−d, 0], that are neighbours and have equal values. */
  private List<Piece> pieces() {
    Rational start = region == Region.CLOSED ? Rational.ZERO : period.negate();
    List<Rational> cuts = new ArrayList<>(List.of(start, start.add(period)));
    PlainCount.ends(counts).forEach(end -> cuts.add(start.add(end.mod(period))));
    // A cut at each even index, and a remainder from between two cuts at each odd one.
    List<Rational> remainders = Claim.withMidpoints(cuts);
    int first = region == Region.CLOSED ? 0 : 1;
    int end = first + remainders.size() - 1;
    List<Piece> pieces = new ArrayList<>();
    while (first < end) {
      List<Rational> values = values(remainders.get(first));
      int last = first;
      while (last + 1 < end && values(remainders.get(last + 1)).equals(values)) {
        last++;
      }
      Interval interval =
          Interval.of(
              remainders.get(first - first % 2),
              first % 2 == 0,
              remainders.get(last + last % 2),
              last % 2 == 0);
      pieces.add(Piece.of(interval, coefficients(interpolate(values))));
      first = last + 1;
    }
    return List.copyOf(pieces);
  }

  private List<Rational> values(Rational remainder) {
    return IntStream.rangeClosed(0, n)
        .mapToObj(j -> Rational.of(counts.at(remainder.add(node(j)))))
        .toList();
  }

  /** Returns the f with f(t − r) = L(t), by Lagrange's formula. */
  private Polynomial interpolate(List<Rational> values) {
    Polynomial sum = Polynomial.of();
    for (int j = 0; j <= n; j++) {
      Polynomial term = Polynomial.of(values.get(j));
      for (int i = 0; i <= n; i++) {
        if (i != j) {
          Rational slope = periods(j - i).inverse();
          term = term.multiply(Polynomial.of(node(i).negate().multiply(slope), slope));
        }
      }
      sum = sum.add(term);
    }
    return sum;
  }

  /** The coefficient of t^k in f(t − r) is c_k(r) = Σ_m f_(k+m)·C(k + m, k)·(−r)^m. */
  private List<Polynomial> coefficients(Polynomial f) {
    List<Polynomial> coefficients = new ArrayList<>();
    for (int k = 0; k <= n; k++) {
      List<Rational> c = new ArrayList<>();
      for (int m = 0; k + m <= n; m++) {
        Rational size = f.coefficient(k + m).multiply(Arithmetic.choose(k + m, k));
        c.add(m % 2 == 0 ? size : size.negate());
      }
      coefficients.add(Polynomial.of(c));
    }
    return coefficients;
  }

  /** Returns the j-th t − r at which L is a count. For P° that needs t &gt; 0. */
  private Rational node(int j) {
    return periods(region == Region.CLOSED ? j : j + 1);
  }

  private Rational periods(int count) {
    return period.multiply(Rational.of(count));
  }
}
