package dev.ehrhart.internal.check;

import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.StepFunction;
import java.util.ArrayList;
import java.util.List;

/** A whole function: its step function H, and the pieces of one period. */
public record Tabulation(
    Region region, int dimension, Rational period, StepFunction levels, List<Piece> pieces)
    implements Claim {

  /** Computes everything now. */
  public static Tabulation of(EhrhartFunction function) {
    return new Tabulation(
        function.region(),
        function.polytope().dimension(),
        function.polytope().period(),
        function.levels(),
        List.copyOf(function.pieces()));
  }

  @Override
  public boolean covers(Rational t) {
    return true;
  }

  /** Returns Σ c_k(r)·t^k. */
  @Override
  public Rational at(Rational t) {
    Rational r = region == Region.CLOSED ? t.mod(period) : t.negate().mod(period).negate();
    return Polynomial.of(pieceAt(r).coefficients().stream().map(c -> c.at(r)).toList()).at(t);
  }

  /** Returns the ends of the pieces over n + 1 periods, which determine each polynomial. */
  @Override
  public List<Rational> breakpoints() {
    List<Rational> ends = new ArrayList<>();
    int first = region == Region.CLOSED ? 0 : 1;
    for (int q = first; q <= first + Math.max(0, dimension); q++) {
      Rational shift = period.multiply(Rational.of(q));
      for (Piece piece : pieces) {
        ends.add(piece.interval().from().add(shift));
        ends.add(piece.interval().to().add(shift));
      }
    }
    return ends;
  }

  /**
   * Returns c_n(0), which is the volume: at the multiples of d, L is that of a lattice polytope.
   */
  public Rational volume() {
    return dimension < 0
        ? Rational.ZERO
        : pieceAt(Rational.ZERO).coefficients().get(dimension).at(Rational.ZERO);
  }

  /** Returns the piece that holds a remainder. */
  Piece pieceAt(Rational r) {
    int low = 0;
    int high = pieces.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      Interval interval = pieces.get(middle).interval();
      if (interval.contains(r) || r.compareTo(interval.to()) < 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return pieces.get(low);
  }
}
