package dev.ehrhart.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Measures the product, with no flags, and the best peer on each problem of some sets. */
final class AgainstPeers {
  private static final Path WINNERS = Path.of("benchmarks", "winners.tsv");
  private static final double LIMIT_SECONDS = 300;
  private static final int RUNS = 3;
  // The seconds for the ways after each peer's likeliest.
  private static final double ALLOWANCE = 5;
  private static final Path WARM = Path.of("python", "benchmarks", "warm.py").toAbsolutePath();

  private final Stopwatch stopwatch;
  private final Map<ProblemSet, Path> folders = new EnumMap<>(ProblemSet.class);
  // The way that last won each problem. It gives only the order.
  private final Map<String, String> winners = new TreeMap<>();
  private Pattern only = Pattern.compile("");

  private boolean thorough;

  /** Takes words such as {@code small volumes=FOLDER --only=PATTERN --thorough}. */
  AgainstPeers(Stopwatch stopwatch, List<String> words) throws IOException {
    this.stopwatch = stopwatch;
    for (String word : words) {
      String[] parts = word.split("=", 2);
      String value = parts.length > 1 ? parts[1] : "";
      switch (parts[0]) {
        case "--only" -> only = Pattern.compile(value);
        case "--thorough" -> thorough = true;
        case "own" -> addOwnSets();
        default -> add(ProblemSet.named(parts[0]), value);
      }
    }
    if (folders.isEmpty()) {
      addOwnSets();
    }
    for (String line : Files.readAllLines(WINNERS)) {
      String[] cells = line.split("\t", 2);
      winners.put(cells[0], cells[1]);
    }
  }

  void run() throws IOException, InterruptedException {
    System.out.print(ResultsPage.HEADER);
    for (Map.Entry<ProblemSet, Path> entry : folders.entrySet()) {
      ProblemSet set = entry.getKey();
      for (Workload workload : Workload.in(entry.getValue())) {
        if (only.matcher(workload.name()).find()) {
          ResultRow row = compare(set, workload);
          ResultsFile.OF_PROJECT.put(row);
          System.out.print(ResultsPage.row(row));
          remember(row);
        }
      }
    }
  }

  private void addOwnSets() {
    Stream.of(ProblemSet.values()).filter(set -> !set.isForeign()).forEach(set -> add(set, ""));
  }

  private void add(ProblemSet set, String given) {
    Path folder = given.isEmpty() ? Path.of("benchmarks", set.toString()) : Path.of(given);
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException(
          "there is no folder " + folder + "; name one as " + set + "=FOLDER");
    }
    folders.put(set, folder);
  }

  private ResultRow compare(ProblemSet set, Workload workload)
      throws IOException, InterruptedException {
    Set<String> outputs = new HashSet<>();
    Timing ours =
        stopwatch
            .medians(List.of(workload.ehrhart().printingTheSame(outputs)), LIMIT_SECONDS, RUNS)
            .get(0);
    if (workload.goal() == Goal.CHAMBERS && ours.finished()) {
      ChamberCheck.run(workload);
    }
    List<TimedRun> peers =
        ours.finished()
            ? peers(workload, outputs.iterator().next().strip(), workload.peerSeconds(set.limit))
            : List.of();
    ours = set.isWarm() && ours.finished() ? warm(workload, ours) : ours;
    if (workload.isOpen()
        && ours.finished()
        && peers.stream().noneMatch(peer -> peer.timing().finished())) {
      ours = new Timing(Ending.UNCONFIRMED, ours.wall(), ours.cpu(), ours.megabytes());
    }
    return new ResultRow(
        set, workload.name(), workload.goal(), thorough ? "thorough" : "quick", ours, peers);
  }

  /** Returns the time of a call from Python, in a JVM that has answered others like it. */
  private Timing warm(Workload workload, Timing cold) throws IOException, InterruptedException {
    String goal = workload.goal() == Goal.COUNT ? workload.dilation().toString() : "series";
    List<Double> seconds = new ArrayList<>();
    Invocation.Judge keep =
        folder ->
            seconds.add(Double.valueOf(Invocation.lastLine(folder.resolve(Invocation.OUTPUT))));
    List<String> command = List.of("python3", WARM.toString(), workload.file().toString(), goal);
    if (!stopwatch.once(new Invocation(command, "", Map.of(), keep), LIMIT_SECONDS).finished()) {
      throw new IllegalArgumentException("this set needs the package ehrhart in python3");
    }
    return new Timing(cold.ending(), seconds.get(0), 0, 0);
  }

  private List<TimedRun> peers(Workload workload, String answer, double limit)
      throws IOException, InterruptedException {
    PeerInput input = new PeerInput(workload, stopwatch);
    List<TimedRun> runs = new ArrayList<>();
    List<List<Way>> waysOfEachPeer = new ArrayList<>();
    for (Peer peer : Peer.values()) {
      List<Way> ways = new ArrayList<>();
      for (String options : peer.options(input)) {
        ways.add(new Way(peer.title, options, peer.call(input, options, answer)));
      }
      if (ways.isEmpty() || !peer.isInstalled()) {
        Ending reason = ways.isEmpty() ? Ending.NOT_APPLICABLE : Ending.NOT_INSTALLED;
        runs.add(new TimedRun(peer.title, "", Timing.without(reason)));
      } else {
        waysOfEachPeer.add(ways);
      }
    }
    String lastWinner = winners.getOrDefault(workload.name(), "");
    Contest contest =
        thorough ? Contest.THOROUGH : new Contest(limit, waysOfEachPeer.size(), ALLOWANCE);
    runs.addAll(contest.run(Contest.order(waysOfEachPeer, lastWinner), stopwatch));
    return runs;
  }

  private void remember(ResultRow row) throws IOException {
    row.best()
        .ifPresent(best -> winners.put(row.problem(), Way.title(best.program(), best.options())));
    Files.write(
        WINNERS,
        winners.entrySet().stream()
            .map(entry -> entry.getKey() + "\t" + entry.getValue())
            .toList());
  }
}
