package dev.ehrhart.benchmarks;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.ParametricSet;
import dev.ehrhart.api.ParametricSum;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.benchmarks.Stopwatch.Timing;
import dev.ehrhart.formats.PolytopeReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chambers for integer parameters, against barvinok_enumerate if it is installed. */
final class ParametricCases {
  private static final Path PROBLEMS = Path.of("benchmarks", "parameters");
  private static final String RESULT = "chambers.txt";
  private static final int RUNS = 3;
  private static final double LIMIT_SECONDS = 120;
  private static final int TARGET = 3;
  // What a folder of small files may take beyond the peer's time.
  private static final int SPARE_JVM_STARTS = 20;
  // Of random parameters below this bound, so many are counted. Small ones often lie on a wall.
  private static final int LARGEST_PARAMETER = 60;
  private static final int CHECKED_POINTS = 6;
  private static final int MOST_DRAWS = 1000;

  private final Stopwatch stopwatch;

  ParametricCases(Stopwatch stopwatch) {
    this.stopwatch = stopwatch;
  }

  /**
   * Runs the problems of the project whose names match, or all files of a folder if the word names
   * one.
   */
  void run(String word) throws IOException, InterruptedException {
    if (!word.isEmpty() && Files.isDirectory(Path.of(word))) {
      together(Path.of(word));
    } else {
      eachAlone(Pattern.compile(word));
    }
  }

  private void eachAlone(Pattern only) throws IOException, InterruptedException {
    Main.header(
        "Problem", "Chambers", "Ehrhart, s", "barvinok, s", "Ratio", "Ehrhart, MB", "barvinok, MB");
    DoubleSummaryStatistics logarithms = new DoubleSummaryStatistics();
    for (Path file : inputs(PROBLEMS)) {
      String name = file.getFileName().toString().replace(".polylib", "");
      if (!only.matcher(name).find()) {
        continue;
      }
      List<Timing> timings = time(List.of(file), List.of());
      Timing ours = timings.get(0);
      int chambers = check(file);
      if (timings.size() == 1) {
        Main.row(name, chambers, Main.figure(ours.seconds()), "", "", ours.memory(), "");
        continue;
      }
      Timing theirs = timings.get(1);
      double ratio = theirs.seconds() / ours.seconds();
      logarithms.accept(Math.log(ratio));
      Main.row(
          name,
          chambers,
          Main.figure(ours.seconds()),
          Main.figure(theirs.seconds()),
          Main.figure(ratio),
          ours.memory(),
          theirs.memory());
    }
    if (logarithms.getCount() > 0) {
      double mean = Math.exp(logarithms.getAverage());
      boolean met = mean >= TARGET && logarithms.getMin() >= 0;
      Main.row(
          "geometric mean",
          "",
          "",
          "",
          Main.figure(mean) + (met ? "" : ", **target missed**"),
          "",
          "");
    }
  }

  private void together(Path folder) throws IOException, InterruptedException {
    List<Path> files = inputs(folder);
    List<Timing> timings = time(files, List.of(Invocation.bareJvm(stopwatch.scratch())));
    double ours = timings.get(0).seconds();
    double starts = SPARE_JVM_STARTS * timings.get(1).seconds();
    boolean compared = timings.size() > 2;
    Main.header("Files", "Ehrhart, s", "barvinok, s", SPARE_JVM_STARTS + " bare JVMs, s", "Met");
    Main.row(
        files.size(),
        Main.figure(ours),
        compared ? Main.figure(timings.get(2).seconds()) : "",
        Main.figure(starts),
        !compared ? "" : ours <= timings.get(2).seconds() + starts ? "yes" : "**no**");
  }

  /**
   * Times our one call on some files, some other processes, and last the peer on one file after
   * another.
   */
  private List<Timing> time(List<Path> files, List<Invocation> others)
      throws IOException, InterruptedException {
    String[] names = files.stream().map(Path::toString).toArray(String[]::new);
    List<Invocation> all = new ArrayList<>();
    all.add(
        new Invocation(
                List.of(Invocation.PRODUCT, "--integer", "-o", RESULT),
                "",
                Map.of(),
                folder -> Files.size(folder.resolve(RESULT)) > 0)
            .with(names));
    all.addAll(others);
    if (Peer.BARVINOK.isInstalled()) {
      all.add(
          new Invocation(
                  List.of(
                      "sh",
                      "-c",
                      "for file; do barvinok_enumerate < \"$file\" || exit; done",
                      "sh"),
                  "",
                  Map.of(),
                  folder -> Files.size(folder.resolve(Invocation.OUTPUT)) > 0)
              .with(names));
    }
    List<Timing> timings = stopwatch.medians(all, LIMIT_SECONDS, RUNS);
    if (!timings.stream().allMatch(Timing::finished)) {
      throw new IllegalStateException(
          (timings.get(0).finished() ? "a peer" : "ehrhart")
              + " failed or ran out of time on "
              + files);
    }
    return timings;
  }

  /** Compares the chambers with single counts, which need none, and returns their number. */
  private static int check(Path file) {
    ParametricSet set = PolytopeReader.create().read(file).get(0).parametric().orElseThrow();
    ParametricSum sum = Ehrhart.create().sum(set, Weight.ONE);
    List<Chamber> chambers = sum.integerChambers();
    Random random = new Random(1);
    int nonzero = 0;
    for (int draw = 0; draw < MOST_DRAWS && nonzero < CHECKED_POINTS; draw++) {
      Point point = Point.of(random.longs(set.parameters().size(), 0, LARGEST_PARAMETER).toArray());
      Rational value =
          chambers.stream()
              .filter(chamber -> chamber.contains(point))
              .map(chamber -> chamber.formula().orElseThrow().at(point))
              .reduce(Rational.ZERO, Rational::add);
      if (!value.equals(sum.at(point))) {
        throw new IllegalStateException("the chambers of " + file + " are wrong at " + point);
      }
      nonzero += value.signum();
    }
    if (nonzero == 0) {
      throw new IllegalStateException("no count of " + file + " that was tried is positive");
    }
    return chambers.size();
  }

  /** Returns the files of a folder, without any known answers in JSON. */
  private static List<Path> inputs(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder.toAbsolutePath())) {
      return files
          .filter(file -> Files.isRegularFile(file) && !file.toString().endsWith(".json"))
          .sorted()
          .toList();
    }
  }
}
