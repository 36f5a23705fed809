package dev.ehrhart.internal.check;

import dev.ehrhart.algebra.cones.DoubleDescription;
import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.weights.Weights;
import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.ParametricSet;
import dev.ehrhart.api.ParametricSum;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.subjects.sets.Conditions;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Compares the chambers of a family with its values, which need none: inside, on and beside their
 * walls.
 */
public final class ChamberLaws {
  private static final int CHAMBERS = 12;
  private static final int RANDOM_POINTS = 8;
  private static final int RADIUS = 12;
  // Real parameters are tried in thirds and sixths.
  private static final int DENOMINATOR = 6;

  private ChamberLaws() {}

  public static Finding agree(ParametricSum sum, boolean integer) {
    List<Chamber> chambers = integer ? sum.integerChambers() : sum.chambers();
    Set<Point> samples = samples(chambers, sum.set().parameters().size(), integer);
    for (Point p : samples) {
      List<Chamber> holding = chambers.stream().filter(chamber -> chamber.contains(p)).toList();
      if (holding.size() > 1) {
        return Finding.broken("two chambers hold the parameters " + p);
      }
      Optional<Rational> found =
          holding.isEmpty() ? Optional.of(Rational.ZERO) : holding.get(0).at(p);
      Optional<Rational> value = value(sum, p);
      if (!found.equals(value)) {
        return Finding.broken(
            "at " + p + " the chambers give " + text(found) + ", but the value is " + text(value));
      }
    }
    return new Finding(Finding.Kind.HOLDS, "at " + samples.size() + " points");
  }

  /**
   * Takes the cone over a polytope as a family in its height. Beyond the plane, a weight is too
   * dear.
   */
  static Finding dilations(SumEvidence given) {
    SumEvidence evidence =
        given.set().ambientDimension() <= 2
            ? given
            : new SumEvidence(
                given.library(), given.set(), Weight.ONE, given.hull(), given.budget());
    if (evidence.set().kind() != PolyhedralSet.Kind.CLOSED) {
      return Finding.SILENT;
    }
    List<Constraint> rows = new ArrayList<>();
    for (Constraint row : Conditions.rows(evidence.set().polyhedron())) {
      Point form = Homogeneous.of(row).toPoint();
      rows.add(
          row.isEquation()
              ? Constraint.equalTo(form, Rational.ZERO)
              : Constraint.atLeast(form, Rational.ZERO));
    }
    ParametricSet cone =
        ParametricSet.of(
            PolyhedralSet.of(Constraints.of(evidence.set().ambientDimension() + 1, rows)), 1);
    Weight weight =
        Weights.substitute(
            evidence.weight(),
            form -> Weight.linear(IntVector.along(form).append(BigInteger.ZERO).toPoint()));
    ParametricSum sum = evidence.library().sum(cone, weight);
    return SumLaw.againstPlain(
        evidence,
        Region.CLOSED,
        small ->
            small.stream()
                .map(t -> Point.of(List.of(t)))
                .map(
                    t ->
                        sum.chambers().stream()
                            .filter(chamber -> chamber.contains(t))
                            .map(chamber -> chamber.formula().orElseThrow().at(t))
                            .reduce(Rational.ZERO, Rational::add))
                .toList());
  }

  private static Optional<Rational> value(ParametricSum sum, Point p) {
    try {
      return Optional.of(sum.at(p));
    } catch (InvalidInputException unbounded) {
      return Optional.empty();
    }
  }

  private static String text(Optional<Rational> value) {
    return value.map(Rational::toString).orElse("unbounded");
  }

  private static Set<Point> samples(List<Chamber> chambers, int parameters, boolean integer) {
    Random random = new Random(0);
    Rational unit = Rational.of(1, integer ? 1 : DENOMINATOR);
    long reach = integer ? RADIUS : RADIUS * DENOMINATOR;
    Set<Point> samples = new LinkedHashSet<>();
    for (int i = 0; i < RANDOM_POINTS; i++) {
      samples.add(Point.of(random.longs(parameters, -reach / 4, reach).toArray()).scale(unit));
    }
    int shown = Math.min(CHAMBERS, chambers.size());
    for (int i = 0; i < shown; i++) {
      Chamber chamber = chambers.get(i * chambers.size() / shown);
      List<IntVector> rays = generators(chamber, parameters);
      IntVector corner =
          rays.stream().filter(ray -> ray.signum(parameters) > 0).findFirst().orElseThrow();
      // The corner alone, a point of some face, and one inside.
      for (int least = -1; least <= 1; least++) {
        IntVector point = corner;
        for (IntVector ray : least < 0 ? List.<IntVector>of() : rays) {
          point = point.combine(1, least + 3L * random.nextInt(2), ray, Divisor.ONE);
        }
        Point p = point.dehomogenize();
        samples.add(
            integer
                ? Point.of(
                    p.coordinates().stream().map(entry -> Rational.of(entry.floor())).toList())
                : p);
      }
    }
    return samples;
  }

  private static List<IntVector> generators(Chamber chamber, int parameters) {
    DoubleDescription cone =
        DoubleDescription.subspace(
            chamber.closed().stream().filter(Constraint::isEquation).map(Homogeneous::of).toList(),
            parameters + 1);
    cone.intersect(IntVector.units(parameters + 1).get(parameters));
    Stream.concat(chamber.closed().stream(), chamber.strict().stream())
        .map(Homogeneous::of)
        .forEach(cone::intersect);
    return Stream.concat(cone.rays().stream(), cone.lines().stream()).toList();
  }
}
