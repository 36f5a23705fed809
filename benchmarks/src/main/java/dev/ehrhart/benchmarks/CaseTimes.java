package dev.ehrhart.benchmarks;

import dev.ehrhart.api.Rational;
import dev.ehrhart.benchmarks.Stopwatch.Timing;
import dev.ehrhart.formats.InputFormat;
import dev.ehrhart.formats.PolytopeReader;
import dev.ehrhart.formats.Reading;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The product on a folder of cases, in units of Normaliz's time for the series of birkhoff-5. */
final class CaseTimes {
  private static final int RUNS = 3;
  private static final double LIMIT_SECONDS = 120;
  // Starts of a bare JVM that a job may take, however quick Normaliz is.
  private static final int STARTS = 20;
  private static final double PEER_LIMIT_SECONDS = 20;
  private static final String HEAP = "-Xmx2g";

  private final Stopwatch stopwatch;
  private final Path folder;
  private final boolean withPeer;

  /** With the peer, each case that is one count at t = 1 is also given to Normaliz. */
  CaseTimes(Stopwatch stopwatch, Path folder, boolean withPeer) {
    this.stopwatch = stopwatch;
    this.folder = folder.toAbsolutePath();
    this.withPeer = withPeer;
  }

  void run(Pattern only) throws IOException, InterruptedException {
    List<Workload> cases =
        Workload.in(folder).stream().filter(each -> only.matcher(each.name()).find()).toList();
    if (cases.isEmpty()) {
      throw new IllegalArgumentException("no case in " + folder + " matches");
    }
    Peer.requireNormaliz();
    Workload yardstick = Workload.named("birkhoff-5");
    double unit =
        seconds(Peer.NORMALIZ.ways(yardstick, yardstick.function()).get(0), LIMIT_SECONDS);
    if (!Double.isFinite(unit)) {
      throw new IllegalStateException("Normaliz did not finish birkhoff-5");
    }
    double start = seconds(Invocation.bareJvm(stopwatch.scratch()), LIMIT_SECONDS);
    System.out.println(
        "\nThe unit is " + Main.figure(unit) + " s, and a bare JVM " + Main.figure(start) + " s.");
    Main.header("Case", "Ehrhart, s", "Units", "MB", "Normaliz, s", "Allowed, s", "Met");
    double logSum = 0;
    for (Workload each : cases) {
      Timing ours = timing(each.asStated().withJavaOption(HEAP), LIMIT_SECONDS);
      boolean compared = withPeer && !each.asksSeries() && each.dilation().equals(Rational.ONE);
      double theirs =
          compared ? seconds(normaliz(each), PEER_LIMIT_SECONDS) : Double.POSITIVE_INFINITY;
      double allowed = Double.isFinite(theirs) ? Math.max(theirs, STARTS * start) : unit;
      Main.row(
          each.name(),
          figure(ours.seconds()),
          figure(ours.seconds() / unit),
          ours.memory(),
          compared ? figure(theirs) : "",
          Main.figure(allowed),
          ours.seconds() <= allowed ? "yes" : "no");
      logSum += Math.log(ours.seconds() / unit);
    }
    Main.row("geometric mean", "", figure(Math.exp(logSum / cases.size())), "", "", "", "");
  }

  /**
   * A file in its own format goes to Normaliz as it is, since converting it may be out of reach.
   */
  private static Invocation normaliz(Workload workload) throws IOException, InterruptedException {

    Reading reading = PolytopeReader.create().read(workload.file()).get(0);
    return Peer.normalizCounting(
        reading.format() == InputFormat.NORMALIZ
            ? Files.readString(workload.file())
            : converted(workload.file()),
        workload.count());
  }

  private static String converted(Path file) throws IOException, InterruptedException {
    List<String> command =
        List.of(Invocation.PRODUCT, "convert", file.toString(), "--to", "normaliz");
    Process process = new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("cannot convert " + file);
    }
    return text;
  }

  private double seconds(Invocation invocation, double limit)
      throws IOException, InterruptedException {
    return timing(invocation, limit).seconds();
  }

  private Timing timing(Invocation invocation, double limit)
      throws IOException, InterruptedException {
    return stopwatch.medians(List.of(invocation), limit, RUNS).get(0);
  }

  private static String figure(double value) {
    return Double.isFinite(value) ? Main.figure(value) : "no answer";
  }
}
