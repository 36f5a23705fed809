package dev.ehrhart.benchmarks;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * The product and the peers on one problem: a row of a table. A ratio is theirs over ours.
 *
 * @param search "quick" or "thorough"
 */
record ResultRow(
    ProblemSet set, String problem, Goal goal, String search, Timing ours, List<TimedRun> peers) {
  /** Returns the quickest run with the right answer. */
  Optional<TimedRun> best() {
    return peers.stream()
        .filter(run -> run.timing().finished())
        .min(Comparator.comparingDouble(run -> run.timing().wall()));
  }

  /** Returns the ratio by one clock, if both sides answered. */
  Optional<Double> ratio(ToDoubleFunction<Timing> clock) {
    return best()
        .filter(best -> ours.finished())
        .map(best -> clock.applyAsDouble(best.timing()) / clock.applyAsDouble(ours));
  }

  /** Where only we answered, returns what the wall ratio exceeds for every way that was stopped. */
  Optional<Double> lowerBound() {
    return peers.stream()
        .map(TimedRun::timing)
        .filter(timing -> timing.ending() == Ending.STOPPED && ours.finished() && best().isEmpty())
        .map(timing -> timing.wall() / ours.wall())
        .min(Comparator.naturalOrder());
  }

  /** Returns the geometric mean of the rows that have a ratio. */
  static Optional<Double> mean(List<ResultRow> rows, ToDoubleFunction<Timing> clock) {
    OptionalDouble logarithm =
        rows.stream().flatMap(row -> row.ratio(clock).stream()).mapToDouble(Math::log).average();
    return logarithm.stream().map(Math::exp).boxed().findAny();
  }

  /**
   * Tells what the other runs did, such as "LattE slower (3), crashed (1); barvinok refused". Of
   * the best peer, it tells only crashes and wrong answers.
   */
  String others() {
    String winner = best().map(TimedRun::program).orElse("");
    Map<String, Map<String, Integer>> tally = new TreeMap<>();
    for (TimedRun run : peers) {
      Ending ending = run.timing().ending();
      if (!run.program().equals(winner) || ending == Ending.CRASHED || ending == Ending.WRONG) {
        tally
            .computeIfAbsent(run.program(), peer -> new LinkedHashMap<>())
            .merge(outcome(run.timing()), 1, Integer::sum);
      }
    }
    StringJoiner all = new StringJoiner("; ");
    tally.forEach(
        (peer, outcomes) -> {
          StringJoiner own = new StringJoiner(", ", peer + " ", "");
          boolean mixed = outcomes.size() > 1 || peer.equals(winner);
          outcomes.forEach((words, ways) -> own.add(mixed ? words + " (" + ways + ")" : words));
          all.add(own.toString());
        });
    return all.toString();
  }

  /** Only a run that lasted as long as the best is known to be slower. */
  String outcome(Timing timing) {
    boolean stopped = timing.ending() == Ending.STOPPED;
    if (timing.finished()
        || (stopped && best().filter(best -> best.timing().wall() <= timing.wall()).isPresent())) {
      return "slower";
    }
    return timing.ending().words + (stopped ? " at " + Math.round(timing.wall()) + " s" : "");
  }
}
