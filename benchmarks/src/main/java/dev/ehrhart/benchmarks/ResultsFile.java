package dev.ehrhart.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Keeps every run as a line with tabs. A problem's lines stand together, with ours first. */
record ResultsFile(Path file) {
  static final ResultsFile OF_PROJECT = new ResultsFile(Path.of("benchmarks", "results.tsv"));
  private static final String HEADER =
      "set\tproblem\tgoal\tsearch\tprogram\toptions\tending\twall\tcpu\tMB";
  private static final String OURS = "Ehrhart";

  List<ResultRow> read() throws IOException {
    List<ResultRow> rows = new ArrayList<>();
    List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
    for (String line : lines.stream().skip(1).toList()) {
      String[] cells = line.split("\t", -1);
      Timing timing =
          new Timing(
              Ending.valueOf(cells[6]),
              Double.parseDouble(cells[7]),
              Double.parseDouble(cells[8]),
              Long.parseLong(cells[9]));
      if (cells[4].equals(OURS)) {
        rows.add(
            new ResultRow(
                ProblemSet.named(cells[0]),
                cells[1],
                Goal.valueOf(cells[2]),
                cells[3],
                timing,
                new ArrayList<>()));
      } else {
        rows.get(rows.size() - 1).peers().add(new TimedRun(cells[4], cells[5], timing));
      }
    }
    return rows;
  }

  /** Adds a row, in place of an earlier one for the same problem. */
  void put(ResultRow fresh) throws IOException {
    List<ResultRow> rows = read();
    rows.removeIf(row -> row.set() == fresh.set() && row.problem().equals(fresh.problem()));
    rows.add(fresh);
    rows.sort(Comparator.comparing(ResultRow::set).thenComparing(ResultRow::problem));
    List<String> lines = new ArrayList<>(List.of(HEADER));
    for (ResultRow row : rows) {
      lines.add(line(row, new TimedRun(OURS, "", row.ours())));
      row.peers().forEach(run -> lines.add(line(row, run)));
    }
    Files.write(file, lines);
  }

  private static String line(ResultRow row, TimedRun run) {
    Timing timing = run.timing();
    return String.format(
        Locale.ROOT,
        "%s\t%s\t%s\t%s\t%s\t%s\t%s\t%.4f\t%.3f\t%d",
        row.set(),
        row.problem(),
        row.goal().name(),
        row.search(),
        run.program(),
        run.options(),
        timing.ending(),
        timing.wall(),
        timing.cpu(),
        timing.megabytes());
  }
}
