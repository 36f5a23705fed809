package dev.ehrhart.tck;

import static dev.ehrhart.tck.Kit.failure;
import static dev.ehrhart.tck.Kit.witness;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.DeterminedPoint;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.tck.reference.Reference;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.opentest4j.TestAbortedException;

/** The kit rejects counters of determined sets that are almost right. */
class BrokenCountersTest {
  private static final DeterminedSetCounter RIGHT = Kit.shipped(DeterminedSetCounter.class);

  @Test
  void rejectsThePapersNonnegativeSearchBox() {
    var kit =
        Kit.of(
            new Broken(
                (simplex, d) ->
                    right(simplex, d)
                        .filter(
                            b -> b.point().coordinates().stream().allMatch(x -> x.signum() >= 0))));
    assertThat(witness(kit::countsOpenSimplices)).isEqualTo(Points.parse("-1"));
    assertThat(witness(kit::countsClosedSimplices).ambientDimension()).isEqualTo(1);
    assertThat(failure(kit::levelsAddUpToTheVolume)).contains("the sum of the levels");
    assertThat(failure(kit::isInvariantUnderUnimodularMaps)).contains("but should be");
    kit.reproducesThePapersExample();
  }

  @Test
  void rejectsAClosedEndThatShouldBeOpen() {
    var kit =
        Kit.of(
            new Broken(
                (simplex, d) ->
                    right(simplex, d)
                        .map(
                            b ->
                                simplex.dimension() < 2
                                    ? b
                                    : DeterminedPoint.of(
                                        b.point(),
                                        Interval.closed(b.levels().from(), b.levels().to())))));
    Points smallest = witness(kit::countsClosedSimplices);
    assertThat(smallest.points()).hasSize(3);
    assertThat(smallest.toString()).matches("[-01 ;]+");
    assertThat(failure(kit::listsEachPointWithItsLevels))
        .contains("points(simplex, period) returned a wrong result.");
  }

  @Test
  void rejectsAWrappedLong() {
    var kit =
        Kit.of(
            new Broken(
                (simplex, d) ->
                    right(simplex, d)
                        .map(b -> DeterminedPoint.of(b.point(), wrapped(b.levels())))));
    kit.countsHalfOpenSimplices();
    assertThat(witness(kit::staysExactWhenThePeriodExceedsALong).toString()).matches(".*\\d{19}.*");
  }

  @Test
  void rejectsACounterThatKnowsOnlyClosedAndOpen() {
    var kit =
        Kit.of(
            new Broken(
                (simplex, d) -> {
                  Simplex closed = Simplex.closed(simplex.vertices());
                  return right(simplex.isRemoved(0) ? closed.opposite() : closed, d);
                }));
    kit.countsClosedSimplices();
    kit.countsOpenSimplices();
    assertThat(witness(kit::countsHalfOpenSimplices).points()).hasSize(2);
  }

  @Test
  void rejectsACounterThatTakesTheLeastPeriod() {
    var kit =
        Kit.of(
            new Broken(
                (simplex, d) ->
                    right(simplex, Reference.hull(Points.of(simplex.vertices())).period())));
    kit.countsClosedSimplices();
    assertThat(witness(kit::takesAMultipleOfThePeriod).points()).hasSize(1);
  }

  @Test
  void rejectsACounterThatNeedsSortedVertices() {
    var kit =
        Kit.of(
            new Broken(
                (simplex, d) -> {
                  Simplex sorted = Simplex.closed(simplex.vertices().stream().sorted().toList());
                  return right(simplex.isRemoved(0) ? sorted.withoutFacet(0) : sorted, d);
                }));
    assertThat(witness(kit::isInvariantUnderVertexOrder).points()).hasSize(2);
  }

  @Test
  void shrinksAnExceptionToo() {
    var kit =
        Kit.of(
            new Broken(
                (simplex, d) -> {
                  if (simplex.dimension() < simplex.ambientDimension()) {
                    throw new IllegalStateException("not full");
                  }
                  return right(simplex, d);
                }));
    assertThat(failure(kit::countsClosedSimplices)).contains("not full").endsWith(":\n0\n");
  }

  @Test
  @Timeout(600)
  void rejectsStateThatThreadsShare() {
    // A right counter shows how many calls there are. Halfway through, all threads are at work.
    AtomicInteger calls = new AtomicInteger();
    Kit.of(
            new Broken(
                (simplex, d) -> {
                  calls.incrementAndGet();
                  return right(simplex, d);
                }))
        .isThreadSafe();
    AtomicInteger untilTheRace = new AtomicInteger(calls.get() / 2);
    Queue<List<DeterminedPoint>> shared = new ConcurrentLinkedQueue<>();
    var kit =
        Kit.of(
            new Broken(
                (simplex, d) -> {
                  List<DeterminedPoint> own = right(simplex, d).toList();
                  int place = untilTheRace.decrementAndGet();
                  if (place < 0) {
                    shared.add(own);
                  }
                  // One call waits until another thread has overwritten its result.
                  while (place == 0) {
                    CancelledException.throwIfInterrupted();
                    List<DeterminedPoint> other = shared.poll();
                    if (other != null && other.size() != own.size()) {
                      return other.stream();
                    }
                    Thread.onSpinWait();
                  }
                  return own.stream();
                }));
    assertThat(failure(kit::isThreadSafe)).contains("not thread-safe");
  }

  @Test
  void rejectsACounterThatLooksAtTheInterruptFlagOnlyOnEntry() {
    Semaphore release = new Semaphore(0);
    Broken deaf =
        new Broken(
            (simplex, d) -> {
              release.acquireUninterruptibly();
              return Stream.empty();
            });
    assertThat(failure(Kit.of(deaf, Duration.ofMillis(50))::stopsWhenInterrupted))
        .contains("still running");
    release.release();
  }

  @Test
  void rejectsACounterThatClearsTheInterruptFlag() {
    Broken forgetful =
        new Broken(
            (simplex, d) -> {
              while (!Thread.interrupted()) {
                LockSupport.park();
              }
              throw new CancelledException();
            });
    assertThat(failure(Kit.of(forgetful)::stopsWhenInterrupted)).contains("cleared");
  }

  @Test
  void reportsHugeCoordinatesAsSkippedForACounterThatCannotFinish() {
    var kit = Kit.of(new Broken(BrokenCountersTest::right), Duration.ofMillis(200));
    assertThatThrownBy(kit::staysExactWhenCoordinatesExceedALong)
        .isInstanceOf(TestAbortedException.class);
  }

  @Test
  void rejectsABadNameAndAClassThatCannotBeFound() {
    var kit = Kit.of(new Broken(BrokenCountersTest::right));
    assertThat(failure(kit::hasAWellFormedName)).contains("'Almost Right'");
    assertThat(failure(kit::isFoundByServiceLoader)).contains("must be public");
  }

  private static Stream<DeterminedPoint> right(Simplex simplex, Rational period) {
    return RIGHT.points(simplex, period).orElseThrow().stream();
  }

  private static Interval wrapped(Interval levels) {
    List<Rational> ends =
        Stream.of(levels.from(), levels.to())
            .map(end -> Rational.of(end.numerator().longValue(), end.denominator().longValue()))
            .toList();
    return Interval.of(ends.get(0), levels.includesFrom(), ends.get(1), levels.includesTo());
  }

  private record Broken(BiFunction<Simplex, Rational, Stream<DeterminedPoint>> search)
      implements DeterminedSetCounter {
    @Override
    public String name() {
      return "Almost Right";
    }

    @Override
    public StepFunction count(Simplex simplex, Rational period) {
      StepFunction.Builder sum = StepFunction.builder();
      search.apply(simplex, period).map(DeterminedPoint::levels).forEach(sum::add);
      return sum.build();
    }

    @Override
    public Optional<List<DeterminedPoint>> points(Simplex simplex, Rational period) {
      return Optional.of(search.apply(simplex, period).toList());
    }
  }
}
