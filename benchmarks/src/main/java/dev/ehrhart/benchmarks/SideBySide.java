package dev.ehrhart.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;

/** This checkout against another installation of the command, on start-up and every workload. */
final class SideBySide {
  private static final double LIMIT_SECONDS = 300;
  // Single runs differ by up to a third, and a change of a tenth should show in the medians.
  private static final int RUNS = 11;
  // Start-up is cheap to repeat, and the most disturbed by the rest of the machine.
  private static final int START_UP_RUNS = 41;

  private final Stopwatch stopwatch;
  private final Path other;

  SideBySide(Stopwatch stopwatch, Path other) {
    if (!Files.isRegularFile(other) || !Files.isExecutable(other)) {
      throw new IllegalArgumentException(other + " is not an ehrhart command that can be run");
    }
    this.stopwatch = stopwatch;
    this.other = other.toAbsolutePath();
  }

  void run(Pattern only) throws IOException, InterruptedException {
    Main.header("Workload", "This, s", "Other, s", "Ratio", "This, MB", "Other, MB");
    if (only.matcher("start-up").find()) {
      compare("start-up", Targets.tetrahedron(), START_UP_RUNS);
    }
    for (Workload workload : Workload.in(Workload.STANDARD)) {
      if (only.matcher(workload.name()).find()) {
        compare(workload.name(), workload.ehrhart(), RUNS);
      }
    }
  }

  private void compare(String name, Invocation job, int runs)
      throws IOException, InterruptedException {
    Invocation ours = job.printingTheSame(new HashSet<>());
    List<Invocation> both = List.of(ours, ours.withProgram(other));
    // The first start of an installation may archive its classes, so it is not counted.
    stopwatch.medians(both, LIMIT_SECONDS, 1);
    List<Timing> timings = stopwatch.medians(both, LIMIT_SECONDS, runs);
    Timing mine = timings.get(0);
    Timing theirs = timings.get(1);
    if (!mine.finished() || !theirs.finished()) {
      throw new IllegalStateException(
          (mine.finished() ? other : "this checkout") + " failed or ran out of time on " + name);
    }
    Main.row(
        name,
        Markdown.figure(mine.seconds()),
        Markdown.figure(theirs.seconds()),
        Markdown.figure(mine.seconds() / theirs.seconds()),
        mine.megabytes(),
        theirs.megabytes());
  }
}
