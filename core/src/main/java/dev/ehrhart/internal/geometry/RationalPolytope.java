package dev.ehrhart.internal.geometry;

import dev.ehrhart.algebra.lattices.Lattice;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.internal.Lazy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** A polytope that works out each of its properties when it is first asked. */
public final class RationalPolytope implements Polytope {
  private final Description description;
  private final Lazy<List<Point>> vertices;
  private final Lazy<List<IntVector>> rays = new Lazy<>(() -> Homogeneous.of(vertices()));
  private final Lazy<Integer> dimension = new Lazy<>(() -> Tableau.independent(rays()).length - 1);
  private final Lazy<Rational> period = new Lazy<>(() -> Rationals.period(vertices()));
  private final Lazy<List<Constraint>> facets = new Lazy<>(this::findFacets);
  private final Lazy<List<Constraint>> equations = new Lazy<>(this::findEquations);

  private RationalPolytope(Description description, Supplier<List<Point>> source) {
    this.description = description;
    vertices =
        new Lazy<>(
            () -> {
              List<Point> sorted = new ArrayList<>(source.get());
              Collections.sort(sorted);
              return Collections.unmodifiableList(sorted);
            });
  }

  public static RationalPolytope of(Description description) {
    return new RationalPolytope(description, () -> Vertices.of(description));
  }

  static RationalPolytope withVertices(Description description, List<Point> vertices) {
    return new RationalPolytope(description, () -> vertices);
  }

  /** Returns the generators of the cone over the polytope, in the order of the vertices. */
  public List<IntVector> rays() {
    return rays.get();
  }

  @Override
  public Description description() {
    return description;
  }

  @Override
  public int ambientDimension() {
    return description.ambientDimension();
  }

  @Override
  public int dimension() {
    return dimension.get();
  }

  @Override
  public List<Point> vertices() {
    return vertices.get();
  }

  @Override
  public List<Constraint> facets() {
    return facets.get();
  }

  @Override
  public List<Constraint> equations() {
    return equations.get();
  }

  @Override
  public Rational period() {
    return period.get();
  }

  @Override
  public String toString() {
    return description.toString();
  }

  private List<Constraint> findFacets() {
    if (dimension() < 1) {
      return List.of();
    }
    List<Constraint> found = new ArrayList<>();
    for (IntVector form :
        description instanceof Constraints given
            ? Facets.among(given, rays())
            : Facets.of(rays())) {
      CancelledException.throwIfInterrupted();
      found.add(constraint(form.negate(), false));
    }
    return Collections.unmodifiableList(found);
  }

  private List<Constraint> findEquations() {
    if (dimension() < 0) {
      return List.of(Constraint.equalTo(Point.of(new long[ambientDimension()]), Rational.ONE));
    }
    List<Constraint> found = new ArrayList<>();
    if (dimension() < ambientDimension()) {
      for (IntVector form :
          Lattice.kernel(Tableau.spanning(rays()), ambientDimension() + 1).basis()) {
        found.add(constraint(form.leadingSign() < 0 ? form.negate() : form, true));
      }
    }
    return Collections.unmodifiableList(found);
  }

  /** Reads (a, −b) as a·x ≤ b or a·x = b, with a made primitive. */
  private Constraint constraint(IntVector form, boolean equation) {
    IntVector normal = form.slice(0, ambientDimension());
    Divisor content = normal.content();
    Rational bound = Rational.of(form.get(ambientDimension()).negate(), content.value());
    Point primitive = normal.divide(content).toPoint();
    return equation ? Constraint.equalTo(primitive, bound) : Constraint.atMost(primitive, bound);
  }
}
