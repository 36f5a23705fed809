package dev.ehrhart;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A set, and the same conditions in plain Java. */
record DrawnSet(PolyhedralSet set, BiPredicate<Point, Rational> holds) {
  private static final int RADIUS = 2;

  List<Point> points(Rational t) {
    long reach = t.multiply(Rational.of(RADIUS)).floor().longValueExact();
    return box(set.ambientDimension(), -reach, reach).filter(x -> holds.test(x, t)).toList();
  }

  Rational sum(Weight weight, Rational t) {
    return points(t).stream().map(weight::at).reduce(Rational.ZERO, Rational::add);
  }

  static DrawnSet draw(long seed, int n) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<DrawnSet> members =
        new ArrayList<>(List.of(condition(random, n, 2), condition(random, n, 1)));
    for (int i = 0; i < 2 * n; i++) {
      members.add(
          row(
              Shapes.unit(n, i / 2, Rational.of(i % 2 == 0 ? 1 : -1)),
              Rational.of(1 + random.nextInt(RADIUS)),
              random.nextInt(2)));
    }
    return join(members, true);
  }

  static DrawnSet condition(Random random, int n, int depth) {
    if (depth == 0 || random.nextInt(3) == 0) {
      return row(
          Point.of(random.longs(n, -2, 3).toArray()),
          Rational.of(random.nextInt(5) - 1),
          random.nextInt(4));
    }
    return join(
        List.of(condition(random, n, depth - 1), condition(random, n, depth - 1)),
        random.nextInt(3) == 0);
  }

  /** The relations are ≤, &lt;, = and ≠. */
  static DrawnSet row(Point a, Rational b, int relation) {
    PolyhedralSet set =
        switch (relation) {
          case 1 -> PolyhedralSet.lessThan(a, b);
          case 3 -> PolyhedralSet.notEqual(a, b);
          default ->
              PolyhedralSet.of(
                  Constraints.of(
                      a.dimension(),
                      List.of(relation == 0 ? Constraint.atMost(a, b) : Constraint.equalTo(a, b))));
        };
    return new DrawnSet(
        set,
        (x, t) -> {
          int side = a.dot(x).compareTo(b.multiply(t));
          return List.of(side <= 0, side < 0, side == 0, side != 0).get(relation);
        });
  }

  static DrawnSet join(List<DrawnSet> members, boolean all) {
    List<PolyhedralSet> sets = members.stream().map(DrawnSet::set).toList();
    return new DrawnSet(
        all ? PolyhedralSet.allOf(sets) : PolyhedralSet.anyOf(sets),
        (x, t) ->
            all
                ? members.stream().allMatch(member -> member.holds.test(x, t))
                : members.stream().anyMatch(member -> member.holds.test(x, t)));
  }

  static Stream<Point> box(int dimension, long low, long high) {
    Stream<List<Rational>> box = Stream.of(List.of());
    for (int i = 0; i < dimension; i++) {
      box =
          box.flatMap(
              start ->
                  LongStream.rangeClosed(low, high)
                      .mapToObj(
                          x -> Stream.concat(start.stream(), Stream.of(Rational.of(x))).toList()));
    }
    return box.map(Point::of);
  }
}
