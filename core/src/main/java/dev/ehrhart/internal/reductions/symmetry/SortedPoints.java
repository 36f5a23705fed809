package dev.ehrhart.internal.reductions.symmetry;

import dev.ehrhart.algebra.cones.DoubleDescription;
import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.DirectCounts;
import dev.ehrhart.internal.questions.OrbitTotal;
import dev.ehrhart.internal.subjects.polytopes.Forms;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.subjects.sets.HalfOpen;
import dev.ehrhart.spi.DirectCounter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the coordinates of a list of points can be permuted, only the lattice points with
 * descending coordinates are listed, and each counts for its orbit. No hull of all the points is
 * needed.
 *
 * <p>A descending x lies in the hull just if some convex combination of the descending points
 * majorizes it (Rado). So the rows are the facets of those few points with the rays e_j − e_i for i
 * &lt; j. A permutohedron has one such point.
 */
public final class SortedPoints {
  private final int ambient;
  private final List<List<Integer>> classes;
  private final DoubleDescription forms;

  private SortedPoints(Set<IntVector> points, List<List<Integer>> classes, int ambient) {
    this.ambient = ambient;
    this.classes = classes;
    forms = DoubleDescription.subspace(List.of(), ambient + 1);
    List<IntVector> descents = descents();
    descents.forEach(descent -> forms.intersect(descent.negate()));
    points.stream()
        .filter(point -> descents.stream().allMatch(descent -> descent.dotSign(point) >= 0))
        .sorted(IntVector::compare)
        .forEach(forms::intersect);
  }

  public static void offer(DirectCounts asked, Offers offers) {
    if (!offers.choices().allowsShortcuts()
        || !offers.choices().has(DirectCounter.class)
        || !(asked.set().description() instanceof Points given)) {
      return;
    }
    SwappedCoordinates.search(
        given,
        offers,
        (found, later) ->
            new SortedPoints(found.points(), found.classes, given.ambientDimension())
                .add(asked, later));
  }

  private void add(DirectCounts asked, Offers offers) {
    List<Optional<OrbitTotal>> chambers =
        Stream.concat(
                asked.closed().stream().map(t -> at(t, false)),
                asked.interior().stream().map(t -> at(t, true)))
            .toList();
    offers.add(
        asked,
        Route.viaAll(
            "the descending points",
            chambers.stream().flatMap(Optional::stream).toList(),
            0,
            totals -> {
              Iterator<BigInteger> next = totals.iterator();
              return chambers.stream()
                  .map(chamber -> chamber.isPresent() ? next.next() : BigInteger.ZERO)
                  .toList();
            }));
  }

  public static void total(OrbitTotal asked, Offers offers) {
    offers.addPlans(
        asked,
        offers.choices().of(DirectCounter.class),
        counter ->
            Plans.mapEach(
                counter.points(asked.set().description(), Region.CLOSED, Rational.ONE),
                points -> count(points, asked.classes())));
  }

  /** Returns the forms x_i − x_j for the neighbours in each class. */
  private List<IntVector> descents() {
    List<IntVector> units = IntVector.units(ambient + 1);
    return classes.stream()
        .flatMap(
            members ->
                IntStream.range(1, members.size())
                    .mapToObj(
                        k ->
                            units
                                .get(members.get(k - 1))
                                .combine(1, -1, units.get(members.get(k)), Divisor.ONE)))
        .toList();
  }

  private Optional<OrbitTotal> at(Rational t, boolean strict) {
    List<Constraint> rows = new ArrayList<>();
    descents().forEach(descent -> rows.add(Forms.inequality(descent)));
    for (IntVector form : forms.rays()) {
      if (!form.slice(0, ambient).isZero()) {
        rows.add(HalfOpen.rounded(Forms.inequality(form), strict, t));
      }
    }
    for (IntVector form : forms.lines()) {
      Constraint row = Forms.inequality(form);
      rows.add(Constraint.equalTo(row.normal(), row.bound().multiply(t)));
    }
    return Optional.of(RationalPolytope.of(Constraints.of(ambient, rows)))
        .filter(chamber -> !chamber.program().isEmpty())
        .map(chamber -> new OrbitTotal(chamber, classes));
  }

  /** Points with the same runs of equal coordinates have orbits of one size. */
  private static BigInteger count(Stream<Point> descending, List<List<Integer>> classes) {
    try (descending) {
      return descending
          .collect(Collectors.groupingBy(point -> repeats(point, classes), Collectors.counting()))
          .entrySet()
          .stream()
          .map(same -> orbit(same.getKey(), classes).multiply(BigInteger.valueOf(same.getValue())))
          .reduce(BigInteger.ZERO, BigInteger::add);
    }
  }

  private static BitSet repeats(Point point, List<List<Integer>> classes) {
    BitSet repeats = new BitSet();
    for (List<Integer> members : classes) {
      for (int k = 1; k < members.size(); k++) {
        repeats.set(
            members.get(k), point.get(members.get(k)).equals(point.get(members.get(k - 1))));
      }
    }
    return repeats;
  }

  private static BigInteger orbit(BitSet repeats, List<List<Integer>> classes) {
    BigInteger size = BigInteger.ONE;
    for (List<Integer> members : classes) {
      for (int k = 0, run = 0; k < members.size(); k++) {
        run = repeats.get(members.get(k)) ? run + 1 : 1;
        size = size.multiply(BigInteger.valueOf(k + 1L)).divide(BigInteger.valueOf(run));
      }
    }
    return size;
  }
}
