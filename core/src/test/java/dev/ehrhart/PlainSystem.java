package dev.ehrhart;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Constraints within a box, counted by trying the box's lattice points one coordinate at a time. No
 * hull is involved. Some solution satisfies every inequality strictly, so the relative interior is
 * where they all are strict.
 *
 * @param low the least corner of a box around all solutions
 */
record PlainSystem(List<Constraint> rows, Point low, Point high) {
  /**
   * Draws a knapsack above a rational corner, with up to two cuts.
   *
   * @param flat whether to add an equation
   */
  static PlainSystem draw(Random random, int n, boolean flat) {
    Rational unit = Rational.of(1, 1L + random.nextInt(3));
    Point low = vector(n, () -> unit.multiply(Rational.of(random.nextInt(3) - 1L)));
    Point weights = vector(n, () -> Rational.of(random.nextInt(4) == 0 ? 2 : 1));
    Rational room = unit.multiply(Rational.of(2L + random.nextInt(2)));
    List<Constraint> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      rows.add(Constraint.atLeast(Shapes.unit(n, i, Rational.ONE), low.get(i)));
    }
    rows.add(Constraint.atMost(weights, weights.dot(low).add(room)));
    // All rows are strict just above the corner, in the direction (1, …, 1).
    for (int cuts = random.nextInt(3); cuts > 0; cuts--) {
      Point normal =
          random.nextBoolean()
              ? Shapes.unit(n, random.nextInt(n), Rational.ONE)
              : vector(n, () -> Rational.of(random.nextInt(3) - 1L));
      rows.add(Constraint.atMost(normal, normal.dot(low).add(unit)));
    }
    if (flat) {
      Point start = vector(n - 1, () -> Rational.of(random.nextInt(3) - 1L));
      Rational sum = start.coordinates().stream().reduce(Rational.ZERO, Rational::add);
      Point normal = join(start, Point.of(List.of(sum.negate())));
      rows.add(Constraint.equalTo(normal, normal.dot(low)));
    }
    return new PlainSystem(rows, low, low.add(vector(n, () -> room)));
  }

  int variables() {
    return low.dimension();
  }

  /** Returns the product, with the variables of the other system last. */
  PlainSystem times(PlainSystem other) {
    Point before = Point.of(new long[variables()]);
    Point after = Point.of(new long[other.variables()]);
    return new PlainSystem(
        Stream.concat(withNormals(a -> join(a, after)), other.withNormals(a -> join(before, a)))
            .toList(),
        join(low, other.low),
        join(high, other.high));
  }

  /** Adds a last variable y with |y| ≤ 1/3, which is 0 for t &lt; 3, and puts it in other rows. */
  PlainSystem withThinVariable(Random random) {
    Point third = Point.of(List.of(Rational.of(1, 3)));
    // At y = 0 the rows are as they were, so they can still be strict.
    List<Constraint> all =
        new ArrayList<>(withNormals(a -> join(a, Point.of(random.nextInt(3) - 1L))).toList());
    int n = variables() + 1;
    for (int i = 0; i < n; i++) {
      // The rows no longer imply the box, so it is stated.
      Point axis = Shapes.unit(n, i, Rational.ONE);
      all.add(Constraint.atLeast(axis, i < n - 1 ? low.get(i) : third.get(0).negate()));
      all.add(Constraint.atMost(axis, join(high, third).get(i)));
    }
    return new PlainSystem(all, join(low, third.scale(Rational.of(-1))), join(high, third));
  }

  /** Returns the same system, with its variables and its rows in another order. */
  PlainSystem shuffled(Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, variables()).boxed().toList());
    Collections.shuffle(order, random);
    UnaryOperator<Point> move = x -> Point.of(order.stream().map(x::get).toList());
    List<Constraint> moved = new ArrayList<>(withNormals(move).toList());
    Collections.shuffle(moved, random);
    return new PlainSystem(moved, move.apply(low), move.apply(high));
  }

  /** Returns the rows, with each equation either as it is or as two inequalities. */
  Constraints description(boolean hideEquations) {
    return Constraints.of(variables(), hideEquations ? inequalities().toList() : rows);
  }

  /** Returns the length of the box's longest side. */
  Rational width() {
    return Collections.max(high.subtract(low).coordinates());
  }

  /** Counts the lattice points of tP, or of its relative interior, for t &gt; 0. */
  long count(Rational t, Region region) {
    List<long[]> normals = new ArrayList<>();
    List<Long> bounds = new ArrayList<>();
    for (Constraint row : rows) {
      Rational scale =
          row.normal().coordinates().stream()
              .reduce(
                  Rational.ONE,
                  (all, a) -> all.multiply(Rational.of(all.multiply(a).denominator())));
      for (Rational factor : row.isEquation() ? List.of(scale, scale.negate()) : List.of(scale)) {
        normals.add(integers(row.normal().scale(factor), Rational::numerator));
        Rational bound = row.bound().multiply(factor).multiply(t);
        boolean strict = region == Region.INTERIOR && !row.isEquation();
        bounds.add(strict ? bound.ceiling().longValueExact() - 1 : bound.floor().longValueExact());
      }
    }
    return new Search(
            normals,
            integers(low.scale(t), Rational::ceiling),
            integers(high.scale(t), Rational::floor))
        .count(0, bounds.stream().mapToLong(Long::longValue).toArray());
  }

  static Point vector(int n, Supplier<Rational> coordinate) {
    return Point.of(Stream.generate(coordinate).limit(n).toList());
  }

  static Point join(Point first, Point second) {
    return Point.of(
        Stream.concat(first.coordinates().stream(), second.coordinates().stream()).toList());
  }

  private Stream<Constraint> inequalities() {
    return rows.stream()
        .flatMap(
            row ->
                row.isEquation()
                    ? Stream.of(
                        Constraint.atMost(row.normal(), row.bound()),
                        Constraint.atLeast(row.normal(), row.bound()))
                    : Stream.of(row));
  }

  private Stream<Constraint> withNormals(UnaryOperator<Point> change) {
    return rows.stream()
        .map(
            row ->
                row.isEquation()
                    ? Constraint.equalTo(change.apply(row.normal()), row.bound())
                    : Constraint.atMost(change.apply(row.normal()), row.bound()));
  }

  private static long[] integers(Point point, Function<Rational, BigInteger> round) {
    return point.coordinates().stream().map(round).mapToLong(BigInteger::longValueExact).toArray();
  }

  /** Integer rows a·x ≤ b in an integer box. */
  private static final class Search {
    private final List<long[]> normals;
    private final long[] from;
    private final long[] to;

    Search(List<long[]> normals, long[] from, long[] to) {
      this.normals = normals;
      this.from = from;
      this.to = to;
    }

    /** Counts the ways to go on from an axis, given what is left of each b. */
    long count(int axis, long[] room) {
      for (int row = 0; row < room.length; row++) {
        long[] a = normals.get(row);
        long least = 0;
        for (int i = axis; i < a.length; i++) {
          least += Math.multiplyExact(a[i], a[i] > 0 ? from[i] : to[i]);
        }
        if (least > room[row]) {
          return 0;
        }
      }
      if (axis == from.length) {
        return 1;
      }
      long count = 0;
      long[] rest = new long[room.length];
      for (long x = from[axis]; x <= to[axis]; x++) {
        for (int row = 0; row < room.length; row++) {
          rest[row] = room[row] - normals.get(row)[axis] * x;
        }
        count += count(axis + 1, rest);
      }
      return count;
    }
  }
}
