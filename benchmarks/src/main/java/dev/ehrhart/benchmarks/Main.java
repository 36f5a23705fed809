package dev.ehrhart.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs one suite, or all, and prints Markdown tables. A wrong answer ends the run. */
public final class Main {
  private Main() {}

  /** Takes a suite, the path that some suites need, and a pattern for the names. */
  public static void main(String[] args) throws Exception {
    List<String> suites =
        args.length > 0
            ? List.of(args[0])
            : List.of("peers", "targets", "points", "parameters", "hulls", "loops", "calibration");
    int place = List.of("against", "cases", "counts", "volumes").contains(suites.get(0)) ? 2 : 1;
    if (place == 2 && args.length < 2) {
      throw new IllegalArgumentException(
          "against needs the path of another ehrhart command, and cases, counts and volumes that of a folder");
    }
    String only = args.length > place ? args[place] : "";
    try (Stopwatch stopwatch = new Stopwatch()) {
      for (String suite : suites) {
        switch (suite) {
          case "peers" -> new AgainstPeers(stopwatch).run(Pattern.compile(only));
          case "targets" -> new Targets(stopwatch).run(Pattern.compile(only));
          case "hulls" -> new HullScaling(stopwatch).run(Pattern.compile(only));
          case "against" -> new SideBySide(stopwatch, Path.of(args[1])).run(Pattern.compile(only));
          case "cases", "counts" ->
              new CaseTimes(stopwatch, Path.of(args[1]), suite.equals("counts"))
                  .run(Pattern.compile(only));
          case "volumes" -> new VolumeCases(stopwatch, Path.of(args[1])).run(Pattern.compile(only));
          case "parameters" -> new ParametricCases(stopwatch).run(only);
          case "points" -> new ListingTimes(stopwatch).run(Pattern.compile(only));
          case "calibration" -> new Calibration(Pattern.compile(only)).run();
          case "loops" ->
              new Runner(new OptionsBuilder().include("InnerLoops.*" + only).build()).run();
          default ->
              throw new IllegalArgumentException(
                  "the suites are peers, targets, points, parameters, hulls, loops, calibration, against, cases, counts and volumes, not "
                      + suite);
        }
      }
    }
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }

  static void header(String... titles) {
    System.out.println();
    row((Object[]) titles);
    row(Collections.nCopies(titles.length, "---").toArray());
  }

  /** Returns two or three significant digits. */
  static String figure(double value) {
    return String.format(Locale.ROOT, value < 0.1 ? "%.3f" : value < 10 ? "%.2f" : "%.1f", value);
  }
}
