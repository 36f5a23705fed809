package dev.ehrhart.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Whole runs on polygons and solids, with ten times the points or constraints. */
final class HullScaling {
  private static final double LIMIT_SECONDS = 300;
  private static final int RUNS = 3;
  private static final double MAX_RATIO = 15;
  // A grid with the second side has ten times the points.
  private static final int[] SIDES = {100, 316};

  private final Stopwatch stopwatch;

  /** An input file with its number of lattice points and of facets, from closed formulas. */
  private record Shape(String file, long points, long facets) {}

  HullScaling(Stopwatch stopwatch) {
    this.stopwatch = stopwatch;
  }

  void run(Pattern only) throws IOException, InterruptedException {
    Main.header("Hull", "10,000, s", "99,856, s", "Ratio", "At most 15", "MB");
    compare(only, "parabola", side -> parabola((long) side * side));
    compare(only, "chords", side -> chords((long) side * side));
    compare(only, "paraboloid", HullScaling::paraboloid);
  }

  private void compare(Pattern only, String family, IntFunction<Shape> shapes)
      throws IOException, InterruptedException {
    for (String command : List.of("count", "info")) {
      String name = family + ", " + command;
      if (only.matcher(name).find()) {
        List<Timing> timings =
            stopwatch.medians(
                Arrays.stream(SIDES).mapToObj(side -> job(command, shapes.apply(side))).toList(),
                LIMIT_SECONDS,
                RUNS);
        double ratio = timings.get(1).seconds() / timings.get(0).seconds();
        Main.row(
            name,
            Markdown.figure(timings.get(0).seconds()),
            Markdown.figure(timings.get(1).seconds()),
            Markdown.figure(ratio),
            timings.get(0).finished() && ratio <= MAX_RATIO ? "yes" : "no",
            timings.get(1).megabytes());
      }
    }
  }

  private static Invocation job(String command, Shape shape) {
    Pattern facets = Pattern.compile("(?m)^facets +" + shape.facets + "$");
    Invocation job =
        command.equals("count")
            ? Invocation.ehrhart(
                output -> output.strip().equals(Long.toString(shape.points)),
                command,
                Invocation.INPUT,
                "1")
            : Invocation.ehrhart(
                output -> facets.matcher(output).find(), command, Invocation.INPUT);
    return new Invocation(
        job.command(), shape.file, Map.of("EHRHART_JAVA_OPTS", "-Xmx2g"), job.isRight());
  }

  /** The points (x, x²) for 0 ≤ x &lt; n. Column x holds x·(n − 1 − x) + 1 lattice points. */
  private static Shape parabola(long n) {
    return new Shape(
        file(2, "vertices", LongStream.range(0, n).mapToObj(x -> x + " " + x * x + " 1")),
        underTheChord(n) + n,
        n);
  }

  /** The same polygon by its edges. */
  private static Shape chords(long n) {
    Stream<String> edges =
        Stream.concat(
            LongStream.range(1, n).mapToObj(x -> (1 - 2 * x) + " 1 " + x * (x - 1)),
            Stream.of((n - 1) + " -1 0"));
    return new Shape(file(2, "inhom_inequalities", edges), underTheChord(n) + n, n);
  }

  /**
   * The points (x, y, x² + y²) over a square, with a facet under each cell, four walls and a lid.
   */
  private static Shape paraboloid(long n) {
    Stream<String> points =
        LongStream.range(0, n * n)
            .mapToObj(i -> i / n + " " + i % n + " " + (i / n * (i / n) + i % n * (i % n)) + " 1");
    return new Shape(
        file(3, "vertices", points), 2 * n * underTheChord(n) + n * n, (n - 1) * (n - 1) + 5);
  }

  private static long underTheChord(long n) {
    return n * (n - 1) * (n - 2) / 6;
  }

  private static String file(int dimension, String type, Stream<String> rows) {
    List<String> shuffled = new ArrayList<>(rows.toList());
    Collections.shuffle(shuffled, new Random(0));
    return "amb_space %s\n%s %s\n%s\n"
        .formatted(dimension, type, shuffled.size(), String.join("\n", shuffled));
  }
}
