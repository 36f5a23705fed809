package dev.ehrhart.internal.function;

import dev.ehrhart.api.CoefficientFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One row of a table, with neighbouring pieces merged where that row does not change. */
final class Coefficient implements CoefficientFunction {
  private final List<Interval> intervals = new ArrayList<>();
  private final List<Polynomial> polynomials = new ArrayList<>();
  private final Rational period;
  private final Region region;

  Coefficient(List<Piece> pieces, int k, Rational period, Region region) {
    this.period = period;
    this.region = region;
    for (Piece piece : pieces) {
      Polynomial row =
          k < piece.coefficients().size() ? piece.coefficients().get(k) : Polynomial.of();
      int last = intervals.size() - 1;
      if (last >= 0 && polynomials.get(last).equals(row)) {
        Interval before = intervals.get(last);
        intervals.set(
            last,
            Interval.of(
                before.from(),
                before.includesFrom(),
                piece.interval().to(),
                piece.interval().includesTo()));
      } else {
        intervals.add(piece.interval());
        polynomials.add(row);
      }
    }
  }

  @Override
  public Rational at(Rational t) {
    Rational r = region == Region.CLOSED ? t.mod(period) : t.negate().mod(period).negate();
    int index = Collections.binarySearch(intervals, Interval.point(r), Coefficient::locate);
    return polynomials.get(index).at(r);
  }

  @Override
  public List<Interval> intervals() {
    return Collections.unmodifiableList(intervals);
  }

  @Override
  public List<Polynomial> polynomials() {
    return Collections.unmodifiableList(polynomials);
  }

  private static int locate(Interval piece, Interval point) {
    return piece.contains(point.to()) ? 0 : piece.to().compareTo(point.to()) <= 0 ? -1 : 1;
  }
}
