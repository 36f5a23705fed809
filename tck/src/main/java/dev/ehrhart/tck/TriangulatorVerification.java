package dev.ehrhart.tck;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Triangulator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/**
 * The tests of a {@link Triangulator}. Supply {@link #create}. The indices in a failure count the
 * points that are printed with it, from 0.
 */
@SuppressWarnings("exports") // Only JUnit reads the annotations that name hidden classes.
public abstract class TriangulatorVerification extends ProviderVerification<Triangulator> {
  // The usual triangulations of this cube have hundreds of millions of simplices.
  private static final int HOPELESS_CUBE = 12;

  /** Makes the tests. */
  protected TriangulatorVerification() {
    super(Triangulator.class);
  }

  /** Each simplex is a list of r indices of independent vectors. */
  @Test
  @Order(Stage.FIRST_CALL)
  public void givesIndependentVectors() {
    forAllCones(polytopes(), Variant.SAME, Triangulation::requireSimplices);
  }

  /** The simplices cover the cone, and meet across whole facets. */
  @Test
  @Order(Stage.CALLS)
  public void leavesNoGap() {
    forAllCones(polytopes(), Variant.SAME, Triangulation::requireNoGap);
  }

  /** No two simplices share an inner point. */
  @Test
  @Order(Stage.CALLS)
  public void hasNoOverlap() {
    forAllCones(polytopes(), Variant.SAME, Triangulation::requireNoOverlap);
  }

  /** The same vectors give the same simplices in the same order. */
  @Test
  @Order(Stage.RARE_CALLS)
  public void repeatsItsOrder() {
    forAllCones(
        polytopes(),
        Variant.SAME,
        first ->
            Property.requireEqual(
                () -> "the second triangulation",
                triangulate(first.vectors()).simplices(),
                first.simplices()));
  }

  /** It triangulates cones whose coordinates overflow a long. */
  @Test
  @Order(Stage.RARE_CALLS)
  public void takesHugeVectors() {
    // The last shear has hundreds of digits, which the check of a triangulation is too slow for.
    List<Variant> shears = Variant.hugeShears().subList(0, 3);
    shears.forEach(shear -> requireTriangulations(shear.share(polytopes(), shears), shear));
  }

  @Override
  final void requireRightInAnotherOrder() {
    requireTriangulations(polytopes(), Variant.REORDERED);
  }

  @Override
  final List<Setup> routes(Points points) {
    String name = provider().name();
    return List.of(
        new Setup(name, Library.PIPELINE.withProvider(provider()).withTriangulator(name), true));
  }

  @Override
  final Map<String, Runnable> longWork() {
    Triangulator triangulator = provider();
    List<Point> cube = new ArrayList<>();
    for (long bits = 1 << HOPELESS_CUBE; bits < 2 << HOPELESS_CUBE; bits++) {
      long corner = bits;
      cube.add(
          Point.of(LongStream.rangeClosed(0, HOPELESS_CUBE).map(i -> (corner >> i) & 1).toArray()));
    }
    return Map.of(
        "triangulate(vectors) for the cube of dimension " + HOPELESS_CUBE,
        () -> {
          try (Stream<List<Integer>> simplices = triangulator.triangulate(cube)) {
            simplices.forEachOrdered(simplex -> {});
          }
        });
  }

  private void requireTriangulations(List<Points> cases, Variant variant) {
    forAllCones(
        cases,
        variant,
        triangulation -> {
          triangulation.requireNoGap();
          triangulation.requireNoOverlap();
        });
  }

  private void forAllCones(List<Points> cases, Variant variant, Consumer<Triangulation> rule) {
    Property.forAll(
        cases,
        variant,
        points -> {
          List<Point> atHeightOne = new ArrayList<>();
          List<Point> tilted = new ArrayList<>();
          for (Point point : variant.of(points).points()) {
            atHeightOne.add(extended(point, Rational.ONE));
            // The same cone in other coordinates, with vectors of many lengths.
            tilted.add(
                extended(point, point.get(0).subtract(Rational.ONE))
                    .scale(Rational.of(1 + tilted.size() % 3, 2)));
          }
          require(rule, atHeightOne);
          require(rule, tilted);
        });
  }

  private void require(Consumer<Triangulation> rule, List<Point> vectors) {
    Call call = new Call("triangulate(vectors)", () -> List.of("vectors:  " + Call.list(vectors)));
    Triangulation found = call.make(() -> triangulate(vectors));
    try {
      rule.accept(found);
    } catch (AssertionError e) {
      throw call.wrong(found.simplices(), "The fault: " + e.getMessage());
    }
  }

  private Triangulation triangulate(List<Point> vectors) {
    try (Stream<List<Integer>> simplices = provider().triangulate(List.copyOf(vectors))) {
      return new Triangulation(vectors, simplices.toList());
    }
  }

  private static Point extended(Point point, Rational last) {
    return Point.of(Stream.concat(point.coordinates().stream(), Stream.of(last)).toList());
  }
}
