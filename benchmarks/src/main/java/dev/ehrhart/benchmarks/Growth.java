package dev.ehrhart.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lets each random family grow until nobody finishes it. A peer tries all its options while that is
 * cheap, and the best of them then has the full time at every size.
 */
final class Growth {
  private static final double LIMIT_SECONDS = 60;
  // Beyond this, a search through a peer's options would take longer than all else.
  private static final double SEARCH_SECONDS = 3;
  private static final int MOST_SIZES = 24;

  private final Stopwatch stopwatch;
  private final long seed;

  Growth(Stopwatch stopwatch, long seed) {
    this.stopwatch = stopwatch;
    this.seed = seed;
  }

  void run(Pattern only) throws IOException, InterruptedException {
    Main.header("Problem", "Wall, s", "CPU, s", "Each peer's best way, s", "Ratio");
    for (RandomFamily family : RandomFamily.values()) {
      if (only.matcher(family.title).find()) {
        grow(family);
      }
    }
  }

  private void grow(RandomFamily family) throws IOException, InterruptedException {
    // The peers that are still in, each with its latest winner.
    Map<Peer, TimedRun> latest = new EnumMap<>(Peer.class);
    Stream.of(Peer.values())
        .filter(Peer::isInstalled)
        .forEach(
            peer ->
                latest.put(peer, new TimedRun(peer.title, "", Timing.without(Ending.ANSWERED))));
    for (int size = family.smallest; size < family.smallest + MOST_SIZES; size++) {
      Workload workload = family.draw(seed, size, stopwatch.scratch());
      Set<String> outputs = new HashSet<>();
      Timing ours = stopwatch.once(workload.ehrhart().printingTheSame(outputs), LIMIT_SECONDS);
      if (!ours.finished()) {
        Main.row(
            workload.name(),
            ours.ending().words,
            "",
            latest.isEmpty() ? "" : "not run without our answer",
            "");
        return;
      }
      List<TimedRun> peers = new ArrayList<>();
      if (!latest.isEmpty()) {
        PeerInput input = new PeerInput(workload, stopwatch);
        for (Peer peer : List.copyOf(latest.keySet())) {
          Optional<TimedRun> best =
              best(
                  peer,
                  Objects.requireNonNull(latest.remove(peer)),
                  input,
                  outputs.iterator().next().strip());
          best.ifPresent(peers::add);
          best.filter(run -> run.timing().finished()).ifPresent(run -> latest.put(peer, run));
        }
      }
      double fastest =
          peers.stream()
              .mapToDouble(run -> run.timing().seconds())
              .min()
              .orElse(Double.POSITIVE_INFINITY);
      Main.row(
          workload.name(),
          Markdown.figure(ours.wall()),
          Markdown.figure(ours.cpu()),
          peers.stream().map(Growth::describe).collect(Collectors.joining("; ")),
          Double.isInfinite(fastest) ? "" : Markdown.figure(fastest / ours.wall()));
    }
  }

  private Optional<TimedRun> best(Peer peer, TimedRun before, PeerInput input, String answer)
      throws IOException, InterruptedException {
    List<Way> ways = new ArrayList<>();
    for (String options : peer.options(input)) {
      if (before.timing().wall() < SEARCH_SECONDS || options.equals(before.options())) {
        ways.add(
            options.equals(before.options()) ? 0 : ways.size(),
            new Way(peer.title, options, peer.call(input, options, answer)));
      }
    }
    // The other ways are not worth a minute each once the last winner has failed in it.
    return new Contest(LIMIT_SECONDS, LIMIT_SECONDS, LIMIT_SECONDS / 2)
        .run(ways, stopwatch).stream()
            .min(Comparator.comparingDouble(run -> run.timing().seconds()));
  }

  private static String describe(TimedRun run) {
    return Way.title(run.program(), run.options())
        + " "
        + (run.timing().finished()
            ? Markdown.figure(run.timing().wall())
            : run.timing().ending().words);
  }
}
