package dev.ehrhart.tck;

import dev.ehrhart.api.DeterminedPoint;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.internal.check.Claim;
import dev.ehrhart.internal.check.PlainCount;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.tck.reference.Reference;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Compares what a counter returns for one simplex with the definition, and explains a mismatch. */
final class SimplexCalls {
  private SimplexCalls() {}

  static void requireCount(DeterminedSetCounter counter, Simplex simplex, Rational period) {
    Call call = Call.of("count", simplex, period);
    StepFunction found = call.make(() -> counter.count(simplex, period));
    StepFunction right = Reference.COUNTER.count(simplex, period);
    if (found.equals(right)) {
      return;
    }
    List<Rational> ends = PlainCount.ends(found);
    ends.addAll(PlainCount.ends(right));
    Rational level =
        Claim.withMidpoints(ends).stream()
            .filter(each -> !found.at(each).equals(right.at(each)))
            .findFirst()
            .orElseThrow();
    List<DeterminedPoint> there =
        rightPoints(simplex, period).stream().filter(b -> b.levels().contains(level)).toList();
    throw call.wrong(
        words(found),
        words(right),
        "At level "
            + level
            + " it counts "
            + found.at(level)
            + ", but "
            + switch (there.size()) {
              case 0 -> "no lattice point has that level.";
              case 1 -> "1 lattice point has that level: " + words(there) + ".";
              default -> there.size() + " lattice points have that level: " + words(there) + ".";
            });
  }

  static void requirePoints(DeterminedSetCounter counter, Simplex simplex, Rational period) {
    Call call = Call.of("points", simplex, period);
    Optional<List<DeterminedPoint>> listed = call.make(() -> counter.points(simplex, period));
    if (listed.isPresent()) {
      List<DeterminedPoint> found = sorted(listed.get());
      List<DeterminedPoint> right = rightPoints(simplex, period);
      if (!found.equals(right)) {
        throw call.wrong(
            words(found),
            words(right),
            "It must list, once, each lattice point that has a level, with all of its levels.");
      }
    }
  }

  private static List<DeterminedPoint> rightPoints(Simplex simplex, Rational period) {
    return sorted(Reference.COUNTER.points(simplex, period).orElseThrow());
  }

  private static List<DeterminedPoint> sorted(List<DeterminedPoint> points) {
    return points.stream().sorted(Comparator.comparing(DeterminedPoint::point)).toList();
  }

  private static String words(StepFunction function) {
    return function.steps().isEmpty()
        ? "0 at every level"
        : function.steps().stream()
            .map(step -> step.value() + " " + words(step.interval()))
            .collect(Collectors.joining(", ", "", ", and 0 elsewhere"));
  }

  private static String words(List<DeterminedPoint> points) {
    return points.isEmpty()
        ? "no point"
        : points.stream()
            .map(b -> Call.list(List.of(b.point())) + " " + words(b.levels()))
            .collect(Collectors.joining(", "));
  }

  private static String words(Interval levels) {
    return levels.isPoint() ? "at level " + levels.from() : "on " + levels;
  }
}
