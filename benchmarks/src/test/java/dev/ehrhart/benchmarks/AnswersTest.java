package dev.ehrhart.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Series;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The benchmark's own checks must be able to fail. */
class AnswersTest {
  private static final Series CHANGE = Series.of(List.of(BigInteger.ONE), Map.of(1, 1, 2, 1));
  // 1 / (1 - z)^2, the series of the unit interval.
  private static final String INTERVAL =
      "{\"numerator\": [\"1\"], \"denominator\": [{\"exponent\": 1, \"multiplicity\": 2}]}";

  @TempDir Path folder;

  @Test
  void aPeersPartialFractionsEqualOnlyTheRightSeries() {
    assertThat(ModularValue.of("(1/2)/((1-P) * (1-P)) + (-1/2*P^(-2))/(1-P^-2)", 7))
        .isEqualTo(ModularValue.of(CHANGE, 7));
    assertThat(ModularValue.of("(1)/((1-P) * (1-P^3))", 7))
        .isNotEqualTo(ModularValue.of(CHANGE, 7));
  }

  @Test
  void aWorkloadRejectsAnotherSeries() {
    Workload workload =
        new Workload(
            "change", Path.of("change.in"), Goal.SERIES, Map.of("series", List.of(1, 1, 2, 2)));
    assertThat(workload.matches(CHANGE)).isTrue();
    assertThat(workload.matches(Printed.series(INTERVAL))).isFalse();
  }

  @Test
  void aCountIsWrittenForTheDilatedPolytope() throws Exception {
    PeerInput input = interval(Goal.COUNT);
    assertThat(input.latte()).isEqualTo("2 2\n0 1\n7 -2\n");
    assertThat(input.polyLib()).isEqualTo("2 3\n1 1 0\n1 -2 7\n");
    assertThat(input.normaliz())
        .isEqualTo("amb_space 1\ninhom_inequalities 2\n1 0\n-2 7\ninhom_equations 0\n");
  }

  @Test
  void eachPeersAnswerMustBeOurs() throws Exception {
    judge(
        Peer.NORMALIZ,
        Goal.COUNT,
        "4",
        "4 lattice points in polytope\n",
        "14 lattice points in polytope\n");
    judge(
        Peer.NORMALIZ,
        Goal.VOLUME,
        "1",
        "volume (lattice normalized) = 1\n",
        "volume (lattice normalized) = 1/2\n");
    judge(Peer.LATTE, Goal.COUNT, "4", "Total:\n4\n", "4\n0\n");
    judge(Peer.LATTE, Goal.SERIES, INTERVAL, " + 1 * t^0 + 1 * t^1\n", " + 1 * t^0 + 2 * t^1\n");
    judge(Peer.BARVINOK, Goal.SERIES, INTERVAL, "(1)/((1-P) * (1-P))\n", "(1)/(1-P)\n");
  }

  @Test
  void aSeedFixesTheFreshInstances() throws IOException {
    assertThat(inputs(7)).isEqualTo(inputs(7)).doesNotContainAnyElementsOf(inputs(8));
  }

  private List<String> inputs(long seed) throws IOException {
    List<String> texts = new ArrayList<>();
    for (RandomFamily family : RandomFamily.values()) {
      Workload workload = family.draw(seed, family.smallest, folder);
      assertThat(workload.isOpen()).isTrue();
      assertThat(workload.reading().description().ambientDimension()).isEqualTo(family.smallest);
      texts.add(Files.readString(workload.file()));
    }
    return texts;
  }

  private void judge(Peer peer, Goal goal, String ours, String right, String wrong)
      throws Exception {
    Invocation call = peer.call(interval(goal), "", ours);
    Path output = folder.resolve(peer == Peer.NORMALIZ ? "input.out" : Invocation.OUTPUT);
    Files.writeString(output, right);
    assertThat(call.isRight().test(folder)).as(right).isTrue();
    Files.writeString(output, wrong);
    assertThat(call.isRight().test(folder)).as(wrong).isFalse();
  }

  private PeerInput interval(Goal goal) throws Exception {
    Path file = Files.writeString(folder.resolve("interval.txt"), "x >= 0; x <= 1");
    try (Stopwatch stopwatch = new Stopwatch()) {
      return new PeerInput(
          new Workload("interval", file, goal, Map.of("counts", List.of(List.of("7/2", "4")))),
          stopwatch);
    }
  }
}
