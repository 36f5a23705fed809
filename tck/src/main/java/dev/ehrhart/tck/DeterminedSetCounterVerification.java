package dev.ehrhart.tck;

import static dev.ehrhart.tck.Property.require;
import static dev.ehrhart.tck.Property.requireEqual;

import dev.ehrhart.Decomposition;
import dev.ehrhart.api.DeterminedPoint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.spi.DeterminedSetCounter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** The tests of a {@link DeterminedSetCounter}. Supply {@link #create}. */
public abstract class DeterminedSetCounterVerification
    extends ProviderVerification<DeterminedSetCounter> {
  // Its determined sets have 10^15 points, on a few thousand levels.
  private static final Points HOPELESS =
      Points.parse(
          "0 0 0 0 0; 1000 -1 0 0 0; 0 1000 -1 0 0; 0 0 1000 -1 0; 0 0 0 1000 -1; -1 0 0 0 1000");

  /** Makes the tests. */
  protected DeterminedSetCounterVerification() {
    super(DeterminedSetCounter.class);
  }

  /** With no facet removed, the count is the paper's #D at every level. */
  @Test
  public void countsClosedSimplices() {
    forAllSimplices(Variant.SAME, this::requireCount);
  }

  /** With every facet removed, the count is the paper's #D̄ at every level. */
  @Test
  public void countsOpenSimplices() {
    forAllSimplices(Variant.SAME, (simplex, period) -> requireCount(simplex.opposite(), period));
  }

  /** Just the u_j opposite a removed facet range over (0, d]. */
  @Test
  public void countsHalfOpenSimplices() {
    forAllSimplices(
        Variant.SAME,
        (simplex, period) -> halfOpen(simplex).forEach(each -> requireCount(each, period)));
  }

  /** The period may be any multiple of the least one. */
  @Test
  public void takesAMultipleOfThePeriod() {
    forAllSimplices(
        Variant.SAME,
        (simplex, period) ->
            requireCount(
                simplex.withoutFacet(0),
                period.multiply(Rational.of(simplex.ambientDimension() < 3 ? 3 : 2))));
  }

  /**
   * Small polytopes are sheared until dP has huge coordinates. The test is reported as skipped for
   * a provider that is too slow for that, as one that searches a box is.
   */
  @Test
  public void staysExactWhenCoordinatesExceedALong() {
    functions().requireRightWhereAffordable(Variant.hugeShears());
  }

  /** A point in R^0 is a simplex too. */
  @Test
  public void takesASpaceWithoutCoordinates() {
    Simplex point = Simplex.closed(List.of(Point.of()));
    requireCount(point, Rational.ONE);
    requireCount(point.opposite(), Rational.of(2, 3));
  }

  /** If it lists points, they are the b with a nonempty I_b, each once and with that I_b. */
  @Test
  public void listsEachPointWithItsLevels() {
    Simplex example = Simplex.closed(Cases.PAPERS_TETRAHEDRON.points());
    Assumptions.assumeTrue(provider().points(example, Rational.ONE).isPresent(), "it lists none");
    forAllSimplices(
        Variant.SAME,
        (closed, period) -> {
          for (Simplex simplex : List.of(closed, closed.withoutFacet(0), closed.opposite())) {
            provider()
                .points(simplex, period)
                .ifPresent(
                    found ->
                        requireEqual(
                            () -> "the list of points for " + simplex + " with d = " + period,
                            sorted(found),
                            sorted(Reference.COUNTER.points(simplex, period).orElseThrow())));
          }
        });
  }

  /** An estimate, if there is one, is not negative and depends on its arguments alone. */
  @Test
  public void estimatesWithoutAClock() {
    forAllSimplices(
        Variant.SAME,
        (simplex, period) -> {
          OptionalDouble estimate = provider().estimateSeconds(simplex, period);
          require(estimate.orElse(0) >= 0, () -> "the estimate is " + estimate);
          requireEqual(
              () -> "the second estimate", provider().estimateSeconds(simplex, period), estimate);
        });
  }

  @Override
  final void requireRightInAnotherOrder() {
    forAllSimplices(
        Variant.REORDERED, (simplex, period) -> requireCount(simplex.withoutFacet(0), period));
  }

  @Override
  final List<Route> routes(Points points) {
    String name = provider().name();
    return List.of(
        new Route(
            name,
            Reference.LIBRARY
                .withProvider(provider())
                .withBackend(name)
                .withDecomposition(Decomposition.HALF_OPEN),
            true));
  }

  @Override
  final List<Runnable> longWork() {
    DeterminedSetCounter counter = provider();
    return List.of(() -> counter.count(Simplex.closed(HOPELESS.points()), Rational.ONE));
  }

  private void forAllSimplices(Variant variant, BiConsumer<Simplex, Rational> rule) {
    Property.forAll(
        Cases.simplices(seed(), randomCases()),
        variant,
        points -> {
          Polytope hull = Reference.hull(points);
          if (hull.dimension() + 1 == points.points().size()) {
            rule.accept(Simplex.closed(variant.of(points).points()), hull.period());
          }
        });
  }

  private void requireCount(Simplex simplex, Rational period) {
    requireEqual(
        () -> "the count for " + simplex + " with d = " + period,
        provider().count(simplex, period),
        Reference.COUNTER.count(simplex, period));
  }

  /** Removes each facet alone, and all but each. Up to dimension 2 those are all the choices. */
  private static List<Simplex> halfOpen(Simplex closed) {
    List<Simplex> all = new ArrayList<>();
    for (int j = 0; j <= closed.dimension(); j++) {
      all.add(closed.withoutFacet(j));
      all.add(closed.withoutFacet(j).opposite());
    }
    all.add(closed.withoutFacet(0).withoutFacet(closed.dimension()));
    return all.stream().distinct().toList();
  }

  private static List<DeterminedPoint> sorted(List<DeterminedPoint> points) {
    return points.stream().sorted(Comparator.comparing(DeterminedPoint::point)).toList();
  }
}
