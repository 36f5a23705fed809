package dev.ehrhart.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Fills the marked places of the page from the results alone. */
final class ResultsPage {
  static final String HEADER =
      Markdown.header("Problem", "Ours, s", "CPU, s", "MB", "Best peer", "Its s", "Ratio");
  private static final Path PAGE = Path.of("docs", "benchmarks.md");

  private ResultsPage() {}

  static void write(List<ResultRow> rows) throws IOException {
    String page = Files.readString(PAGE);
    for (ProblemSet set : ProblemSet.values()) {
      page =
          fill(page, set.toString(), table(rows.stream().filter(row -> row.set() == set).toList()));
    }
    Files.writeString(PAGE, page);
  }

  /** Replaces what stands between the comment with a name and the next comment "end". */
  static String fill(String page, String name, String text) {
    String mark = "<!-- " + name + " -->\n";
    int start = page.indexOf(mark);
    int end = page.indexOf("<!-- end -->", start);
    if (start < 0 || end < 0) {
      throw new IllegalArgumentException(PAGE + " has no place marked " + mark.strip());
    }
    return page.substring(0, start) + mark + "\n" + text + "\n" + page.substring(end);
  }

  static String table(List<ResultRow> rows) {
    if (rows.isEmpty()) {
      return "This set has not been measured.\n";
    }
    return HEADER
        + rows.stream().map(ResultsPage::row).collect(Collectors.joining())
        + ResultRow.mean(rows)
            .map(
                mean ->
                    Markdown.row(
                        "Geometric mean", "", "", "", "", "", "**" + Markdown.figure(mean) + "**"))
            .orElse("");
  }

  static String row(ResultRow row) {
    Timing ours = row.ours();
    boolean isProcess = ours.finished() && ours.cpu() > 0;
    return Markdown.row(
        row.problem() + ", " + row.goal(),
        ours.finished() ? Markdown.figure(ours.wall()) : ours.ending().words,
        isProcess ? Markdown.figure(ours.cpu()) : "",
        isProcess ? Long.toString(ours.megabytes()) : "",
        row.best()
            .map(
                best ->
                    best.program() + (best.options().isEmpty() ? "" : " `" + best.options() + "`"))
            .orElse("none"),
        cell(row.best().map(best -> best.timing().wall())),
        row.lowerBound().map(bound -> "> " + Markdown.figure(bound)).orElse(cell(row.ratio())));
  }

  private static String cell(Optional<Double> value) {
    return value.map(Markdown::figure).orElse("");
  }
}
