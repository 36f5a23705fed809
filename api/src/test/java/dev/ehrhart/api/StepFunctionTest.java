package dev.ehrhart.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StepFunctionTest {
  @Property(seed = "2", tries = 300)
  void isTheSumOfItsIndicatorsInMaximalSteps(@ForAll long seed) {
    Random random = new Random(seed);
    List<Interval> intervals = new ArrayList<>();
    StepFunction.Builder builder = StepFunction.builder();
    for (int i = 0; i < 6; i++) {
      int from = random.nextInt(5);
      int to = from + random.nextInt(3);
      intervals.add(
          Interval.of(
              Rational.of(from),
              from == to || random.nextBoolean(),
              Rational.of(to),
              from == to || random.nextBoolean()));
      builder.add(intervals.get(i));
    }
    StepFunction sum = builder.build();
    StepFunction.Builder rebuilt = StepFunction.builder();
    sum.steps().forEach(step -> rebuilt.add(step.interval(), step.value()));
    assertThat(rebuilt.build()).isEqualTo(sum);
    int runs = 0;
    long previous = 0;
    for (int half = -1; half < 15; half++) {
      Rational level = Rational.of(half, 2);
      long expected = intervals.stream().filter(interval -> interval.contains(level)).count();
      assertThat(sum.at(level)).isEqualTo(expected);
      runs += expected != previous && expected != 0 ? 1 : 0;
      previous = expected;
    }
    assertThat(sum.steps()).hasSize(runs);
  }
}
