package dev.ehrhart.internal.subjects.polytopes;

import dev.ehrhart.algebra.lattices.AffineLattice;
import dev.ehrhart.algebra.lattices.Lattice;
import dev.ehrhart.algebra.lattices.Lll;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.algebra.weights.Weights;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A nonempty polytope P in the coordinates of its own lattice.
 *
 * <p>The image Q has full dimension and an integer period, and L(P,t) = L(Q, scale·t). If the
 * affine hull of P misses the origin, that holds only at the multiples of a spacing g, and L is 0
 * elsewhere: g·aff P is the first dilation with a lattice point z, and Q is gP − z.
 *
 * @param image Q
 * @param scale the factor on t
 * @param spacing g, if the affine hull misses the origin
 * @param pullback writes an integer form on x = (t/g)·z + Σ y_i·basis_i as a form on (y, t/g)
 */
public record Flattening(
    RationalPolytope image,
    Rational scale,
    Optional<Rational> spacing,
    UnaryOperator<IntVector> pullback) {
  // Up to here the equations of the affine hull come quickly, although their cost is cubic.
  private static final int FEW_COORDINATES = 128;

  public static Flattening of(RationalPolytope polytope) {
    int ambient = polytope.ambientDimension();
    if (polytope.dimension() == ambient && polytope.period().isInteger()) {
      return new Flattening(
          polytope, Rational.ONE, Optional.empty(), form -> form.append(BigInteger.ZERO));
    }
    List<IntVector> directions = new ArrayList<>();
    for (IntVector ray : polytope.rays()) {
      directions.add(ray.slice(0, ambient));
    }
    if (ambient > Math.max(FEW_COORDINATES, 2 * directions.size())
        && polytope.dimension() > 0
        && polytope.description() instanceof Points) {
      return withFewCoordinates(polytope, directions);
    }
    AffineLattice lattice = AffineLattice.of(directions, polytope.equations(), ambient);
    return map(polytope, lattice.basis(), lattice.step(), lattice.spacing());
  }

  /** Tells whether t·aff P holds a lattice point. */
  public boolean meetsLattice(Rational t) {
    return spacing.isEmpty() || t.divide(spacing.get()).isInteger();
  }

  /** Returns the factor that turns a dilation of Q into t/g, or 0 if there is no spacing. */
  public Rational rate() {
    return spacing.isEmpty() ? Rational.ZERO : spacing.get().multiply(scale).inverse();
  }

  /** Writes a weight on P as a weight on (y, t/g), whose last variable needs a spacing to occur. */
  public Weight pull(Weight weight) {
    return Weights.substitute(
        weight, form -> Weight.linear(pullback.apply(IntVector.along(form)).toPoint()));
  }

  /**
   * On the span of the vertices, the coordinates generate a lattice of linear forms. A point there
   * is integral just if a basis of those forms is, so that basis serves as coordinates.
   */
  private static Flattening withFewCoordinates(
      RationalPolytope polytope, List<IntVector> directions) {
    int ambient = polytope.ambientDimension();
    IntVector[] coordinates = IntVector.transpose(directions.toArray(new IntVector[0]), ambient);
    List<IntVector> basis =
        Lll.reduce(Lattice.generatedBy(List.of(coordinates), directions.size()).basis());
    List<Point> points = new ArrayList<>();
    for (IntVector ray : polytope.rays()) {
      IntVector image = IntVector.column(basis.toArray(new IntVector[0]), points.size());
      points.add(image.append(ray.get(ambient)).dehomogenize());
    }
    Flattening flat = of(RationalPolytope.withVertices(Points.of(points), points));
    return new Flattening(
        flat.image,
        flat.scale,
        flat.spacing,
        form -> {
          List<IntVector> columns = new ArrayList<>(basis);
          columns.add(form.dots(directions.toArray(new IntVector[0])));
          Tableau inBasis = Tableau.of(columns, directions.size());
          return flat.pullback.apply(inBasis.column(basis.size()).divide(inBasis.denominator()));
        });
  }

  /** Writes g·x = step + Σ y_i·basis_i, and then shrinks y until the period is an integer. */
  private static Flattening map(
      RationalPolytope polytope,
      List<IntVector> basis,
      IntVector step,
      Optional<Rational> spacing) {
    int ambient = polytope.ambientDimension();
    Rational g = spacing.orElse(Rational.ONE);
    List<IntVector> images = images(polytope.rays(), basis, step, g);
    Rational shrink = Rational.of(Homogeneous.period(images).denominator());
    List<Point> points = new ArrayList<>();
    for (IntVector image : images) {
      CancelledException.throwIfInterrupted();
      points.add(
          shrink.equals(Rational.ONE)
              ? image.dehomogenize()
              : image.dehomogenize().scale(shrink.inverse()));
    }
    Description description = Points.of(points);
    if (polytope.description() instanceof Constraints given) {
      List<Constraint> mapped = new ArrayList<>();
      for (Constraint constraint : given.constraints()) {
        if (!constraint.isEquation()) {
          IntVector form = Homogeneous.of(constraint);
          IntVector inward = form.slice(0, ambient);
          Rational bound =
              g.multiply(Rational.of(form.get(ambient))).add(Rational.of(inward.dot(step)));
          mapped.add(
              Constraint.atMost(
                  inward.dots(basis.toArray(new IntVector[0])).negate().toPoint(),
                  bound.divide(shrink)));
        }
      }
      description = Constraints.of(basis.size(), mapped);
    }
    return new Flattening(
        RationalPolytope.withVertices(description, points),
        shrink.divide(g),
        spacing,
        form -> form.dots(basis.toArray(new IntVector[0])).append(form.dot(step)));
  }

  /** Returns a vector along (y, 1) for each ray along (x, 1). */
  private static List<IntVector> images(
      List<IntVector> rays, List<IntVector> basis, IntVector step, Rational g) {
    int ambient = step.length();
    List<IntVector> frame = new ArrayList<>(basis);
    if (!step.isZero()) {
      frame.add(step);
    }
    // Each coordinate of x is a form in y, and the first independent ones give y back.
    List<IntVector> forms =
        new ArrayList<>(List.of(IntVector.transpose(frame.toArray(new IntVector[0]), ambient)));
    forms.addAll(IntVector.units(frame.size()));
    Tableau inverse = Tableau.of(forms, frame.size());
    IntVector[] rows = new IntVector[basis.size() + 1];
    for (int i = 0; i < basis.size(); i++) {
      BigInteger[] entries = new BigInteger[ambient + 1];
      Arrays.fill(entries, BigInteger.ZERO);
      for (int row = 0; row < inverse.rank(); row++) {
        entries[inverse.basic(row)] = inverse.row(row).get(ambient + i).multiply(g.numerator());
      }
      rows[i] = IntVector.generate(entries.length, k -> entries[k]);
    }
    rows[basis.size()] =
        IntVector.of(new long[ambient])
            .append(inverse.denominator().value().multiply(g.denominator()));
    List<IntVector> images = new ArrayList<>();
    for (IntVector ray : rays) {
      Budget.spend((long) ambient * rows.length);
      images.add(ray.dots(rows));
    }
    return images;
  }
}
