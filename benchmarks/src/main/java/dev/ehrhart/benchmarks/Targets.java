package dev.ehrhart.benchmarks;

import dev.ehrhart.api.Point;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Promises about speed that guide the developers, each as a ratio of two processes that run in
 * turn.
 */
final class Targets {
  private static final double LIMIT_SECONDS = 120;
  private static final int RUNS = 5;
  private static final int MANY = 1000;

  private final Stopwatch stopwatch;
  private final List<Target> targets = new ArrayList<>();

  /**
   * Holds if the first process takes at most a factor of the time of the quickest of the others.
   */
  private record Target(String name, double factor, List<Invocation> processes) {}

  Targets(Stopwatch stopwatch) {
    this.stopwatch = stopwatch;
  }

  void run(Pattern only) throws IOException, InterruptedException {
    addHardJobs();
    addSmallJobs();
    addGrowth();
    addOtherQuestions();
    for (Workload workload : Workload.in(Workload.STANDARD)) {
      Invocation automatic = workload.ehrhart().withJavaOption("-Xmx1g");
      // The method that loses would run for hours.
      Invocation forced = automatic.with("--timeout", "6");
      add(
          "choice of method in a 1 GB heap, " + workload.name() + " : the better forced one",
          1.5,
          automatic,
          forced.with("--method", "parallelepipeds"),
          forced.with("--method", "vertex-cones"));
    }
    Main.header("First : second", "First, s", "Second, s", "Ratio", "Target", "Met");
    for (Target target : targets) {
      if (only.matcher(target.name).find()) {
        List<Timing> timings = stopwatch.medians(target.processes, LIMIT_SECONDS, RUNS);
        double first = timings.get(0).seconds();
        double second = timings.stream().skip(1).mapToDouble(Timing::seconds).min().orElseThrow();
        Main.row(
            target.name,
            Markdown.figure(first),
            Markdown.figure(second),
            Markdown.figure(first / second),
            "at most " + Markdown.figure(target.factor),
            Double.isFinite(second) && first <= target.factor * second ? "yes" : "**no**");
      }
    }
  }

  private void addHardJobs() throws IOException {
    Workload lattice = Workload.named("lattice-polytope-6d");
    Workload zeroOne = Workload.named("zero-one-12d");
    add(
        "rational-polytope-6d : Normaliz on lattice-polytope-6d",
        3,
        Workload.named("rational-polytope-6d").ehrhart(),
        normaliz(lattice));
    add(
        "real table of zero-one-12d : Normaliz's series",
        1.5,
        zeroOne.table().withJavaOption("-Xmx1g"),
        normaliz(zeroOne));
    add(
        "real table of real-4d : tetrahedron",
        5,
        Workload.named("real-4d").table().withJavaOption("-Xmx1g"),
        tetrahedron());
    // Each method, forced on a workload that takes it well over 5 s.
    Invocation walk =
        Workload.named("lattice-simplex-6d").ehrhart().with("--method", "parallelepipeds");
    Invocation cones =
        Workload.named("rational-polytope-6d").ehrhart().with("--method", "vertex-cones");
    add(
        "two threads : one, parallelepipeds",
        1 / 1.7,
        walk.with("--threads", "2"),
        walk.with("--threads", "1"));
    add(
        "two threads : one, vertex cones",
        1 / 1.7,
        cones.with("--threads", "2"),
        cones.with("--threads", "1"));
  }

  private void addSmallJobs() throws IOException {
    add("tetrahedron : a bare JVM", 4, tetrahedron(), Invocation.bareJvm(stopwatch.scratch()));
    Random random = new Random(1);
    List<String> files = new ArrayList<>();
    for (int i = 0; i < MANY; i++) {
      String points =
          Stream.generate(() -> Point.of(random.longs(3, -2, 3).toArray()).toString())
              .limit(6)
              .collect(Collectors.joining("\n"));
      files.add(Files.writeString(stopwatch.scratch().resolve(i + ".txt"), points).toString());
    }
    for (String[] job : new String[][] {{"series"}, {}}) {
      add(
          "a thousand small polytopes : one, " + (job.length > 0 ? "series" : "real table"),
          10,
          lines(MANY, job).with("--format", "json").with(files.toArray(new String[0])),
          lines(1, job).with("--format", "json", files.get(0)));
    }
  }

  private void addGrowth() throws IOException {
    add(
        "ten times the pieces : 20,000 pieces",
        12,
        lines(1, "--format", "json", "-e", "0 0; 100003 0; 0 2"),
        lines(1, "--format", "json", "-e", "0 0; 10007 0; 0 2"));
    for (String name : List.of("rational-simplex-5d", "knapsack-7")) {
      String file = Workload.named(name).file().toString();
      add(
          "t = 10^100 : t = 10, " + name,
          2,
          lines(1, "count", file, "10^100"),
          lines(1, "count", file, "10"));
    }
    String knapsack = Workload.named("knapsack-7").file().toString();
    add(
        "1,000 values : one, knapsack-7",
        MANY / 10.0,
        lines(MANY, "count", knapsack, "1000000001..1000001000"),
        lines(1, "count", knapsack, "1000000001"));
    // A polynomial of degree 4 in the digits would give 16.
    add("knapsack with weights of 12 digits : of 6 digits", 16, knapsack(12), knapsack(6));
    add("knapsack with weights of 24 digits : of 12 digits", 16, knapsack(24), knapsack(12));
  }

  private void addOtherQuestions() throws IOException {
    Workload weak = Workload.named("condorcet-4");
    Path strict =
        Files.writeString(
            stopwatch.scratch().resolve("strict.in"),
            Files.readString(weak.file()).replace("inhom_inequalities", "inhom_excluded_faces"));
    add(
        "condorcet-4 with strict majorities : as it is",
        3,
        lines(1, "series", strict.toString(), "--format", "json"),
        weak.ehrhart());
    Random random = new Random(30);
    List<String> names = IntStream.rangeClosed(1, 30).mapToObj(i -> "x" + i).toList();
    String sum =
        names.stream()
            .map(name -> random.nextInt(1, 100_000) + " " + name)
            .collect(Collectors.joining(" + "));
    String simplex = sum + " <= 1; " + String.join(" >= 0; ", names) + " >= 0";
    add(
        "c_28 of a knapsack with 30 items : a bare JVM",
        50,
        lines(1, "count", "-e", simplex, "22/7", "--coefficient", "28"),
        Invocation.bareJvm(stopwatch.scratch()));
  }

  private void add(String name, double factor, Invocation... processes) {
    targets.add(new Target(name, factor, List.of(processes)));
  }

  private static Invocation normaliz(Workload workload) throws IOException {
    List<String> known = Printed.words(workload.known().get("series"));
    int last = known.size() - 1;
    return Peer.normaliz(
        Files.readString(workload.file()) + "\nEhrhartSeries\nexpansion_degree " + last + "\n",
        folder ->
            Files.readString(folder.resolve("input.out")).contains(last + ": " + known.get(last)));
  }

  static Invocation tetrahedron() {
    return Invocation.ehrhart(
        out -> out.contains("c_1 = {t}^2 - 3 {t} + 13/6"),
        Path.of("examples", "tetrahedron.txt").toAbsolutePath().toString());
  }

  private static Invocation knapsack(int digits) {
    Random random = new Random(digits);
    String sum =
        IntStream.rangeClosed(1, 4)
            .mapToObj(
                i ->
                    new BigInteger(4 * digits + 8, random).mod(BigInteger.TEN.pow(digits))
                        + " x"
                        + i)
            .collect(Collectors.joining(" + "));
    return lines(
        1, "count", "-e", sum + " = 1; x1 >= 0; x2 >= 0; x3 >= 0; x4 >= 0", "10^" + 2 * digits);
  }

  /** Runs a job without a known answer, which must at least give one line for each result. */
  private static Invocation lines(int count, String... words) {
    return Invocation.ehrhart(out -> out.lines().count() == count, words);
  }
}
