package dev.ehrhart.benchmarks;

import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.benchmarks.Stopwatch.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The product, with no flags, against the best peer on each workload. */
final class AgainstPeers {
  private static final double LIMIT_SECONDS = 300;
  // A peer is stopped once it has taken this much longer than the best so far.
  private static final double PATIENCE = 1.2;

  private final Stopwatch stopwatch;
  private final List<Double> normalizLogRatios = new ArrayList<>();

  /** The times of one workload. A peer that is missing from the map is not installed. */
  private record Result(
      String name, Timing ours, Map<Peer, Timing> peers, Map<Peer, Double> recorded) {}

  AgainstPeers(Stopwatch stopwatch) {
    this.stopwatch = stopwatch;
  }

  /** Returns the recorded seconds of each peer, under each workload that one of them finishes. */
  static Map<String, Map<Peer, Double>> recorded() throws IOException {
    Map<String, Map<Peer, Double>> all = new LinkedHashMap<>();
    for (String line : Files.readAllLines(Workload.FOLDER.resolve("recorded.tsv"))) {
      if (!line.startsWith("#")) {
        Iterator<String> cells = List.of(line.split("\t", -1)).iterator();
        Map<Peer, Double> times = new TreeMap<>();
        all.put(cells.next(), times);
        for (Peer peer : Peer.values()) {
          times.put(peer, Double.valueOf(cells.next().replace("-", "Infinity")));
        }
      }
    }
    return all;
  }

  void run(Pattern only) throws IOException, InterruptedException {
    Peer.requireNormaliz();
    List<Result> results = new ArrayList<>();
    for (Map.Entry<String, Map<Peer, Double>> entry : recorded().entrySet()) {
      if (only.matcher(entry.getKey()).find()) {
        System.err.println("measuring " + entry.getKey());
        results.add(measure(Workload.named(entry.getKey()), entry.getValue()));
      }
    }
    print(results);
  }

  private Result measure(Workload workload, Map<Peer, Double> recorded)
      throws IOException, InterruptedException {
    Timing ours = stopwatch.median(workload.ehrhart(), LIMIT_SECONDS);
    EhrhartFunction function = workload.function();
    boolean needsScale = !Stream.of(Peer.values()).allMatch(Peer::isInstalled);
    Map<Peer, Timing> peers = new TreeMap<>();
    double best = LIMIT_SECONDS;
    for (Map.Entry<Peer, Double> entry :
        recorded.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList()) {
      Peer peer = entry.getKey();
      boolean isYardstick = peer == Peer.NORMALIZ && Double.isFinite(entry.getValue());
      if (!peer.isInstalled()) {
        best = Math.min(best, 2 * entry.getValue());
        continue;
      }
      for (Invocation way : peer.ways(workload, function)) {
        Timing timing =
            stopwatch.median(
                way,
                needsScale && isYardstick
                    ? LIMIT_SECONDS
                    : Math.min(best * PATIENCE, 60 + 3 * entry.getValue()));
        peers.merge(peer, timing, (a, b) -> a.seconds() <= b.seconds() ? a : b);
        best = Math.min(best, timing.seconds());
        if (isYardstick && timing.finished()) {
          normalizLogRatios.add(Math.log(timing.seconds() / entry.getValue()));
        }
      }
    }
    return new Result(workload.name(), ours, peers, recorded);
  }

  private void print(List<Result> results) {
    double scale =
        Math.exp(normalizLogRatios.stream().mapToDouble(Double::doubleValue).average().orElse(0));
    Main.header(
        "Workload", "Ehrhart, s", "Best peer", "Its time, s", "Ratio", "Ehrhart, MB", "Peer, MB");
    double logSum = 0;
    boolean estimated = false;
    for (Result result : results) {
      Function<Peer, Timing> timing =
          peer ->
              result.peers.getOrDefault(
                  peer, new Timing(scale * result.recorded.getOrDefault(peer, Double.NaN), 0));
      Peer best =
          Stream.of(Peer.values())
              .min(Comparator.comparingDouble(peer -> timing.apply(peer).seconds()))
              .orElseThrow();
      Timing theirs = timing.apply(best);
      String mark = result.peers.containsKey(best) ? "" : " (estimate)";
      double ratio = theirs.seconds() / result.ours.seconds();
      Main.row(
          result.name,
          Main.figure(result.ours.seconds()),
          best.title,
          Main.figure(theirs.seconds()) + mark,
          Main.figure(ratio) + mark,
          result.ours.memory(),
          theirs.memory());
      logSum += Math.log(ratio);
      estimated |= !mark.isEmpty();
    }
    Main.row(
        "geometric mean",
        "",
        "",
        "",
        Main.figure(Math.exp(logSum / results.size())) + (estimated ? " (estimate)" : ""),
        "",
        "");
  }
}
