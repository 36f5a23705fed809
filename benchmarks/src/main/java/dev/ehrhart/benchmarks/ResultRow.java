package dev.ehrhart.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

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

  /** Returns the ratio of the wall times, if both sides answered. */
  Optional<Double> ratio() {
    return best().filter(best -> ours.finished()).map(best -> best.timing().wall() / ours.wall());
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
  static Optional<Double> mean(List<ResultRow> rows) {
    OptionalDouble logarithm =
        rows.stream().flatMap(row -> row.ratio().stream()).mapToDouble(Math::log).average();
    return logarithm.stream().map(Math::exp).boxed().findAny();
  }
}
