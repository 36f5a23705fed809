package dev.ehrhart.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lets each random family grow until nobody finishes it in a minute. A peer tries all its options
 * while that is cheap, and the best of them then has the full time at every size.
 */
final class Growth {
  private static final double MINUTE = 60;
  // The ratio is that of the first size at which the best peer needs between these seconds.
  private static final double LEAST_SECONDS = 20;
  private static final double MOST_SECONDS = 120;
  // Beyond this, a search through a peer's options would take longer than all else.
  private static final double SEARCH_SECONDS = 3;
  private static final double ALLOWANCE = 15;
  private static final int RUNS = 3;

  private final Stopwatch stopwatch;
  private final long seed;
  private final List<String> summary = new ArrayList<>();
  private double logarithms;

  // In the present family: the peers that are still in, each with its latest winner.
  private final Map<Peer, TimedRun> latest = new EnumMap<>(Peer.class);
  private final Map<Peer, Integer> largest = new EnumMap<>(Peer.class);
  private final List<Object> comparison = new ArrayList<>();

  Growth(Stopwatch stopwatch, long seed) {
    this.stopwatch = stopwatch;
    this.seed = seed;
  }

  void run(Pattern only) throws IOException, InterruptedException {
    Main.header("Problem", "Ours, s", "CPU, s", "Each peer's best way, s");
    for (RandomFamily family : RandomFamily.values()) {
      if (only.matcher(family.title).find()) {
        grow(family);
      }
    }
    System.out.println();
    Main.header(
        "Family",
        "Size",
        "Best peer",
        "Its s",
        "Ours, s",
        "CPU, s",
        "Ratio",
        "Largest: Ehrhart",
        "Normaliz",
        "LattE",
        "barvinok");
    summary.forEach(System.out::print);
    System.out.println("Geometric mean: " + Markdown.figure(Math.exp(logarithms / summary.size())));
  }

  private void grow(RandomFamily family) throws IOException, InterruptedException {
    latest.clear();
    largest.clear();
    comparison.clear();
    for (Peer peer : Stream.of(Peer.values()).filter(Peer::isInstalled).toList()) {
      latest.put(peer, new TimedRun(peer.title, "", Timing.without(Ending.ANSWERED)));
    }
    int reached = 0;
    for (int size = family.smallest;
        measure(family.draw(seed, size, stopwatch.scratch()), size);
        size += latest.isEmpty() ? family.stride(size) : 1) {
      reached = size;
    }
    List<Object> cells = new ArrayList<>(List.of(family.title));
    cells.addAll(comparison.isEmpty() ? List.of("", "", "", "", "", "") : comparison);
    cells.add(reached);
    Stream.of(Peer.values())
        .forEach(
            peer ->
                cells.add(largest.containsKey(peer) ? largest.get(peer) : "< " + family.smallest));
    summary.add(Markdown.row(cells.toArray()));
  }

  /** Tells whether we finished. Without our answer, no peer is run. */
  private boolean measure(Workload workload, int size) throws IOException, InterruptedException {
    Set<String> outputs = new HashSet<>();
    Timing ours =
        stopwatch
            .medians(
                List.of(workload.ehrhart().printingTheSame(outputs)),
                MINUTE,
                latest.isEmpty() ? 1 : RUNS)
            .get(0);
    if (!ours.finished()) {
      Main.row(workload.name(), ours.ending().words, "", "");
      return false;
    }
    List<TimedRun> runs =
        latest.isEmpty()
            ? List.of()
            : peers(new PeerInput(workload, stopwatch), outputs.iterator().next().strip(), size);
    Main.row(
        workload.name(),
        Markdown.figure(ours.wall()),
        Markdown.figure(ours.cpu()),
        runs.stream().map(Growth::describe).collect(Collectors.joining("; ")));
    runs.stream()
        .filter(run -> run.timing().finished() || run.timing().ending() == Ending.STOPPED)
        .min(Comparator.comparingDouble(run -> run.timing().seconds()))
        .filter(best -> comparison.isEmpty() && best.timing().wall() >= LEAST_SECONDS)
        .ifPresent(best -> compare(size, best, ours));
    return true;
  }

  /** A peer that was stopped gives a lower bound. */
  private void compare(int size, TimedRun best, Timing ours) {
    String bound = best.timing().finished() ? "" : "> ";
    double ratio = best.timing().wall() / ours.wall();
    logarithms += Math.log(ratio);
    comparison.addAll(
        List.of(
            size,
            Way.title(best.program(), best.options()),
            bound + Markdown.figure(best.timing().wall()),
            Markdown.figure(ours.wall()),
            Markdown.figure(ours.cpu()),
            bound + Markdown.figure(ratio)));
  }

  /** Runs the peers that are still in, the quickest so far first. */
  private List<TimedRun> peers(PeerInput input, String answer, int size)
      throws IOException, InterruptedException {
    List<TimedRun> runs = new ArrayList<>();
    List<Peer> order =
        latest.entrySet().stream()
            .sorted(Comparator.comparingDouble(entry -> entry.getValue().timing().wall()))
            .map(Map.Entry::getKey)
            .toList();
    for (Peer peer : order) {
      TimedRun before = Objects.requireNonNull(latest.remove(peer));
      // Only a peer that may be the best, at the size of the comparison, needs more than a minute.
      boolean mayLead =
          comparison.isEmpty()
              && before.timing().wall() > 0
              && runs.stream().noneMatch(run -> run.timing().seconds() <= MINUTE);
      List<Way> ways = new ArrayList<>();
      for (String options : peer.options(input)) {
        if (before.timing().wall() < SEARCH_SECONDS || options.equals(before.options())) {
          ways.add(
              options.equals(before.options()) ? 0 : ways.size(),
              new Way(peer.title, options, peer.call(input, options, answer)));
        }
      }
      new Contest(mayLead ? MOST_SECONDS : MINUTE, 0, ALLOWANCE)
          .run(ways, stopwatch).stream()
              .min(Comparator.comparingDouble(run -> run.timing().seconds()))
              .ifPresent(
                  best -> {
                    runs.add(best);
                    if (best.timing().seconds() <= MINUTE) {
                      latest.put(peer, best);
                      largest.put(peer, size);
                    }
                  });
    }
    return runs;
  }

  private static String describe(TimedRun run) {
    return Way.title(run.program(), run.options())
        + " "
        + (run.timing().finished()
            ? Markdown.figure(run.timing().wall())
            : run.timing().ending().words);
  }
}
