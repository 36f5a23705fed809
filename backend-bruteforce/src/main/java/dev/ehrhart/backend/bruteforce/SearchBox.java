package dev.ehrhart.backend.bruteforce;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.spi.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The least box around all Σ u_j·α_j with u in [0, d]^(n+1).
 *
 * <p>Coordinate i runs from d·Σ_j min(0, a_ij) to d·Σ_j max(0, a_ij). The paper starts it at 0,
 * which loses points when a vertex has a negative coordinate.
 */
final class SearchBox {
  private final List<Rational> low = new ArrayList<>();
  private final List<Rational> high = new ArrayList<>();
  private final long stepsPerPoint;

  SearchBox(Simplex simplex, Rational period) {
    stepsPerPoint = CostModel.stepsPerPoint(simplex);
    for (int i = 0; i < simplex.ambientDimension(); i++) {
      Rational negative = Rational.ZERO;
      Rational positive = Rational.ZERO;
      for (Point vertex : simplex.vertices()) {
        if (vertex.get(i).signum() < 0) {
          negative = negative.add(vertex.get(i));
        } else {
          positive = positive.add(vertex.get(i));
        }
      }
      low.add(Rational.of(negative.multiply(period).ceiling()));
      high.add(Rational.of(positive.multiply(period).floor()));
    }
  }

  /** Returns the number of lattice points, rounded. */
  double size() {
    double size = 1;
    for (int i = 0; i < low.size(); i++) {
      size *= high.get(i).subtract(low.get(i)).doubleValue() + 1;
    }
    return size;
  }

  /** Visits the lattice points in lexicographic order, as an odometer does. */
  void forEach(Consumer<Point> action) {
    List<Rational> b = new ArrayList<>(low);
    while (true) {
      Budget.spend(stepsPerPoint);
      action.accept(Point.of(b));
      int i = b.size() - 1;
      for (; i >= 0 && b.get(i).equals(high.get(i)); i--) {
        b.set(i, low.get(i));
      }
      if (i < 0) {
        return;
      }
      b.set(i, b.get(i).add(Rational.ONE));
    }
  }
}
