package dev.ehrhart.backend.unimodular.parallelepipeds;

import dev.ehrhart.algebra.lattices.Lattice;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.backend.unimodular.cosets.Cosets;
import dev.ehrhart.backend.unimodular.costs.CostModel;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The step function of one half-open simplex, worked out in the lattice of its linear span. */
public final class SimplexLevels {

  private final Simplex simplex;
  private final int rank;
  // The homogenised vertices in a basis of that lattice.
  private final IntVector[] vertices;

  public SimplexLevels(Simplex simplex) {
    this.simplex = simplex;
    int ambient = simplex.ambientDimension();
    List<IntVector> homogeneous = Homogeneous.of(simplex.vertices());
    List<IntVector> numerators =
        homogeneous.stream().map(vertex -> vertex.slice(0, ambient)).toList();
    List<IntVector> columns = new ArrayList<>(Lattice.saturation(numerators, ambient).basis());
    rank = columns.size();
    columns.addAll(numerators);
    Tableau coordinates = Tableau.of(columns, ambient);
    vertices = new IntVector[numerators.size()];
    Arrays.setAll(
        vertices,
        j ->
            coordinates
                .column(rank + j)
                .divide(coordinates.denominator())
                .append(homogeneous.get(j).get(ambient)));
  }

  public StepFunction count(Rational period) {
    if (rank == 0) {
      Interval levels =
          Interval.of(Rational.ZERO, !simplex.isRemoved(0), period, simplex.isRemoved(0));
      return StepFunction.builder().add(levels).build();
    }
    Histograms sum = new Histograms();
    if (rank == vertices.length) {
      addIndependent(sum);
    } else {
      // This point lies beyond just the removed facets.
      List<IntVector> generic = new ArrayList<>();
      for (int j = 0; j < vertices.length; j++) {
        generic.add(simplex.isRemoved(j) ? vertices[j].negate() : vertices[j]);
      }
      Tableau inverse = Tableau.inverse(List.of(vertices));
      for (int facet = 0; facet < vertices.length; facet++) {
        Crossings.addFacet(sum, inverse, vertices, facet, generic, 0, 1);
      }
    }
    return Crossings.levels(sum.toTally(), period);
  }

  public double estimateSeconds(Rational period) {
    if (rank == vertices.length) {
      Tableau cone = Tableau.inverse(rays());
      double steps = period.divide(Rationals.gcd(unitForm(cone).coordinates())).doubleValue();
      return CostModel.walk(cone.denominator().doubleValue(), rank) + assemblySeconds(steps);
    }
    Tableau inverse = Tableau.inverse(List.of(vertices));
    double seconds = 0;
    for (int facet = 0; rank > 0 && facet < vertices.length; facet++) {
      Crossings.Size size = Crossings.size(inverse, vertices, facet, period);
      seconds += CostModel.walk(size.points(), rank) + assemblySeconds(size.steps());
    }
    return seconds;
  }

  private double assemblySeconds(double steps) {
    return rank * steps >= Histograms.MAX_HEIGHTS
        ? Double.POSITIVE_INFINITY
        : CostModel.stepsOfH(steps, rank);
  }

  /** Off the origin there is one cone, over the simplex itself, and each point has one level. */
  private void addIndependent(Histograms sum) {
    List<IntVector> rays = rays();
    Tableau cone = Tableau.inverse(rays);
    Point form = unitForm(cone);
    boolean[] removed = new boolean[rank];
    for (int j = 0; j < rank; j++) {
      removed[j] = simplex.isRemoved(j);
    }
    Event event = new Event(Event.Fate.ONLY_AT, Rationals.gcd(form.coordinates()).inverse());
    sum.add(
        event,
        Cosets.of(cone, 0),
        IntVector.along(form).dots(rays.toArray(new IntVector[0])),
        removed,
        0,
        1);
  }

  private List<IntVector> rays() {
    return Arrays.stream(vertices).map(vertex -> vertex.slice(0, rank).primitive()).toList();
  }

  /** Returns the linear form that is 1 on the simplex. */
  private Point unitForm(Tableau cone) {
    Point form = Point.of(new long[rank]);
    for (int j = 0; j < rank; j++) {
      BigInteger divisor =
          vertices[j].slice(0, rank).content().value().multiply(cone.denominator().value());
      form = form.add(cone.row(j).toPoint().scale(Rational.of(vertices[j].get(rank), divisor)));
    }
    return form;
  }
}
