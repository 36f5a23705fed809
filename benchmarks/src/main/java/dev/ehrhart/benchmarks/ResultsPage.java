package dev.ehrhart.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Fills the marked places of the page, and draws its picture, from the results alone. */
final class ResultsPage {
  static final String HEADER =
      Markdown.header(
          "Problem",
          "Wall, s",
          "CPU, s",
          "MB",
          "Best peer",
          "Its wall, s",
          "Its CPU, s",
          "Ratio, wall",
          "Ratio, CPU",
          "Other peers");
  private static final Path PAGE = Path.of("docs", "benchmarks.md");
  private static final Path PICTURE = Path.of("docs", "images", "ratios.svg");

  private ResultsPage() {}

  static void write(List<ResultRow> rows) throws IOException {
    Map<ProblemSet, List<ResultRow>> sets =
        rows.stream()
            .collect(Collectors.groupingBy(ResultRow::set, TreeMap::new, Collectors.toList()));
    String page = fill(Files.readString(PAGE), "means", means(sets));
    for (ProblemSet set : ProblemSet.values()) {
      page = fill(page, set.toString(), table(sets.getOrDefault(set, List.of())));
    }
    Files.writeString(PAGE, fill(page, "losses", losses(rows)));
    Files.writeString(PICTURE, new RatioPicture(sets).svg());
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
        + Markdown.row(
            "**Geometric mean** of " + compared(rows),
            "",
            "",
            "",
            "",
            "",
            "",
            mean(rows, Timing::wall),
            mean(rows, Timing::cpu),
            "");
  }

  static String row(ResultRow row) {
    Timing ours = row.ours();
    Optional<Timing> theirs = row.best().map(TimedRun::timing);
    return Markdown.row(
        row.problem() + ", " + row.goal(),
        ours.finished() ? Markdown.figure(ours.wall()) : row.outcome(ours),
        ours.finished() ? Markdown.figure(ours.cpu()) : "",
        ours.finished() ? Long.toString(ours.megabytes()) : "",
        row.best()
            .map(
                best ->
                    best.program() + (best.options().isEmpty() ? "" : " `" + best.options() + "`"))
            .orElse("none"),
        cell(theirs.map(Timing::wall)),
        cell(theirs.map(Timing::cpu)),
        row.lowerBound()
            .map(bound -> "> " + Markdown.figure(bound))
            .orElse(cell(row.ratio(Timing::wall))),
        cell(row.ratio(Timing::cpu)),
        row.others());
  }

  private static String means(Map<ProblemSet, List<ResultRow>> sets) {
    StringBuilder text =
        new StringBuilder(
            Markdown.header(
                "Set",
                "Problems",
                "With a ratio",
                "Mean ratio, wall",
                "Mean ratio, CPU",
                "Search"));
    sets.forEach(
        (set, rows) ->
            text.append(
                Markdown.row(
                    set.title,
                    rows.size(),
                    compared(rows),
                    mean(rows, Timing::wall),
                    mean(rows, Timing::cpu),
                    rows.stream()
                        .map(ResultRow::search)
                        .distinct()
                        .collect(Collectors.joining(" and ")))));
    return text.toString();
  }

  private static String losses(List<ResultRow> rows) {
    Predicate<ResultRow> byWall = row -> row.ratio(Timing::wall).orElse(1.0) < 1;
    Predicate<ResultRow> byCpu = row -> row.ratio(Timing::cpu).orElse(1.0) < 1;
    return "- **By wall time:** "
        + names(rows, byWall)
        + ".\n- **By CPU time alone:** "
        + names(rows, byCpu.and(byWall.negate()))
        + ".\n";
  }

  private static String names(List<ResultRow> rows, Predicate<ResultRow> lost) {
    List<String> names = rows.stream().filter(lost).map(ResultRow::problem).toList();
    return names.isEmpty() ? "none" : String.join(", ", names);
  }

  private static long compared(List<ResultRow> rows) {
    return rows.stream().filter(row -> row.ratio(Timing::wall).isPresent()).count();
  }

  private static String mean(List<ResultRow> rows, ToDoubleFunction<Timing> clock) {
    return ResultRow.mean(rows, clock).map(mean -> "**" + Markdown.figure(mean) + "**").orElse("");
  }

  private static String cell(Optional<Double> value) {
    return value.map(Markdown::figure).orElse("");
  }
}
