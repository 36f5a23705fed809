package dev.ehrhart.internal.function;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.Numbering;
import dev.ehrhart.internal.questions.PointList;
import dev.ehrhart.internal.questions.SetSums;
import dev.ehrhart.internal.sets.SplitSet;
import dev.ehrhart.spi.PointIndex;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Lists and draws the lattice points of one dilation of a set, from closed polytopes that cover it.
 * A point is taken if it meets the conditions, and only from the first polytope that holds it.
 */
final class SetPoints {
  // A sample is refused if it would take more draws than this for each point.
  private static final long MAX_DRAWS = 1_000_000;

  private final SplitSet set;
  private final Planner planner;
  private final Rational t;

  SetPoints(SplitSet set, Planner planner, Rational t) {
    this.set = set;
    this.planner = planner;
    this.t = t;
  }

  Stream<Point> list() {
    if (t.signum() == 0) {
      return origin().stream();
    }
    List<Stream<Point>> lists = new ArrayList<>();
    for (RationalPolytope part : cover()) {
      lists.add(planner.answer(new PointList(part, Region.CLOSED, Rational.ONE)));
    }
    Stream<Point> all = LatticePoints.cancellable(lists.size() == 1 ? lists.get(0) : merge(lists));
    return set.isConvex() ? all : all.filter(point -> set.contains(point, t));
  }

  Stream<Point> sample(long count, long seed) {
    LatticePoints.requireSize(count);
    if (count == 0) {
      return Stream.empty();
    }
    if (t.signum() == 0) {
      Point origin = origin().orElseThrow(LatticePoints::nothingToDraw);
      return LatticePoints.draw(count, seed, random -> origin);
    }
    List<RationalPolytope> cover = cover();
    List<PointIndex> indices = new ArrayList<>();
    for (RationalPolytope part : cover) {
      indices.add(planner.answer(new Numbering(part, Region.CLOSED, Rational.ONE, count)));
    }
    BigInteger total =
        indices.stream().map(PointIndex::size).reduce(BigInteger.ZERO, BigInteger::add);
    requireLikely(total);
    return LatticePoints.draw(
        count,
        seed,
        random -> {
          while (true) {
            CancelledException.throwIfInterrupted();
            BigInteger number = LatticePoints.below(total, random);
            int part = 0;
            while (number.compareTo(indices.get(part).size()) >= 0) {
              number = number.subtract(indices.get(part++).size());
            }
            Point point = indices.get(part).get(number);
            if (set.contains(point, t)
                && cover.subList(0, part).stream().noneMatch(earlier -> holds(earlier, point))) {
              return point;
            }
          }
        });
  }

  private void requireLikely(BigInteger covered) {
    BigInteger size =
        set.isConvex()
            ? covered
            : planner.answer(new SetSums(set, Weight.ONE, List.of(t))).get(0).numerator();
    if (size.signum() == 0) {
      throw LatticePoints.nothingToDraw();
    }
    if (covered.divide(size).compareTo(BigInteger.valueOf(MAX_DRAWS)) > 0) {
      throw new LimitExceededException(
          "each point of a sample would take "
              + covered.divide(size)
              + " draws without the conditions with '!=', above the limit of "
              + MAX_DRAWS);
    }
  }

  private Optional<Point> origin() {
    return set.dimension(RationalPolytope::dimension) >= 0 && set.startsWithOrigin()
        ? Optional.of(Point.of(new long[set.given().ambientDimension()]))
        : Optional.empty();
  }

  private List<RationalPolytope> cover() {
    return set.coverAt(t).stream()
        .map(RationalPolytope::of)
        .filter(part -> planner.answer(new Dimension(part)) >= 0)
        .toList();
  }

  private static boolean holds(RationalPolytope part, Point x) {
    for (Constraint row : ((Constraints) part.description()).constraints()) {
      int side = row.normal().dot(x).compareTo(row.bound());
      if (side > 0 || (side < 0 && row.isEquation())) {
        return false;
      }
    }
    return true;
  }

  /** Merges ascending streams into one without repeats. */
  private static Stream<Point> merge(List<Stream<Point>> lists) {
    TreeMap<Point, List<Iterator<Point>>> heads = new TreeMap<>();
    // A list moves on only when the next point is wanted.
    List<Iterator<Point>> spent = new ArrayList<>(lists.stream().map(Stream::iterator).toList());
    Spliterator<Point> merged =
        new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
          @Override
          public boolean tryAdvance(Consumer<? super Point> action) {
            for (Iterator<Point> list : spent) {
              if (list.hasNext()) {
                heads.computeIfAbsent(list.next(), point -> new ArrayList<>()).add(list);
              }
            }
            spent.clear();
            Map.Entry<Point, List<Iterator<Point>>> least = heads.pollFirstEntry();
            if (least != null) {
              spent.addAll(least.getValue());
              action.accept(least.getKey());
            }
            return least != null;
          }
        };
    return StreamSupport.stream(merged, false).onClose(() -> lists.forEach(Stream::close));
  }
}
