package dev.ehrhart.algebra.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.spi.Budget;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LazyTest {
  private final AtomicInteger starts = new AtomicInteger();

  @Test
  void manyThreadsGetOneValue() {
    Lazy<Integer> lazy = new Lazy<>(starts::incrementAndGet);
    assertThat(IntStream.range(0, 1000).parallel().map(i -> lazy.get())).containsOnly(1);
  }

  @Test
  void aFailureIsNotKept() {
    Lazy<Integer> lazy = new Lazy<>(() -> 6 / starts.getAndIncrement());
    assertThatThrownBy(lazy::get).isInstanceOf(ArithmeticException.class);
    assertThat(lazy.get()).isEqualTo(6);
  }

  @Test
  void workThatRanOutStartsAgainOnlyWithClearlyMoreSteps() {
    Lazy<Integer> lazy =
        new Lazy<>(
            () -> {
              starts.incrementAndGet();
              Budget.spend(150);
              return starts.get();
            });
    assertThat(new Budget(100).attempt(lazy::get)).isEmpty();
    assertThat(new Budget(110).attempt(lazy::get)).isEmpty();
    assertThat(new Budget(200).attempt(lazy::get)).contains(2);
  }
}
