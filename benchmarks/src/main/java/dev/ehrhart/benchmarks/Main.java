package dev.ehrhart.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs one suite, and prints a Markdown table. A wrong answer from the product ends the run. */
public final class Main {
  private static final String USAGE =
      """
      Usage: benchmarks/run peers [SET[=FOLDER]...] [--only=PATTERN] [--thorough]
             benchmarks/run growth SEED [PATTERN]
             benchmarks/run page
             benchmarks/run against COMMAND [PATTERN]
             benchmarks/run targets|points|shifts|hulls|loops|calibration [PATTERN]
      See "Measuring" in CONTRIBUTING.md.""";

  private Main() {}

  /** Takes the name of a suite, and then its own arguments. */
  public static void main(String[] args) throws Exception {
    try (Stopwatch stopwatch = new Stopwatch()) {
      switch (args.length > 0 ? args[0] : "") {
        case "peers" -> new AgainstPeers(stopwatch, List.of(args).subList(1, args.length)).run();
        case "growth" -> {
          if (args.length < 2 || !args[1].matches("[0-9]{1,18}")) {
            throw new IllegalArgumentException("growth needs a seed");
          }
          new Growth(stopwatch, Long.parseLong(args[1])).run(pattern(args, 2));
        }
        case "page" -> ResultsPage.write(ResultsFile.OF_PROJECT.read());
        case "against" -> {
          if (args.length < 2) {
            throw new IllegalArgumentException("against needs the path of another ehrhart command");
          }
          new SideBySide(stopwatch, Path.of(args[1])).run(pattern(args, 2));
        }
        case "targets" -> new Targets(stopwatch).run(pattern(args, 1));
        case "points" -> new ListingTimes(stopwatch).run(pattern(args, 1));
        case "shifts" -> new ShiftsAndSteps(stopwatch).run(pattern(args, 1));
        case "hulls" -> new HullScaling(stopwatch).run(pattern(args, 1));
        case "loops" ->
            new Runner(new OptionsBuilder().include("InnerLoops.*" + pattern(args, 1)).build())
                .run();
        case "calibration" -> new Calibration(pattern(args, 1)).run();
        default -> throw new IllegalArgumentException(USAGE);
      }
    } catch (IllegalArgumentException wrongUse) {
      System.err.println(wrongUse.getMessage());
      System.exit(2);
    }
  }

  static void row(Object... cells) {
    System.out.print(Markdown.row(cells));
  }

  static void header(String... titles) {
    System.out.print(Markdown.header(titles));
  }

  private static Pattern pattern(String[] args, int place) {
    return Pattern.compile(args.length > place ? args[place] : "");
  }
}
