package dev.ehrhart.tck;

import dev.ehrhart.Decomposition;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.tck.reference.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** The tests of a {@link DeterminedSetCounter}. Supply {@link #create}. */
@SuppressWarnings("exports") // Only JUnit reads the annotations that name hidden classes.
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
  @Order(Stage.FIRST_CALL)
  public void countsClosedSimplices() {
    forAllSimplices(Variant.SAME, this::requireCount);
  }

  /** With every facet removed, the count is the paper's #D̄ at every level. */
  @Test
  @Order(Stage.CALLS)
  public void countsOpenSimplices() {
    forAllSimplices(Variant.SAME, (simplex, period) -> requireCount(simplex.opposite(), period));
  }

  /** Just the u_j opposite a removed facet range over (0, d]. */
  @Test
  @Order(Stage.CALLS)
  public void countsHalfOpenSimplices() {
    forAllSimplices(
        Variant.SAME,
        (simplex, period) -> halfOpen(simplex).forEach(each -> requireCount(each, period)));
  }

  /** The period may be any multiple of the least one. */
  @Test
  @Order(Stage.RARE_CALLS)
  public void takesAMultipleOfThePeriod() {
    forAllSimplices(
        Variant.SAME,
        (simplex, period) ->
            // The box to search grows with the N-th power of the multiple.
            requireCount(
                simplex.withoutFacet(0),
                period.multiply(Rational.of(simplex.ambientDimension() < 3 ? 3 : 2))));
  }

  /**
   * Small polytopes are sheared until dP has huge coordinates. The test is reported as skipped for
   * a provider that is too slow for that, as one that searches a box is.
   */
  @Test
  @Order(Stage.VARIANTS)
  public void staysExactWhenCoordinatesExceedALong() {
    functions().requireRightWhereAffordable(Variant.hugeShears());
  }

  /** A point in R^0 is a simplex too. */
  @Test
  @Order(Stage.RARE_CALLS)
  public void takesASpaceWithoutCoordinates() {
    Simplex point = Simplex.closed(List.of(Point.of()));
    requireCount(point, Rational.ONE);
    requireCount(point.opposite(), Rational.of(2, 3));
  }

  /** If it lists points, they are the b with a nonempty I_b, each once and with that I_b. */
  @Test
  @Order(Stage.RARE_CALLS)
  public void listsEachPointWithItsLevels() {
    Simplex example = Simplex.closed(Cases.PAPERS_TETRAHEDRON.points());
    Assumptions.assumeTrue(provider().points(example, Rational.ONE).isPresent(), "it lists none");
    forAllSimplices(
        Variant.SAME,
        (closed, period) -> {
          for (Simplex simplex : List.of(closed, closed.withoutFacet(0), closed.opposite())) {
            SimplexCalls.requirePoints(provider(), simplex, period);
          }
        });
  }

  /** An estimate, if there is one, is not negative and depends on its arguments alone. */
  @Test
  @Order(Stage.RARE_CALLS)
  public void estimatesWithoutAClock() {
    forAllSimplices(
        Variant.SAME,
        (simplex, period) -> {
          Call call = Call.of("estimateSeconds", simplex, period);
          OptionalDouble first = call.make(() -> provider().estimateSeconds(simplex, period));
          OptionalDouble second = call.make(() -> provider().estimateSeconds(simplex, period));
          if (!(first.orElse(0) >= 0 && first.equals(second))) {
            throw call.wrong(
                first + ", and then " + second,
                "An estimate must be 0 or more, and the same each time.");
          }
        });
  }

  @Override
  final void requireRightInAnotherOrder() {
    forAllSimplices(
        Variant.REORDERED, (simplex, period) -> requireCount(simplex.withoutFacet(0), period));
  }

  @Override
  final List<Setup> routes(Points points) {
    String name = provider().name();
    return List.of(
        new Setup(
            name,
            Library.ONE_THREAD
                .withProvider(provider())
                .withBackend(name)
                .withDecomposition(Decomposition.HALF_OPEN),
            true));
  }

  @Override
  final Map<String, Runnable> longWork() {
    DeterminedSetCounter counter = provider();
    return Map.of(
        "count(simplex, period) for the vertices " + Call.list(HOPELESS.points()),
        () -> counter.count(Simplex.closed(HOPELESS.points()), Rational.ONE));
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
    SimplexCalls.requireCount(provider(), simplex, period);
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
}
