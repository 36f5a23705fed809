package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Subspace;
import dev.ehrhart.api.Points;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * The chart of a hull of points. Its dual basis is reduced for the spread of the points, so its
 * entries are their distances from the centre.
 */
final class HullChart extends ReducedLattice {
  private final List<IntVector> points;
  private final BigInteger denominator;
  private final Metric metric;

  private HullChart(Flat flat, List<IntVector> points, IntVector sum, Metric metric) {
    super(sum.length() - 1, flat);
    this.points = points;
    this.denominator = sum.get(ambient);
    this.metric = metric;
  }

  static HullChart of(Points hull) {
    int ambient = hull.ambientDimension();
    Budget.spend(100L * hull.points().size() * ambient);
    List<IntVector> points = List.copyOf(new LinkedHashSet<>(Homogeneous.of(hull.points())));
    IntVector sum = Membership.sum(points);
    Subspace equations = new Subspace(ambient + 1);
    IntVector[] distances = new IntVector[points.size() + 1];
    Metric metric = new Metric(0, points.size(), 0);
    for (int i = 0; i < points.size(); i++) {
      IntVector point = points.get(i);
      equations.restrict(point);
      distances[i] = point.combine(sum.get(ambient), point.get(ambient).negate(), sum, Divisor.ONE);
      metric.weigh(i, BigInteger.ONE, point.get(ambient).multiply(sum.get(ambient)));
    }
    distances[points.size()] = sum;
    IntVector[] duals = Arrays.copyOf(IntVector.transpose(distances, ambient + 1), ambient);

    Flat flat = Flat.of(equations.basis(), List.of(), duals);
    DualBases forms = flat.basis().reversedDual();
    metric.reduce(forms, forms.size(), forms.size());
    return new HullChart(
        new Flat(forms.reversedDual(), flat.step(), flat.ratio()), points, sum, metric);
  }

  private double[] spans(IntVector[] forms) {
    double[] spans = new double[forms.length];
    for (int j = 0; j < spans.length; j++) {
      double low = 0;
      double high = 0;
      for (double value : metric.image(forms[j])) {
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
      spans[j] = high - low;
    }
    return spans;
  }

  @Override
  Body describe(DualBases given) {
    int n = given.size();
    DualBases dual = given.reversedDual();
    metric.reduce(dual, n, 0);
    DualBases basis = dual.reversedDual();
    IntVector[] forms = new IntVector[n];
    for (int j = 0; j < n; j++) {
      forms[j] = dual.vector(j);
    }
    Budget.spend(20L * n * points.size());
    IntVector centre = IntVector.column(forms, points.size());
    Divisor divisor = Divisor.of(denominator);
    List<IntVector> moved = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      BigInteger scale = points.get(i).get(ambient);
      moved.add(
          IntVector.column(forms, i).combine(BigInteger.ONE, scale, centre, divisor).append(scale));
    }
    return new Body(frame(basis, denominator, spans(forms)), List.of(), List.of(), moved, false);
  }
}
