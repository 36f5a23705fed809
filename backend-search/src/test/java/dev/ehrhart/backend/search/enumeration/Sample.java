package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.cones.DoubleDescription;
import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A seeded polytope whose lattice points are known from a plain look at a box.
 *
 * <p>It is drawn in a small cube, and then moved by a lattice map that may be very skew.
 */
final class Sample {
  private static final int REACH = 2;

  /** Whether the points have a huge denominator. */
  final boolean isFine;

  private final Random random;
  private final int ambient;
  private final List<IntVector> forward;
  private final List<IntVector> backward;
  // A multiple of every denominator of t, so that tP moves by a lattice vector.
  private final Point offset;
  // Forms on (x, t) that are nonnegative on the small polytope, and those that vanish on it.
  private final List<IntVector> inequalities = new ArrayList<>();
  private final List<IntVector> equations = new ArrayList<>();
  private final List<Point> points = new ArrayList<>();

  /** Takes the length in bits of the multipliers of the lattice map. */
  Sample(long seed, int bits) {
    random = new Random(seed * 0x9E3779B97F4A7C15L + bits);
    ambient = 1 + random.nextInt(4);
    isFine = random.nextInt(5) == 0;
    forward = IntVector.units(ambient);
    backward = IntVector.units(ambient);
    for (int round = 0; round < 3 * (ambient - 1); round++) {
      int i = random.nextInt(ambient);
      int j = (i + 1 + random.nextInt(ambient - 1)) % ambient;
      BigInteger factor = new BigInteger(bits, random);
      forward.set(i, forward.get(i).combine(BigInteger.ONE, factor, forward.get(j), Divisor.ONE));
      backward.set(
          j,
          backward.get(j).combine(BigInteger.ONE, factor.negate(), backward.get(i), Divisor.ONE));
    }
    offset =
        IntVector.generate(ambient, i -> new BigInteger(bits, random))
            .toPoint()
            .scale(Rational.of(6));
    drawPoints();
    DoubleDescription cone = DoubleDescription.subspace(List.of(), ambient + 1);
    Homogeneous.of(points).forEach(cone::intersect);
    inequalities.addAll(cone.rays());
    equations.addAll(cone.lines());
  }

  /** Draws repeated and inner points too. Some coordinates copy others, which makes P flat. */
  private void drawPoints() {
    int free = random.nextInt(3) == 0 ? random.nextInt(ambient + 1) : ambient;
    long denominator = isFine ? 1L << 58 : 1 + random.nextInt(3);
    Rational tilt = Rational.of(random.nextInt(3) - 1, 2);
    Rational height = Rational.of(random.nextInt(3), 2 + random.nextInt(2));
    for (int left = 1 + random.nextInt(3 * ambient + 2); left > 0; left--) {
      List<Rational> point = new ArrayList<>();
      for (int j = 0; j < ambient; j++) {
        Rational near = Rational.of(random.nextInt(3) - 1, denominator);
        point.add(
            j < free
                ? near.add(Rational.of(random.nextInt(3) - 1))
                : j == 0 ? height : height.add(tilt.multiply(point.get(j - 1))));
      }
      points.add(Point.of(point));
    }
  }

  Points hull() {
    return Points.of(points.stream().map(point -> move(point, Rational.ONE)).toList());
  }

  /** Returns the facets with some idle rows, and each equation as two rows if that is allowed. */
  Constraints system(boolean disguised) {
    List<Constraint> rows = new ArrayList<>();
    for (IntVector form : inequalities) {
      rows.add(moved(form, false));
      IntVector other = inequalities.get(random.nextInt(inequalities.size()));
      if (random.nextInt(4) == 0) {
        rows.add(moved(form.combine(1, 2, other, Divisor.ONE), false));
      }
    }
    for (IntVector form : equations) {
      rows.add(moved(form, !disguised));
      rows.add(moved(form.negate(), !disguised));
    }
    Collections.shuffle(rows, random);
    return Constraints.of(ambient, rows);
  }

  private Constraint moved(IntVector form, boolean equation) {
    IntVector[] columns = backward.toArray(new IntVector[0]);
    Point normal = form.slice(0, ambient).dots(columns).negate().toPoint();
    Rational bound = Rational.of(form.get(ambient)).add(normal.dot(offset));
    return equation ? Constraint.equalTo(normal, bound) : Constraint.atMost(normal, bound);
  }

  private Point move(Point point, Rational t) {
    return Point.of(forward.stream().map(row -> row.toPoint().dot(point)).toList())
        .add(offset.scale(t));
  }

  /** Returns the lattice points of a dilation by a multiple of 1/6, in order. */
  List<Point> latticePoints(Region region, Rational t) {
    long reach = t.multiply(Rational.of(REACH)).floor().longValueExact();
    long side = 2 * reach + 1;
    List<Point> found = new ArrayList<>();
    for (long code = 0; code < Math.round(Math.pow((double) side, ambient)); code++) {
      long[] x = new long[ambient];
      long rest = code;
      for (int j = 0; j < ambient; j++, rest /= side) {
        x[j] = rest % side - reach;
      }
      IntVector ray = IntVector.of(x).scale(t.denominator()).append(t.numerator());
      int least = region == Region.CLOSED ? 0 : 1;
      if (equations.stream().allMatch(form -> form.dotSign(ray) == 0)
          && inequalities.stream().allMatch(form -> form.dotSign(ray) >= least)) {
        found.add(move(Point.of(x), t));
      }
    }
    Collections.sort(found);
    return found;
  }
}
