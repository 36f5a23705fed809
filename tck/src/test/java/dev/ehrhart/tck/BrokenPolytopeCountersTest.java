package dev.ehrhart.tck;

import static dev.ehrhart.tck.Kit.failure;
import static dev.ehrhart.tck.Kit.witness;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.Tally;
import dev.ehrhart.tck.reference.Reference;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The kit rejects whole-polytope counters that are almost right. */
class BrokenPolytopeCountersTest {
  private enum Fault {
    NONE,
    ZERO_BELOW_ZERO,
    WRAPPED_LONG,
    VAGUE_FINGERPRINT,
    COUNTS_ITS_RUNS
  }

  @Test
  void acceptsTheCounterWithoutAFault() {
    var kit = Kit.of(new Broken(Fault.NONE));
    kit.offersAPlan();
    kit.everyPlanForValuesEqualsAPlainCount();
    kit.jobsCanRunAnywhereInAnyOrder();
    kit.functionsEqualAPlainCount();
  }

  @Test
  void rejectsWrongValuesAtNegativeDilations() {
    var kit = Kit.of(new Broken(Fault.ZERO_BELOW_ZERO));
    assertThat(failure(kit::everyPlanForValuesEqualsAPlainCount)).contains("L(P, -");
    assertThat(witness(kit::everyPlanForValuesEqualsAPlainCount).points()).hasSize(2);
  }

  @Test
  void rejectsAWrappedLong() {
    assertThat(failure(Kit.of(new Broken(Fault.WRAPPED_LONG))::everyPlanForValuesEqualsAPlainCount))
        .contains("L(P, 100000000000000000000)");
  }

  @Test
  void rejectsAFingerprintThatLeavesOutTheQuestion() {
    assertThat(failure(Kit.of(new Broken(Fault.VAGUE_FINGERPRINT))::jobsCanRunAnywhereInAnyOrder))
        .contains("fingerprint");
  }

  @Test
  void rejectsAUnitThatCannotRunTwice() {
    var kit = Kit.of(new Broken(Fault.COUNTS_ITS_RUNS));
    kit.everyPlanForValuesEqualsAPlainCount();
    assertThat(failure(kit::jobsCanRunAnywhereInAnyOrder)).contains("among other threads");
  }

  @Test
  void rejectsACounterWithoutPlans() {
    PolytopeCounter idle = () -> "idle";
    assertThat(failure(Kit.of(idle)::offersAPlan)).contains("no plan");
  }

  private record Broken(Fault fault) implements PolytopeCounter {
    @Override
    public String name() {
      return "broken";
    }

    @Override
    public List<Plan<List<BigInteger>>> values(Polytope polytope, List<Rational> dilations) {
      Lookup job =
          new Lookup(
              fault, Points.of(polytope.vertices()), List.copyOf(dilations), new AtomicInteger());
      return List.of(Kit.plan("lookup", runner -> runner.run(job).get("values")), Kit.declining());
    }
  }

  private record Lookup(Fault fault, Points points, List<Rational> dilations, AtomicInteger runs)
      implements Job<String> {
    @Override
    public String phase() {
      return "lookup";
    }

    @Override
    public String fingerprint() {
      return points + (fault == Fault.VAGUE_FINGERPRINT ? "" : " at " + dilations);
    }

    @Override
    public Stream<String> units() {
      return Stream.of("values");
    }

    @Override
    public long estimatedUnits() {
      return 1;
    }

    @Override
    public Tally run(String unit) {
      BigInteger excess =
          BigInteger.valueOf(fault == Fault.COUNTS_ITS_RUNS ? runs.getAndIncrement() : 0);
      return Tally.empty().add(unit, dilations.stream().map(t -> at(t).add(excess)).toList());
    }

    private BigInteger at(Rational t) {
      BigInteger value = Reference.table(points, Region.CLOSED).at(t).numerator();
      if (fault == Fault.ZERO_BELOW_ZERO && t.signum() < 0) {
        return BigInteger.ZERO;
      }
      return fault == Fault.WRAPPED_LONG ? BigInteger.valueOf(value.longValue()) : value;
    }
  }
}
