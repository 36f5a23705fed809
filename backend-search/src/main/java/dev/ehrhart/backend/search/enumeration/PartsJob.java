package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.jobs.Digest;
import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.PointIndex;
import dev.ehrhart.spi.Tally;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Visits the subtrees of one dilation and keeps their results apart: for each the number of its
 * points, and if wanted their coordinates after that.
 */
final class PartsJob implements Job<Integer> {
  private static final long serialVersionUID = 1L;

  private final String subject;
  private final Body body;
  private final Search.Target target;
  private final Subtree[] parts;
  private final boolean lists;
  private final Cursors cursors;

  PartsJob(String subject, Body body, Search.Target target, int wanted, boolean lists) {
    this.subject = subject;
    this.body = body;
    this.target = target;
    this.lists = lists;
    cursors = new Cursors(body);
    parts =
        body.meetsLattice(target.t())
            ? Subtree.split(target.cursor(body), wanted).toArray(new Subtree[0])
            : new Subtree[0];
  }

  @Override
  public String phase() {
    return "subtrees";
  }

  @Override
  public String fingerprint() {
    Body.Frame frame = body.frame();
    Digest split = new Digest().add(frame.axes() + " " + frame.step() + " " + frame.centre());
    for (Subtree part : parts) {
      split.add(" " + part.from() + "+" + part.more());
    }
    return subject + (lists ? " listed in " : " counted in ") + split.hex();
  }

  @Override
  public Stream<Integer> units() {
    return IntStream.range(0, parts.length).boxed();
  }

  @Override
  public long estimatedUnits() {
    return parts.length;
  }

  @Override
  public Tally run(Integer part) {
    List<BigInteger> result = cursors.with(target, cursor -> visit(cursor, parts[part]));
    return Tally.empty().add(part.toString(), result);
  }

  private List<BigInteger> visit(TreeCursor cursor, Subtree part) {
    if (!lists) {
      return List.of(new Walk(cursor, part).count());
    }
    List<BigInteger> result = new ArrayList<>(List.of(BigInteger.ZERO));
    long count = 0;
    for (Listing listing = new Listing(cursor, part); listing.hasNext(); count++) {
      for (Rational coordinate : listing.next().coordinates()) {
        result.add(coordinate.numerator());
      }
    }
    result.set(0, BigInteger.valueOf(count));
    return result;
  }

  /** Reads the points from the sum of all units, and sorts them. */
  List<Point> sorted(Tally tally) {
    int ambient = body.frame().step().length();
    List<Point> points = new ArrayList<>();
    for (String part : tally.keys()) {
      Iterator<BigInteger> numbers = tally.get(part).iterator();
      for (int left = numbers.next().intValueExact(); left > 0; left--) {
        Budget.spend(100L * ambient);
        points.add(
            Point.of(Stream.generate(numbers::next).limit(ambient).map(Rational::of).toList()));
      }
    }
    Collections.sort(points);
    return points;
  }

  /** Numbers the points by the counts of all units. A lookup walks through one subtree. */
  PointIndex index(Tally tally) {
    NavigableMap<BigInteger, Subtree> starts = new TreeMap<>();
    BigInteger total = BigInteger.ZERO;
    for (int part = 0; part < parts.length; part++) {
      // An empty part is replaced by the next one.
      starts.put(total, parts[part]);
      total = total.add(tally.get(Integer.toString(part)).get(0));
    }
    BigInteger size = total;
    return new PointIndex() {
      @Override
      public BigInteger size() {
        return size;
      }

      @Override
      public Point get(BigInteger number) {
        if (number.signum() < 0 || number.compareTo(size) >= 0) {
          throw new IndexOutOfBoundsException("point " + number + " of " + size);
        }
        Map.Entry<BigInteger, Subtree> start = Objects.requireNonNull(starts.floorEntry(number));
        return cursors.with(
            target, cursor -> find(cursor, start.getValue(), number.subtract(start.getKey())));
      }
    };
  }

  private Point find(TreeCursor cursor, Subtree part, BigInteger number) {
    Walk walk = new Walk(cursor, part);
    BigInteger left = number;
    while (walk.nextLine() && left.compareTo(walk.exactLength()) >= 0) {
      left = left.subtract(walk.exactLength());
    }
    List<IntVector> axes = body.frame().axes();
    IntVector point = cursor.dilation.origin();
    for (int j = 0; j < axes.size(); j++) {
      BigInteger value = j < axes.size() - 1 ? walk.value(j) : walk.value(j).add(left);
      point = point.combine(BigInteger.ONE, value, axes.get(j), Divisor.ONE);
    }
    return point.toPoint();
  }
}
