package dev.ehrhart.benchmarks;

import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Collectors;

/** The lines of a table, each with its line end. */
final class Markdown {
  private Markdown() {}

  static String row(Object... cells) {
    return Arrays.stream(cells)
        .map(String::valueOf)
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  static String header(String... titles) {
    return row((Object[]) titles) + row(Collections.nCopies(titles.length, "---").toArray());
  }

  /** Returns one to three decimals, more for a smaller value. */
  static String figure(double value) {
    return String.format(Locale.ROOT, value < 0.1 ? "%.3f" : value < 10 ? "%.2f" : "%.1f", value);
  }
}
