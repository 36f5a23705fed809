package dev.ehrhart.tck;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Weight;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.VolumeCounter;
import dev.ehrhart.tck.reference.PlainSums;
import dev.ehrhart.tck.reference.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The tests of a {@link VolumeCounter}. Supply {@link #create}. Each polytope is given by points,
 * by its equations and facets, and by redundant constraints.
 */
public abstract class VolumeCounterVerification extends PlanVerification<VolumeCounter> {
  private static final Rational HUGE = Rational.parse("1e20").divide(Rational.of(7));

  /** Makes the tests. */
  protected VolumeCounterVerification() {
    super(VolumeCounter.class);
  }

  @Override
  final List<Trial<?>> trials() {
    return trials(Cases.polytopes(seed(), randomCases()), Rational.ONE);
  }

  @Override
  final List<Trial<?>> hugeTrials() {
    return trials(Cases.polytopes(seed(), 0), HUGE);
  }

  @Override
  final List<Plan<?>> plansOfSize(int dimension) {
    Polytope polytope = Library.polytope(Descriptions.dense(dimension).get(1));
    return Stream.<Plan<?>>concat(
            provider().volume(polytope).stream(), provider().relativeVolume(polytope).stream())
        .toList();
  }

  private List<Trial<?>> trials(List<Points> cases, Rational scale) {
    List<Trial<?>> trials = new ArrayList<>();
    for (Points points : cases) {
      int n = Reference.hull(points).dimension();
      for (Polytope given : n == 0 ? List.<Polytope>of() : descriptions(points, scale)) {
        Supplier<Rational> volume = () -> Reference.volume(points).multiply(scale.pow(n));
        String argument = "(" + given.description() + ")";
        if (n == points.ambientDimension()) {
          trials.add(Trial.of("volume" + argument, () -> provider().volume(given), volume));
        }
        trials.add(
            Trial.of("relativeVolume" + argument, () -> provider().relativeVolume(given), volume));
      }
    }
    for (Points points : Cases.FOR_SUMS) {
      int n = Reference.hull(points).dimension();
      Weight linear =
          Weight.linear(
              Point.of(
                  LongStream.range(0, points.ambientDimension()).map(i -> 2 - 3 * i).toArray()));
      Weight cubic =
          linear.multiply(
              Weight.linear(Point.sparse(points.ambientDimension(), Map.of(0, Rational.ONE)))
                  .pow(2));
      Weight weight = cubic.add(linear);
      for (Polytope given : descriptions(points, scale)) {
        trials.add(
            Trial.of(
                "integral(" + given.description() + ", " + n + ", " + weight + ")",
                () -> provider().integral(given, n, weight),
                () ->
                    Stream.of(linear, cubic)
                        .map(
                            part ->
                                PlainSums.integral(points, part)
                                    .multiply(scale.pow(n + part.degree())))
                        .reduce(Rational.ZERO, Rational::add)));
      }
    }
    return trials;
  }

  private static List<Polytope> descriptions(Points points, Rational scale) {
    return Descriptions.of(Variant.scaled(scale).of(points), Region.CLOSED).stream()
        .map(Library::polytope)
        .toList();
  }
}
