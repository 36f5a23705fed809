package dev.ehrhart.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From runs to the page. In each row we take 1 s, and 2 s of CPU. */
class ResultsTest {
  private static final ResultRow WON =
      row(
          "won",
          run("A", Ending.ANSWERED, 8),
          run("A", Ending.WRONG, 1),
          run("B", Ending.STOPPED, 8),
          run("B", Ending.CRASHED, 9),
          run("C", Ending.STOPPED, 2));
  private static final ResultRow LOST = row("lost", run("A", Ending.ANSWERED, 0.5));
  private static final ResultRow ALONE =
      row("alone", run("A", Ending.STOPPED, 90), run("B", Ending.STOPPED, 3));
  private static final ResultRow FAILED =
      row("failed", run("A", Ending.CRASHED, 50), run("B", Ending.REFUSED, 50));

  @Test
  void onlyRightAnswersEnterRatiosAndMeans() {
    assertThat(ResultsPage.table(List.of(WON, LOST, ALONE, FAILED)).lines().skip(2))
        .containsExactly(
            "| won, count | 1.00 | 2.00 | 64 | A `-x` | 8.00 | 8.00 | 8.00 | 4.00 | A wrong answer (1); B slower (1), crashed (1); C stopped at 2 s |",
            "| lost, count | 1.00 | 2.00 | 64 | A `-x` | 0.50 | 0.50 | 0.50 | 0.25 |  |",
            "| alone, count | 1.00 | 2.00 | 64 | none |  |  | > 3.00 |  | A stopped at 90 s; B stopped at 3 s |",
            "| failed, count | 1.00 | 2.00 | 64 | none |  |  |  |  | A crashed; B refused |",
            "| **Geometric mean** of 2 |  |  |  |  |  |  | **2.00** | **1.00** |  |");
  }

  @Test
  void aRowThatIsMeasuredAgainReplacesOnlyItself(@TempDir Path folder) throws IOException {
    ResultsFile results = new ResultsFile(folder.resolve("results.tsv"));
    results.put(row("won"));
    results.put(ALONE);
    results.put(WON);
    assertThat(results.read()).containsExactly(ALONE, WON);
  }

  @Test
  void onlyTheMarkedPlaceOfThePageChanges() {
    String page = "<!-- a -->\nkept\n<!-- end -->\n<!-- b -->\nold\n<!-- end -->\nrest";
    assertThat(ResultsPage.fill(page, "b", "new\n")).isEqualTo(page.replace("old", "\nnew\n"));
    assertThatThrownBy(() -> ResultsPage.fill(page, "c", "")).hasMessageContaining("<!-- c -->");
  }

  @Test
  void thePicturePutsARatioOnItsLogarithm() {
    // The axis runs from 0.1 at 290 to 10 at 790, so 8 is at 540 + 250 log 8, and 1/2 at 540 - 250
    // log 2.
    assertThat(new RatioPicture(Map.of(ProblemSet.SMALL, List.of(WON, LOST))).svg())
        .contains("cx='766'", "cx='465'");
  }

  private static ResultRow row(String name, TimedRun... peers) {
    return new ResultRow(
        ProblemSet.SMALL,
        name,
        Goal.COUNT,
        "quick",
        new Timing(Ending.ANSWERED, 1, 2, 64),
        List.of(peers));
  }

  private static TimedRun run(String peer, Ending ending, double seconds) {
    return new TimedRun(peer, "-x", new Timing(ending, seconds, seconds, 1));
  }
}
