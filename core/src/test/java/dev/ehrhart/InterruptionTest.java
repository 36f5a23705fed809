package dev.ehrhart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Work that would take hours ends on an interrupt. The timeout only keeps a failure from hanging.
 */
@Timeout(600)
class InterruptionTest {
  private static final Ehrhart UNLIMITED = Ehrhart.create().withMaxEstimatedSeconds(1e30);
  // Processor time, so that the work gets as deep into its phase on a busy machine as on any other.
  private static final Duration HEAD_START = Duration.ofMillis(800);

  static Stream<Named<Runnable>> endlessWork() {
    return Stream.of(
        Named.of("vertices", () -> UNLIMITED.of(Shapes.birkhoff(9)).polytope().vertices()),
        Named.of("volume", () -> UNLIMITED.of(Shapes.random(1, 150, 16, 9)).volume()),
        Named.of("facets", () -> UNLIMITED.of(polarOfBirkhoff(9)).polytope().facets()),
        Named.of(
            "parallelepipeds",
            () -> UNLIMITED.withMethod("parallelepipeds").of(Shapes.random(1, 7, 6, 150)).series()),
        Named.of(
            "vertex cones",
            () -> UNLIMITED.withMethod("vertex-cones").of(Shapes.random(1, 13, 12, 99)).at(1)),
        Named.of(
            "formula",
            () -> UNLIMITED.withMethod("vertex-cones").of(Shapes.random(1, 300, 14, 9)).formula()),
        Named.of(
            "brute force",
            () -> UNLIMITED.withBackend("bruteforce").of(Shapes.random(1, 4, 3, 5000)).at(1)));
  }

  @ParameterizedTest
  @MethodSource("endlessWork")
  void everyPhaseEnds(Runnable work) throws Exception {
    CompletableFuture<Boolean> flagKept = new CompletableFuture<>();
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
                flagKept.completeExceptionally(new AssertionError("the work ended by itself"));
              } catch (CancelledException e) {
                flagKept.complete(Thread.currentThread().isInterrupted());
              } catch (RuntimeException e) {
                flagKept.completeExceptionally(e);
              }
            });
    thread.setDaemon(true);
    Duration underWay = processorTime().plus(HEAD_START);
    thread.start();
    while (thread.isAlive() && processorTime().compareTo(underWay) < 0) {
      thread.join(20);
    }
    thread.interrupt();
    assertThat(flagKept.get()).isTrue();
  }

  /**
   * Returns the products v ⊗ w of the vertices of a simplex around the origin. It has n! facets.
   */
  private static Points polarOfBirkhoff(int n) {
    IntBinaryOperator simplex = (vertex, k) -> vertex == n - 1 ? -1 : vertex == k ? 1 : 0;
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < n * n; i++) {
      long[] x = new long[(n - 1) * (n - 1)];
      for (int k = 0; k < x.length; k++) {
        x[k] =
            (long) simplex.applyAsInt(i / n, k / (n - 1)) * simplex.applyAsInt(i % n, k % (n - 1));
      }
      points.add(Point.of(x));
    }
    return Points.of(points);
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("dev.ehrhart.Routes#fast")
  void resultsDoNotDependOnTheThreads(Ehrhart ehrhart) {
    Points polytope = Shapes.random(2, 8, 3, 4);
    assertThat(ehrhart.withThreads(7).of(polytope).pieces())
        .isEqualTo(ehrhart.withThreads(1).of(polytope).pieces());
  }
}
