package dev.ehrhart.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Shell commands stand in for the peers. The right answer is 42. */
class ContestTest {
  private static final String ENDLESS = "exec tail -f /dev/null";
  // Only keeps a failure from hanging.
  private static final double AMPLE = 60;

  @Test
  void aFailureIsNeverSlownessAndLeavesTheLimitToTheNextWay() throws Exception {
    List<Timing> timings =
        run(
            new Contest(AMPLE, 1, AMPLE),
            "kill -KILL $$",
            "echo 42; exit 1",
            "echo 41",
            "echo nonsense",
            "echo 42",
            ENDLESS);
    assertThat(timings)
        .extracting(Timing::ending)
        .containsExactly(
            Ending.CRASHED,
            Ending.REFUSED,
            Ending.WRONG,
            Ending.WRONG,
            Ending.ANSWERED,
            Ending.STOPPED);
    assertThat(timings.get(4).cpu()).isPositive();
  }

  @Test
  void noWayRunsLongerThanTheBest() throws Exception {
    assertThat(run(new Contest(AMPLE, 2, 0), "echo 42", ENDLESS).get(1).wall()).isLessThan(AMPLE);
  }

  @Test
  void laterWaysShareAnAllowance() throws Exception {
    assertThat(run(new Contest(0.02, 2, 0.03), ENDLESS, ENDLESS, ENDLESS, ENDLESS, ENDLESS))
        .extracting(Timing::wall)
        .containsExactly(0.02, 0.02, 0.02, 0.02);
  }

  @Test
  void theLastWinnerLeadsAndThenThePeersTakeTurns() {
    List<List<Way>> ways =
        List.of(
            List.of(way("A", ""), way("A", "-x"), way("A", "-y")),
            List.of(way("B", ""), way("B", "-x")));
    assertThat(Contest.order(ways, "B -x"))
        .extracting(Way::title)
        .containsExactly("B -x", "A", "B", "A -x", "A -y");
  }

  private static List<Timing> run(Contest contest, String... scripts) throws Exception {
    assumeTrue(
        new File("/usr/bin/time").canExecute() && System.getProperty("os.name").equals("Linux"),
        "needs GNU time");
    try (Stopwatch stopwatch = new Stopwatch()) {
      return contest
          .run(Stream.of(scripts).map(script -> way("fake", script)).toList(), stopwatch)
          .stream()
          .map(TimedRun::timing)
          .toList();
    }
  }

  private static Way way(String peer, String script) {
    return new Way(
        peer,
        script,
        new Invocation(
            List.of("sh", "-c", script),
            "",
            Map.of(),
            folder ->
                Integer.parseInt(Invocation.lastLine(folder.resolve(Invocation.OUTPUT))) == 42));
  }
}
