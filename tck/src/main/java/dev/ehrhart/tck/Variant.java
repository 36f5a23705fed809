package dev.ehrhart.tck;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A change from P to a polytope Q with L(Q, t) = L(P, factor·t). */
record Variant(UnaryOperator<Points> change, Rational factor) {
  static final Variant SAME = new Variant(points -> points, Rational.ONE);

  static final Variant REORDERED =
      new Variant(
          points -> {
            List<Point> reordered = new ArrayList<>(points.points());
            Collections.reverse(reordered);
            Collections.rotate(reordered, reordered.size() / 3);
            return Points.of(reordered);
          },
          Rational.ONE);

  /** Three maps that generate GL(N,Z), one after another. */
  static final Variant CHANGE_OF_BASIS =
      linear(
          x -> {
            Collections.rotate(x, 1);
            x.set(0, x.get(0).negate());
            shear(x, Rational.ONE);
          });

  // Products overflow an int, then a long; then the coordinates themselves do, and then a double.
  private static final List<Rational> LARGE =
      List.of(
          Rational.of((1L << 31) + 11),
          Rational.of((1L << 61) - 1),
          Rational.parse("1e30").add(Rational.ONE),
          Rational.parse("1e400").add(Rational.ONE));

  static Variant scaled(Rational factor) {
    return new Variant(points -> map(points, point -> point.scale(factor)), factor);
  }

  /** Returns scalings that leave dP as it is, so that no algorithm has more to do. */
  static List<Variant> hugeScalings() {
    List<Variant> variants = new ArrayList<>();
    // The last factor is left to the shears, since it would slow down every level here.
    for (Rational factor : LARGE.subList(0, 3)) {
      variants.add(scaled(variants.size() % 2 == 0 ? factor.inverse() : factor));
    }
    return variants;
  }

  /** Returns maps of GL(N,Z) that make the coordinates of dP huge. */
  static List<Variant> hugeShears() {
    return LARGE.stream().map(factor -> linear(x -> shear(x, factor))).toList();
  }

  /** Deals cases out among some variants, and returns the share of this one. */
  List<Points> share(List<Points> cases, List<Variant> variants) {
    return IntStream.range(0, cases.size())
        .filter(index -> index % variants.size() == variants.indexOf(this))
        .mapToObj(cases::get)
        .toList();
  }

  Points of(Points points) {
    return change.apply(points);
  }

  private static Variant linear(Consumer<List<Rational>> inPlace) {
    UnaryOperator<Point> image =
        point -> {
          List<Rational> x = new ArrayList<>(point.coordinates());
          inPlace.accept(x);
          return Point.of(x);
        };
    return new Variant(points -> map(points, image), Rational.ONE);
  }

  private static void shear(List<Rational> x, Rational factor) {
    int last = x.size() - 1;
    if (last > 0) {
      x.set(last, x.get(last).add(x.get(0).multiply(factor)));
    }
  }

  private static Points map(Points points, UnaryOperator<Point> image) {
    return Points.of(points.points().stream().map(image).toList());
  }
}
