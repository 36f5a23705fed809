package dev.ehrhart.tck;

import static dev.ehrhart.tck.PlanRules.applicable;
import static dev.ehrhart.tck.Property.requireEqual;

import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.check.Samples;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PointIndex;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.tck.reference.PlainPoints;
import dev.ehrhart.tck.reference.Reference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Runs a direct counter's plans on each description of a polytope, against a plain count.
 *
 * @param variant a map of the lattice onto itself, which is applied to each polytope first
 * @param chosen the plans to run
 */
record DirectCalls(
    DirectCounter counter, Runner runner, Variant variant, Predicate<Plan<?>> chosen) {
  // In periods: a t at which a flat polytope has points, and one at which it has none.
  private static final List<Rational> LISTED = List.of(Rational.of(7, 5), Rational.of(2));
  private static final Rational FEW_PERIODS = Rational.of(3);

  void requireAll(Points points) {
    requireCounts(points);
    requirePoints(points);
    requireIndexes(points);
  }

  /** Asks for each region alone and for both together, since those may take different paths. */
  void requireCounts(Points points) {
    Polytope hull = Reference.hull(points);
    Rational end = hull.period().multiply(FEW_PERIODS);
    List<Rational> small =
        Stream.concat(Samples.dilations(hull).stream(), Stream.of(end))
            .filter(t -> t.signum() > 0 && t.compareTo(end) <= 0)
            .distinct()
            .toList();
    requireCounts(points, small, List.of());
    requireCounts(points, List.of(), List.of(end));
    requireCounts(points, List.of(hull.period()), small);
  }

  void requireCounts(Points points, List<Rational> closed, List<Rational> interior) {
    List<BigInteger> expected =
        Stream.concat(
                closed.stream().map(Reference.table(points, Region.CLOSED)::at),
                interior.stream().map(Reference.table(points, Region.INTERIOR)::at))
            .map(Rational::numerator)
            .toList();
    for (Description given :
        descriptions(points, interior.isEmpty() ? Region.CLOSED : Region.INTERIOR)) {
      for (Plan<List<BigInteger>> plan : applicable(counter.counts(given, closed, interior))) {
        if (chosen.test(plan)) {
          requireEqual(
              () -> name(plan, "counts", given, closed, interior), plan.run(runner), expected);
        }
      }
    }
  }

  void requirePoints(Points points) {
    forEachSet(
        points,
        (given, region, t, expected) -> {
          for (Plan<Stream<Point>> plan : applicable(counter.points(given, region, t))) {
            if (chosen.test(plan)) {
              try (Stream<Point> listed = plan.run(runner)) {
                requireEqual(
                    () -> name(plan, "points", given, region, t),
                    listed.limit(expected.size() + 1L).toList(),
                    expected);
              }
            }
          }
        });
  }

  void requireIndexes(Points points) {
    forEachSet(
        points,
        (given, region, t, expected) -> {
          for (Plan<PointIndex> plan :
              applicable(counter.index(given, region, t, expected.size()))) {
            if (chosen.test(plan)) {
              requireBijection(
                  () -> name(plan, "index", given, region, t), plan.run(runner), expected);
            }
          }
        });
  }

  private static void requireBijection(
      Supplier<String> who, PointIndex index, List<Point> expected) {
    requireEqual(() -> who.get() + ": the size", index.size(), BigInteger.valueOf(expected.size()));
    List<Point> found = new ArrayList<>();
    while (found.size() < expected.size()) {
      found.add(index.get(BigInteger.valueOf(found.size())));
    }
    requireEqual(
        () -> who.get() + ": the points, sorted,", found.stream().sorted().toList(), expected);
    for (int i = found.size() - 1; i >= 0; i = Math.floorDiv(i - 1, 2)) {
      BigInteger number = BigInteger.valueOf(i);
      requireEqual(
          () -> who.get() + ": point " + number + " the second time",
          index.get(number),
          found.get(i));
    }
  }

  private interface SetRule {
    void require(Description given, Region region, Rational t, List<Point> expected);
  }

  private void forEachSet(Points points, SetRule rule) {
    for (Region region : Region.values()) {
      for (Rational periods : LISTED) {
        Rational t = Reference.hull(points).period().multiply(periods);
        List<Point> plain = PlainPoints.of(points, region, t);
        List<Point> expected =
            plain.isEmpty()
                ? plain
                : variant.of(Points.of(plain)).points().stream().sorted().toList();
        descriptions(points, region).forEach(given -> rule.require(given, region, t, expected));
      }
    }
  }

  private List<Description> descriptions(Points points, Region region) {
    return Descriptions.of(variant.of(points), region);
  }

  private static String name(
      Plan<?> plan, String call, Description given, Object first, Object second) {
    return PlanRules.name(plan, call + "(polytope, " + first + ", " + second + ")")
        + ", for the "
        + (given instanceof Points ? "points " : "constraints ")
        + given;
  }
}
