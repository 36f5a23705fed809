package dev.ehrhart.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the quickest of some ways to solve a problem. None runs longer than the best so far.
 *
 * @param limit the most seconds for one way
 * @param sure how many ways, from the first on, run in any case
 * @param allowance the seconds of all other ways, after which no more are started
 */
record Contest(double limit, int sure, double allowance) {
  // A winner that is quicker than this runs again, and its better run counts.
  private static final double SHORT_SECONDS = 2;

  /** Takes hours for all sets. */
  static final Contest THOROUGH = new Contest(120, Integer.MAX_VALUE, 0);

  /** Puts the way with a title first. Then the peers take turns, each with its likeliest way. */
  static List<Way> order(List<List<Way>> waysOfEachPeer, String lastWinner) {
    return IntStream.range(0, waysOfEachPeer.stream().mapToInt(List::size).max().orElse(0))
        .boxed()
        .flatMap(turn -> waysOfEachPeer.stream().flatMap(ways -> ways.stream().skip(turn).limit(1)))
        .sorted(Comparator.comparing(way -> !way.title().equals(lastWinner)))
        .toList();
  }

  List<TimedRun> run(List<Way> ways, Stopwatch stopwatch) throws IOException, InterruptedException {
    List<TimedRun> runs = new ArrayList<>();
    double best = Double.POSITIVE_INFINITY;
    int winner = 0;

    double spent = 0;
    for (int i = 0; i < ways.size() && (i < sure || spent < allowance); i++) {
      Way way = ways.get(i);
      Timing timing = stopwatch.once(way.invocation(), Math.min(best, limit));
      runs.add(new TimedRun(way.peer(), way.options(), timing));
      spent += i < sure ? 0 : timing.wall();
      if (timing.seconds() < best) {
        best = timing.seconds();
        winner = i;
      }
    }
    if (best < SHORT_SECONDS) {
      Way way = ways.get(winner);
      Timing again = stopwatch.once(way.invocation(), best);
      if (again.seconds() < best) {
        runs.set(winner, new TimedRun(way.peer(), way.options(), again));
      }
    }
    return runs;
  }
}
