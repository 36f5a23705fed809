package dev.ehrhart.tck;

import static dev.ehrhart.tck.PlanRules.ONE_THREAD;
import static dev.ehrhart.tck.PlanRules.applicable;
import static dev.ehrhart.tck.Property.require;
import static dev.ehrhart.tck.Property.requireEqual;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.check.Methods;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.tck.reference.Reference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/**
 * The tests of a {@link DirectCounter}, on each of its plans. Supply {@link #create}.
 *
 * <p>Each polytope is given by points, by its equations and facets, and by redundant constraints.
 */
@SuppressWarnings("exports") // Only JUnit reads the annotations that name hidden classes.
public abstract class DirectCounterVerification extends ProviderVerification<DirectCounter> {
  // Dense polytopes in these dimensions take from an instant to years at this dilation.
  private static final List<Integer> GROWING_DIMENSIONS = List.of(3, 5, 7, 10, 13, 20);
  private static final Rational LONG_DILATION = Rational.of(50);
  private static final int HOPELESS_DIMENSION = 40;
  private static final double TRILLION = 1e12;
  private static final Rational HUGE = Rational.parse("1e20");

  // A plan for a huge input is run only if it promises to be this quick.
  private static final double AFFORDABLE_SECONDS = 0.5;

  /** Makes the tests. */
  protected DirectCounterVerification() {
    super(DirectCounter.class);
  }

  /** It answers some question about some polytope, without which no other test means anything. */
  @Test
  @Order(Stage.PRESENCE)
  public void offersAPlan() {
    require(
        polytopes().stream()
            .anyMatch(
                points ->
                    !applicable(plans(Descriptions.of(points, Region.CLOSED), Rational.ONE))
                        .isEmpty()),
        () -> "it has no plan for any polytope of the kit");
  }

  /** Every plan for counts is right for P and for P°, on and beside breakpoints. */
  @Test
  @Order(Stage.FIRST_CALL)
  public void everyPlanForCountsEqualsAPlainCount() {
    Property.forAll(polytopes(), calls(ONE_THREAD)::requireCounts);
  }

  /** Every plan is right for the 3 × 3 tables with equal line sums, as a user would write them. */
  @Test
  @Order(Stage.RARE_CALLS)
  public void everyPlanCountsTables() {
    // MacMahon's numbers at t = 1 and 2. The interior at t has those of t − 3.
    List<BigInteger> expected = LongStream.of(6, 21, 1).mapToObj(BigInteger::valueOf).toList();
    for (Plan<List<BigInteger>> plan :
        applicable(
            provider()
                .counts(
                    Descriptions.tables(3),
                    List.of(Rational.ONE, Rational.of(2)),
                    List.of(Rational.of(3))))) {
      List<BigInteger> counts = plan.run(ONE_THREAD);
      require(
          counts.equals(expected),
          () ->
              "the plan '" + plan.method() + "' counts " + counts + " tables, and not " + expected);
    }
  }

  /** Every stream has exactly the lattice points, in lexicographic order. */
  @Test
  @Order(Stage.CALLS)
  public void everyStreamHasThePointsInOrder() {
    Property.forAll(polytopes(), calls(ONE_THREAD)::requirePoints);
  }

  /** Every index gives each lattice point one number, and keeps to it. */
  @Test
  @Order(Stage.CALLS)
  public void everyIndexNumbersEachPointOnce() {
    Property.forAll(polytopes(), calls(ONE_THREAD)::requireIndexes);
  }

  /** The first of a trillion points comes alone, from each plan that claims no memory for them. */
  @Test
  @Order(Stage.RARE_CALLS)
  public void streamsLazily() {
    Points simplex = Points.parse("0 0 0; 1 0 0; 0 1 0; 0 0 1");
    for (Description given : Descriptions.of(simplex, Region.CLOSED)) {
      List<Plan<Stream<Point>>> plans =
          applicable(provider().points(given, Region.CLOSED, Rational.of(20_000)));
      plans.forEach(plan -> plan.estimateSeconds(Double.POSITIVE_INFINITY));
      List<Plan<Stream<Point>>> lazy =
          plans.stream().filter(plan -> plan.estimateBytes() < TRILLION).toList();
      require(plans.isEmpty() || !lazy.isEmpty(), () -> "each of its plans holds all the points");
      for (Plan<Stream<Point>> plan : lazy) {
        Callable<Optional<Point>> first =
            () -> {
              try (Stream<Point> points = plan.run(ONE_THREAD)) {
                return points.findFirst();
              }
            };
        requireEqual(
            () -> "the first point of a large simplex",
            PlanRules.atOnce("give its first point", patience(), first),
            Optional.of(Point.of(0, 0, 0)));
      }
    }
  }

  /**
   * Jobs and units can be serialised, and run in any order, twice and on many threads. Jobs with
   * different tallies have different fingerprints.
   */
  @Test
  @Order(Stage.CONDUCT)
  public void jobsCanRunAnywhereInAnyOrder() {
    Property.forAll(Cases.polytopes(seed(), 0), calls(new StrictRunner())::requireAll);
  }

  /** Every plan that can afford it stays exact when small polytopes are sheared to a huge size. */
  @Test
  @Order(Stage.VARIANTS)
  public void staysExactWhenCoordinatesExceedALong() {
    List<Variant> shears = Variant.hugeShears();
    for (Variant shear : shears) {
      Property.forAll(shear.share(polytopes(), shears), shear, affordableCalls(shear)::requireAll);
    }
  }

  /** Every plan that can afford it is right at a huge t. */
  @Test
  @Order(Stage.VARIANTS)
  public void staysExactWhenCountsExceedALong() {
    Property.forAll(
        polytopes(),
        points -> {
          List<Rational> huge = List.of(Reference.hull(points).period().multiply(HUGE));
          affordableCalls(Variant.SAME).requireCounts(points, huge, huge);
        });
  }

  /** An estimate is not negative, and depends on the question alone. */
  @Test
  @Order(Stage.RARE_CALLS)
  public void estimatesWithoutAClock() {
    Property.forAll(
        polytopes(),
        points ->
            PlanRules.requireSteadyEstimates(
                () -> plans(Descriptions.of(points, Region.CLOSED), Rational.of(7, 2))));
  }

  /** Listing the plans for a hopeless polytope starts no work. */
  @Test
  @Order(Stage.RARE_CALLS)
  public void listsPlansWithoutWorking() {
    List<Description> hopeless = Descriptions.dense(HOPELESS_DIMENSION);
    PlanRules.atOnce("list its plans", patience(), () -> plans(hopeless, HUGE));
  }

  /** Gives each method the points if it takes them, and otherwise the constraints. */
  @Override
  final List<Setup> routes(Points points) {
    String name = provider().name();
    Map<String, Setup> routes = new LinkedHashMap<>();
    for (Function<Points, Description> describe :
        List.<Function<Points, Description>>of(same -> same, Descriptions::constraints)) {
      for (String method : Methods.of(provider(), describe.apply(points))) {
        Ehrhart forced =
            Library.ONE_THREAD.withProvider(provider()).withBackend(name).withMethod(method);
        routes.putIfAbsent(method, new Setup(name + " (" + method + ")", forced, false, describe));
      }
    }
    return List.copyOf(routes.values());
  }

  @Override
  final Map<String, Runnable> longWork() {
    List<Plan<?>> growing = new ArrayList<>();
    for (int dimension : GROWING_DIMENSIONS) {
      growing.addAll(plans(Descriptions.dense(dimension), LONG_DILATION));
    }
    return PlanRules.longWork(growing);
  }

  private DirectCalls calls(Runner runner) {
    return new DirectCalls(provider(), runner, Variant.SAME, plan -> true);
  }

  private DirectCalls affordableCalls(Variant variant) {
    return new DirectCalls(
        provider(), ONE_THREAD, variant, DirectCounterVerification::isAffordable);
  }

  private static boolean isAffordable(Plan<?> plan) {
    try {
      return plan.estimateSeconds(AFFORDABLE_SECONDS) <= AFFORDABLE_SECONDS;
    } catch (LimitExceededException refusal) {
      return false;
    }
  }

  private List<Plan<?>> plans(List<Description> descriptions, Rational t) {
    List<Plan<?>> plans = new ArrayList<>();
    for (Description given : descriptions) {
      plans.addAll(provider().counts(given, List.of(t), List.of()));
      plans.addAll(provider().index(given, Region.CLOSED, t, 1));
      plans.addAll(provider().points(given, Region.CLOSED, t));
    }
    return plans;
  }
}
