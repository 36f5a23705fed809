package dev.ehrhart.tck;

import static dev.ehrhart.tck.Kit.failure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PointIndex;
import dev.ehrhart.tck.reference.PlainPoints;
import dev.ehrhart.tck.reference.Reference;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The kit rejects direct counters that are almost right. */
class BrokenDirectCountersTest {
  private enum Fault {
    NONE,
    INTERIOR_FIRST,
    NO_INTERIOR_IF_FLAT,
    WRAPPED_LONG,
    WRAPPED_INT,
    BACKWARDS,
    REPEATS_A_POINT,
    NUMBERS_BY_CALL
  }

  @Test
  void acceptsTheCounterWithoutAFault() {
    var kit = kit(Fault.NONE);
    kit.offersAPlan();
    kit.everyPlanForCountsEqualsAPlainCount();
    kit.everyPlanCountsTables();
    kit.estimatesWithoutAClock();
    kit.functionsEqualAPlainCount();
    kit.everyStreamHasThePointsInOrder();
    kit.everyIndexNumbersEachPointOnce();
    kit.staysExactWhenCountsExceedALong();
    kit.staysExactWhenCoordinatesExceedALong();
  }

  @Test
  void rejectsCountsInTheWrongOrder() {
    assertThat(failure(kit(Fault.INTERIOR_FIRST)::everyPlanForCountsEqualsAPlainCount))
        .contains("counts(polytope, [");
  }

  @Test
  void rejectsAnInteriorThatIsNotRelative() {
    Points witness =
        Kit.witness(kit(Fault.NO_INTERIOR_IF_FLAT)::everyPlanForCountsEqualsAPlainCount);
    assertThat(witness.points()).hasSize(1);
  }

  @Test
  void rejectsWrappedNumbers() {
    assertThat(failure(kit(Fault.WRAPPED_LONG)::staysExactWhenCountsExceedALong))
        .contains("00000000000000000000]");
    assertThat(failure(kit(Fault.WRAPPED_INT)::staysExactWhenCoordinatesExceedALong))
        .contains("points(polytope, ");
  }

  @Test
  void rejectsAnotherOrderForAStreamButNotForAnIndex() {
    var kit = kit(Fault.BACKWARDS);
    kit.everyIndexNumbersEachPointOnce();
    assertThat(failure(kit::everyStreamHasThePointsInOrder)).contains("points(polytope, CLOSED");
  }

  @Test
  void rejectsAnIndexThatIsNoFixedBijection() {
    assertThat(failure(kit(Fault.REPEATS_A_POINT)::everyIndexNumbersEachPointOnce))
        .contains("sorted");
    assertThat(failure(kit(Fault.NUMBERS_BY_CALL)::everyIndexNumbersEachPointOnce))
        .contains("the second time");
  }

  @Test
  void rejectsAStreamThatIsNotLazy() {
    var kit = Kit.of(new Broken(Fault.NONE), Duration.ofMillis(100));
    assertThat(failure(kit::streamsLazily)).contains("its first point at once");
  }

  @Test
  void rejectsACounterWithoutPlans() {
    DirectCounter idle = () -> "idle";
    assertThat(failure(Kit.of(idle, Duration.ZERO)::offersAPlan)).contains("no plan");
  }

  private static DirectCounterVerification kit(Fault fault) {
    return Kit.of(new Broken(fault), Duration.ZERO);
  }

  /** Looks its answers up. It declines all but small polytopes, and single points of any size. */
  private record Broken(Fault fault) implements DirectCounter {
    @Override
    public String name() {
      return "broken";
    }

    @Override
    public List<Plan<List<BigInteger>>> counts(
        Description given, List<Rational> closed, List<Rational> interior) {
      return plan(
          given,
          points -> {
            List<BigInteger> counts = new ArrayList<>();
            closed.forEach(t -> counts.add(count(points, Region.CLOSED, t)));
            counts.addAll(
                fault == Fault.INTERIOR_FIRST ? 0 : counts.size(),
                interior.stream().map(t -> count(points, Region.INTERIOR, t)).toList());
            return counts;
          });
    }

    @Override
    public List<Plan<Stream<Point>>> points(Description given, Region region, Rational t) {
      return plan(given, points -> list(points, region, t).stream());
    }

    @Override
    public List<Plan<PointIndex>> index(
        Description given, Region region, Rational t, long lookups) {
      return plan(given, points -> new Listed(fault, list(points, region, t), new AtomicInteger()));
    }

    private BigInteger count(Points points, Region region, Rational t) {
      if (fault == Fault.NO_INTERIOR_IF_FLAT
          && region == Region.INTERIOR
          && !Reference.hull(points).equations().isEmpty()) {
        return BigInteger.ZERO;
      }
      BigInteger count =
          isSmall(points)
              ? Reference.table(points, region).at(t).numerator()
              : BigInteger.valueOf(list(points, region, t).size());
      return fault == Fault.WRAPPED_LONG ? BigInteger.valueOf(count.longValue()) : count;
    }

    private List<Point> list(Points points, Region region, Rational t) {
      List<Point> list = new ArrayList<>();
      if (isSmall(points)) {
        list.addAll(PlainPoints.of(points, region, t));
      } else {
        Stream.of(points.points().get(0).scale(t))
            .filter(x -> x.coordinates().stream().allMatch(Rational::isInteger))
            .forEach(list::add);
      }
      if (fault == Fault.WRAPPED_INT) {
        list.replaceAll(
            x ->
                Point.of(
                    x.coordinates().stream().mapToLong(c -> c.numerator().intValue()).toArray()));
      }
      if (fault == Fault.BACKWARDS) {
        Collections.reverse(list);
      }
      return list;
    }

    private static boolean isSmall(Points points) {
      return points.points().stream().allMatch(x -> x.dot(x).compareTo(Rational.of(1000)) < 0);
    }

    private static <R> List<Plan<R>> plan(Description given, Function<Points, R> answer) {
      if (!(given instanceof Points points) || (!isSmall(points) && points.points().size() > 1)) {
        return List.of(Kit.declining());
      }
      return List.of(Kit.plan("lookup", runner -> answer.apply(points)));
    }
  }

  private record Listed(Fault fault, List<Point> points, AtomicInteger calls)
      implements PointIndex {
    @Override
    public BigInteger size() {
      return BigInteger.valueOf(points.size());
    }

    @Override
    public Point get(BigInteger number) {
      return points.get(
          switch (fault) {
            case REPEATS_A_POINT -> Math.max(0, number.intValueExact() - 1);
            case NUMBERS_BY_CALL -> calls.getAndIncrement() % points.size();
            default -> number.intValueExact();
          });
    }
  }
}
