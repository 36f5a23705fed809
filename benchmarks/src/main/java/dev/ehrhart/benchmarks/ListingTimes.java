package dev.ehrhart.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Writing ten million lattice points to a file, against Normaliz. */
final class ListingTimes {
  private static final int RUNS = 3;
  private static final double LIMIT_SECONDS = 300;
  private static final int TARGET = 3;

  private final Stopwatch stopwatch;

  ListingTimes(Stopwatch stopwatch) {
    this.stopwatch = stopwatch;
  }

  void run(Pattern only) throws IOException, InterruptedException {
    Peer.requireNormaliz();
    Main.header(
        "Set",
        "Points",
        "Ehrhart, s",
        "Normaliz, s",
        "Ratio",
        "Met",
        "Ehrhart, MB",
        "Normaliz, MB");
    for (int[] simplex : new int[][] {{3, 390}, {9, 20}}) {
      String name = "simplex of dimension " + simplex[0];
      if (only.matcher(name).find()) {
        compare(name, simplex[0], simplex[1]);
      }
    }
  }

  /** The simplex x ≥ 0, Σx ≤ s has C(s + n, n) points. */
  private void compare(String name, int n, int side) throws IOException, InterruptedException {
    long points = LongStream.rangeClosed(1, n).reduce(1, (product, k) -> product * (side + k) / k);
    String input =
        "amb_space " + n + "\ninhom_inequalities 1\n" + "-1 ".repeat(n) + side + "\nnonnegative\n";
    Invocation ours =
        new Invocation(
            List.of(Invocation.PRODUCT, "points", Invocation.INPUT),
            input,
            Map.of(),
            folder -> rows(folder.resolve(Invocation.OUTPUT)) == points);
    Invocation theirs =
        Peer.normaliz(
            input + "LatticePoints\n", folder -> rows(folder.resolve("input.out")) > points);
    List<Timing> timings = stopwatch.medians(List.of(ours, theirs), LIMIT_SECONDS, RUNS);
    if (!timings.stream().allMatch(Timing::finished)) {
      throw new IllegalStateException("a program failed or ran out of time on the " + name);
    }
    double ratio = timings.get(1).seconds() / timings.get(0).seconds();
    Main.row(
        name,
        points,
        Markdown.figure(timings.get(0).seconds()),
        Markdown.figure(timings.get(1).seconds()),
        Markdown.figure(ratio),
        ratio >= TARGET ? "yes" : "no",
        timings.get(0).megabytes(),
        timings.get(1).megabytes());
  }

  private static long rows(Path file) throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      return lines.count();
    }
  }
}
