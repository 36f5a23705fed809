package dev.ehrhart.tck;

import static dev.ehrhart.tck.PlanRules.ONE_THREAD;
import static dev.ehrhart.tck.PlanRules.applicable;
import static dev.ehrhart.tck.PlanRules.name;
import static dev.ehrhart.tck.Property.require;
import static dev.ehrhart.tck.Property.requireEqual;

import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Series;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.internal.check.Claim;
import dev.ehrhart.internal.check.Methods;
import dev.ehrhart.internal.check.Samples;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.tck.reference.Reference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** The tests of a {@link PolytopeCounter}, on each of its plans. Supply {@link #create}. */
@SuppressWarnings("exports") // Only JUnit reads the annotations that name hidden classes.
public abstract class PolytopeCounterVerification extends ProviderVerification<PolytopeCounter> {

  // Simplices with one-digit coordinates in these dimensions take from an instant to years.
  private static final List<Integer> GROWING_DIMENSIONS = List.of(4, 7, 10, 13);
  private static final int ONE_DIGIT = 9;
  // No method finishes a simplex of this dimension with coordinates of this size.
  private static final int HOPELESS_DIMENSION = 16;
  private static final int HOPELESS_RADIUS = 1000;
  // For one value alone, and for a plan that is only listed. Any t that is not trivial would do.
  private static final Rational LONE_DILATION = Rational.of(7, 2);
  private static final Rational LARGE_DILATION = Rational.of(1000);

  /** Makes the tests. */
  protected PolytopeCounterVerification() {
    super(PolytopeCounter.class);
  }

  /** It answers some question about some polytope, without which no other test means anything. */
  @Test
  @Order(Stage.PRESENCE)
  public void offersAPlan() {
    require(
        polytopes().stream()
            .map(Library::polytope)
            .anyMatch(polytope -> isInDomain(polytope) && !applicable(plans(polytope)).isEmpty()),
        () -> "it has no plan for any polytope of the kit");
  }

  /**
   * Every plan for values is right at each breakpoint, between them, and at negative and huge t.
   */
  @Test
  @Order(Stage.FIRST_CALL)
  public void everyPlanForValuesEqualsAPlainCount() {
    forAllPolytopes((points, polytope) -> requireValues(points, polytope, ONE_THREAD));
  }

  /** Every plan for levels gives H. */
  @Test
  @Order(Stage.CALLS)
  public void everyPlanForLevelsEqualsAPlainCount() {
    forAllPolytopes((points, polytope) -> requireLevels(points, polytope, ONE_THREAD));
  }

  /** Every formula is right at each breakpoint, between them, and at negative and huge t. */
  @Test
  @Order(Stage.CALLS)
  public void everyFormulaEqualsAPlainCount() {
    forAllPolytopes((points, polytope) -> requireFormula(points, polytope, ONE_THREAD));
  }

  /** Every plan for a series gives the counts at the integers, unless it declines. */
  @Test
  @Order(Stage.RARE_CALLS)
  public void everySeriesEqualsAPlainCount() {
    Property.forAll(
        polytopes(),
        points -> {
          Polytope hull = Reference.hull(points);
          Constraints system =
              Constraints.of(
                  points.ambientDimension(),
                  Stream.concat(hull.equations().stream(), hull.facets().stream()).toList());
          for (Region region : Region.values()) {
            List<Rational> ts =
                IntStream.rangeClosed(1, hull.dimension() + 2).mapToObj(Rational::of).toList();
            for (Plan<Series> plan : provider().series(system, region)) {
              if (Double.isFinite(Trial.estimate(plan, Double.MAX_VALUE))) {
                List<Rational> terms =
                    plan.run(ONE_THREAD).expand(ts.size() + 1).stream()
                        .skip(1)
                        .map(Rational::of)
                        .toList();
                Expected.of(points, Variant.SAME, region)
                    .require(name(plan, "series(system, " + region + ")"), Samples.of(ts, terms));
              }
            }
          }
        });
  }

  /** It takes a polytope that was described by constraints. */
  @Test
  @Order(Stage.RARE_CALLS)
  public void takesAPolytopeFromConstraints() {
    forAllPolytopes(
        (points, polytope) ->
            requireAll(
                points,
                Library.polytope(
                    Constraints.of(polytope.dimension(), Reference.hull(points).facets())),
                ONE_THREAD));
  }

  /**
   * Jobs and units can be serialised, and run in any order, twice and on many threads. Jobs with
   * different tallies have different fingerprints.
   */
  @Test
  @Order(Stage.CONDUCT)
  public void jobsCanRunAnywhereInAnyOrder() {
    StrictRunner runner = new StrictRunner();
    forAllPolytopes((points, polytope) -> requireAll(points, polytope, runner));
  }

  /** Every plan that can afford it stays exact when small polytopes are sheared to a huge size. */
  @Test
  @Order(Stage.VARIANTS)
  public void staysExactWhenCoordinatesExceedALong() {
    functions().requireRightWhereAffordable(Variant.hugeShears());
  }

  /** An estimate is not negative, and depends on the question alone. */
  @Test
  @Order(Stage.RARE_CALLS)
  public void estimatesWithoutAClock() {
    forAllPolytopes((points, polytope) -> PlanRules.requireSteadyEstimates(() -> plans(polytope)));
  }

  /** Listing the plans for a hopeless polytope starts no work. */
  @Test
  @Order(Stage.RARE_CALLS)
  public void listsPlansWithoutWorking() {
    Polytope hopeless = randomSimplex(HOPELESS_DIMENSION, HOPELESS_RADIUS);
    PlanRules.atOnce("list its plans", patience(), () -> plans(hopeless));
  }

  @Override
  final List<Setup> routes(Points points) {
    String name = provider().name();
    return Methods.of(provider(), points).levels().stream()
        .map(
            method ->
                new Setup(
                    name + " (" + method + ")",
                    Library.ONE_THREAD
                        .withProvider(provider())
                        .withBackend(name)
                        .withMethod(method),
                    false))
        .toList();
  }

  @Override
  final Map<String, Runnable> longWork() {
    List<Plan<?>> growing = new ArrayList<>();
    for (int dimension : GROWING_DIMENSIONS) {
      growing.addAll(plans(randomSimplex(dimension, ONE_DIGIT)));
    }
    return PlanRules.longWork(growing);
  }

  private void forAllPolytopes(BiConsumer<Points, Polytope> rule) {
    Property.forAll(
        polytopes(),
        points -> {
          Polytope polytope = Library.polytope(points);
          if (isInDomain(polytope)) {
            rule.accept(points, polytope);
          }
        });
  }

  private void requireAll(Points points, Polytope polytope, Runner runner) {
    requireValues(points, polytope, runner);
    requireLevels(points, polytope, runner);
    requireFormula(points, polytope, runner);
  }

  private void requireValues(Points points, Polytope polytope, Runner runner) {
    // One value and many may take different paths.
    for (List<Rational> ts : List.of(dilations(points), List.of(LONE_DILATION))) {
      for (Plan<List<BigInteger>> plan : applicable(provider().values(polytope, ts))) {
        List<Rational> values = plan.run(runner).stream().map(Rational::of).toList();
        requireEqual(
            () -> name(plan, "values(polytope, dilations)") + ": the number of values",
            values.size(),
            ts.size());
        requireRight(name(plan, "values(polytope, dilations)"), Samples.of(ts, values), points);
      }
    }
  }

  private void requireLevels(Points points, Polytope polytope, Runner runner) {
    for (Plan<StepFunction> plan : applicable(provider().levels(polytope))) {
      requireEqual(
          () -> name(plan, "levels(polytope)") + " gave a wrong result: H",
          plan.run(runner),
          Reference.table(points, Region.CLOSED).levels());
    }
  }

  private void requireFormula(Points points, Polytope polytope, Runner runner) {
    List<Rational> ts = dilations(points);
    for (Plan<StepPolynomial> plan : applicable(provider().formula(polytope))) {
      StepPolynomial formula = plan.run(runner);
      requireRight(
          name(plan, "formula(polytope)"),
          Samples.of(ts, ts.stream().map(formula::at).toList()),
          points);
    }
  }

  private static void requireRight(String who, Samples values, Points points) {
    Expected.of(points, Variant.SAME, Region.CLOSED).require(who, values);
  }

  private List<Plan<?>> plans(Polytope polytope) {
    List<Plan<?>> plans = new ArrayList<>(provider().values(polytope, List.of(LARGE_DILATION)));
    plans.addAll(provider().levels(polytope));
    plans.addAll(provider().formula(polytope));
    return plans;
  }

  private static List<Rational> dilations(Points points) {
    TreeSet<Rational> all = new TreeSet<>(Samples.dilations(Reference.hull(points)));
    all.addAll(Claim.withMidpoints(Reference.table(points, Region.CLOSED).breakpoints()));
    return List.copyOf(all);
  }

  private static boolean isInDomain(Polytope polytope) {
    return polytope.dimension() == polytope.ambientDimension();
  }

  private static Polytope randomSimplex(int dimension, int radius) {
    Random random = new Random(dimension);
    List<Point> vertices = new ArrayList<>();
    while (vertices.size() <= dimension) {
      vertices.add(Point.of(random.longs(dimension, -radius, radius + 1L).toArray()));
    }
    return Library.polytope(Points.of(vertices));
  }
}
