package dev.ehrhart.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.api.CancelledException;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class BudgetTest {
  private static String work(int steps) {
    for (int i = 0; i < steps; i++) {
      Budget.spend(1);
    }
    return "done";
  }

  @Test
  void workEndsWithinItsStepsOrIsPutAside() {
    Budget enough = new Budget(1000);
    assertThat(enough.attempt(() -> work(1000))).contains("done");
    assertThat(enough.spent()).isEqualTo(1000);
    assertThat(new Budget(1000).attempt(() -> work(1001))).isEmpty();
    assertThat(Budget.left()).isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void stepsCountAgainstEveryEnclosingBudget() {
    Budget outer = new Budget(100);
    assertThat(outer.attempt(() -> new Budget(10).attempt(() -> work(50))))
        .contains(Optional.empty());
    assertThat(outer.spent()).isEqualTo(11);
    assertThat(outer.attempt(() -> new Budget(1000).attempt(() -> work(500)))).isEmpty();
  }

  @Test
  void aWrappedExhaustionIsRecognisedButNoOtherFailure() {
    Supplier<String> wrapping =
        () -> {
          try {
            return work(50);
          } catch (RuntimeException e) {
            throw new IllegalStateException("wrapped", e);
          }
        };
    assertThat(new Budget(10).attempt(wrapping)).isEmpty();
    assertThatThrownBy(() -> new Budget(10).attempt(() -> Integer.parseInt("x")))
        .isInstanceOf(NumberFormatException.class);
  }

  @Test
  void workThatCannotFitIsNotStarted() {
    assertThat(
            new Budget(10)
                .attempt(
                    () -> {
                      Budget.require(11);
                      throw new AssertionError("it went on");
                    }))
        .isEmpty();
  }

  @Test
  void anInterruptCancelsAndStaysSet() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> new Budget(10).attempt(() -> work(1)))
          .isInstanceOf(CancelledException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
