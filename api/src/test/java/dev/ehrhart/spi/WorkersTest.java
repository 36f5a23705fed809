package dev.ehrhart.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void eachTaskRunsOnceAndSpendsFromTheCallersBudget() {
    AtomicIntegerArray runs = new AtomicIntegerArray(100);
    Budget budget = new Budget(1e6);
    assertThat(
            budget.attempt(
                () -> {
                  new Workers(3, null)
                      .forEach(
                          runs.length(),
                          task -> {
                            runs.incrementAndGet(task);
                            Budget.spend(7);
                          });
                  return "done";
                }))
        .isPresent();
    assertThat(IntStream.range(0, runs.length()).map(runs::get)).containsOnly(1);
    assertThat(budget.spent()).isEqualTo(700);
  }

  @Test
  void aFailureEndsTheHelpersAndIsThrownByTheCaller() {
    Thread caller = Thread.currentThread();
    CountDownLatch helping = new CountDownLatch(1);
    IntConsumer task =
        number -> {
          if (Thread.currentThread().equals(caller)) {
            while (helping.getCount() > 0) {
              Thread.onSpinWait();
            }
            throw new IllegalStateException("planted");
          }
          helping.countDown();
          while (true) {
            Budget.spend(1);
          }
        };
    assertThatThrownBy(() -> new Workers(2, null).forEach(2, task)).hasMessage("planted");
  }

  @Test
  void onlyServedWorkHasTheThreadsAndNotItsTasks() {
    Workers four = new Workers(4, null);
    List<Integer> seen = Collections.synchronizedList(new ArrayList<>());
    assertThat(
            four.serve(
                () -> {
                  Workers.current().forEach(8, task -> seen.add(Workers.current().threads()));
                  return Workers.current().threads();
                }))
        .isEqualTo(4);
    assertThat(seen).hasSize(8).containsOnly(1);
    assertThat(Workers.current().threads()).isOne();
  }
}
