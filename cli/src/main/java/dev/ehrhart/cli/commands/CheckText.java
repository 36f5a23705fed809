package dev.ehrhart.cli.commands;

import dev.ehrhart.api.Region;
import dev.ehrhart.check.CheckReport;
import dev.ehrhart.check.CheckRow;
import dev.ehrhart.check.Difference;
import dev.ehrhart.check.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The tables of {@code ehrhart check}. */
final class CheckText {
  private CheckText() {}

  static String of(CheckReport report) {
    List<List<String>> rows = new ArrayList<>();
    for (CheckRow row : report.rows()) {
      rows.add(List.of(row.name(), word(row.verdict()), seconds(row.time()), row.reason()));
    }
    return table(rows)
        + report.difference().map(CheckText::of).orElse("")
        + "\n"
        + conclusion(report)
        + "\n";
  }

  static String word(Verdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }

  /** The rows of many reports, added up by name. */
  static final class Totals {
    private final Map<String, Map<Verdict, Integer>> verdicts = new LinkedHashMap<>();
    private final Map<String, Duration> times = new LinkedHashMap<>();
    private int polytopes;
    private int disagreements;
    private int passes;

    void add(CheckReport report) {
      polytopes++;
      disagreements += report.hasDisagreement() ? 1 : 0;
      passes += report.passed() ? 1 : 0;
      for (CheckRow row : report.rows()) {
        verdicts
            .computeIfAbsent(row.name(), name -> new EnumMap<>(Verdict.class))
            .merge(row.verdict(), 1, Integer::sum);
        times.merge(row.name(), row.time(), Duration::plus);
      }
    }

    String text(long seed) {
      List<List<String>> rows = new ArrayList<>();
      List<List<String>> laws = new ArrayList<>();
      verdicts.forEach(
          (name, counts) -> {
            String outcome =
                counts.entrySet().stream()
                    .map(count -> word(count.getKey()) + " " + count.getValue())
                    .collect(Collectors.joining(", "));
            boolean law = counts.containsKey(Verdict.HOLDS) || counts.containsKey(Verdict.BROKEN);
            (law ? laws : rows)
                .add(List.of(name, outcome, seconds(times.getOrDefault(name, Duration.ZERO))));
          });
      rows.addAll(laws);
      return table(rows)
          + String.format(
              Locale.ROOT,
              "\nOf %d random polytopes with seed %d, %d passed and %d showed a disagreement.\n",
              polytopes,
              seed,
              passes,
              disagreements);
    }
  }

  private static String of(Difference difference) {
    List<List<String>> rows = new ArrayList<>();
    difference.values().forEach((name, value) -> rows.add(List.of("  " + name, value.toString())));
    return "\nThe values"
        + (difference.region() == Region.INTERIOR ? " for the interior" : "")
        + " first differ at t = "
        + difference.dilation()
        + ":\n"
        + table(rows);
  }

  private static String conclusion(CheckReport report) {
    if (report.hasDisagreement()) {
      return "There is a disagreement.";
    }
    if (count(report, Verdict.FAILED) > 0) {
      return "A provider failed.";
    }
    long skipped = count(report, Verdict.SKIPPED);
    if (report.passed() && count(report, Verdict.AGREES) == 0) {
      return "No two backends could be compared. Only the laws that are marked were confirmed.";
    }
    return report.passed()
        ? "No disagreement"
            + (skipped == 0 ? "." : ", but " + skipped + " of the rows were skipped.")
        : "Nothing could be confirmed. --skip-above lifts the limit on time.";
  }

  private static long count(CheckReport report, Verdict verdict) {
    return report.rows().stream().filter(row -> row.verdict() == verdict).count();
  }

  private static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%7.3f s", time.toNanos() / 1e9);
  }

  private static String table(List<List<String>> rows) {
    Map<Integer, Integer> widths = new LinkedHashMap<>();
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths.merge(column, row.get(column).length(), Math::max);
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      widths.forEach(
          (column, width) ->
              line.append(row.get(column))
                  .append(" ".repeat(width + 2 - row.get(column).length())));
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
