package dev.ehrhart.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
            "| won, count | 1.00 | 2.00 | 64 | A `-x` | 8.00 | 8.00 |",
            "| lost, count | 1.00 | 2.00 | 64 | A `-x` | 0.50 | 0.50 |",
            "| alone, count | 1.00 | 2.00 | 64 | none |  | > 3.00 |",
            "| failed, count | 1.00 | 2.00 | 64 | none |  |  |",
            "| Geometric mean |  |  |  |  |  | **2.00** |");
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
