package dev.ehrhart.internal.subjects.projections;

import dev.ehrhart.algebra.lattices.Lattice;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps the unknowns of a conjunction, but only their least values for each point of the
 * projection.
 *
 * <p>The witnesses of one point have slacks that differ by a lattice. The least is the one whose
 * slacks lie above no lead of that {@link LatticeIdeal}, and those slacks are a disjoint union of
 * boxes. For n = 3x + 5y with x, y ≥ 0, the one move is (5, −3), and the one box is x &lt; 5.
 */
final class LeastWitness {
  private static final int MAX_BOXES = 2_000;
  // No lead is as large.
  private static final long UNBOUNDED = 1L << 40;

  private final Conjunction rows;
  private final Quotients quotients;
  private final List<Linear> slacks = new ArrayList<>();
  private final List<LatticeIdeal.Cap> caps = new ArrayList<>();
  private final List<Conjunction> pieces = new ArrayList<>();
  private int boxes;

  private LeastWitness(Conjunction rows, Quotients quotients) {
    this.rows = rows;
    this.quotients = quotients;
  }

  /** Returns disjoint conjunctions with one witness for each point, unless they are too many. */
  static Optional<List<Conjunction>> of(
      Conjunction rows, Set<Integer> unknowns, Quotients quotients) {
    LeastWitness least = new LeastWitness(rows, quotients);
    List<Integer> used =
        quotients.variables(rows.forms()).stream().filter(unknowns::contains).toList();
    Function<Linear, IntVector> onUnknowns =
        form -> IntVector.generate(used.size(), i -> form.coefficient(used.get(i)).numerator());
    IntVector[] directions =
        Lattice.kernel(rows.equations().stream().map(onUnknowns).toList(), used.size())
            .basis()
            .toArray(new IntVector[0]);
    Function<Linear, IntVector> change = form -> onUnknowns.apply(form).dots(directions);
    least.order(
        rows.inequalities().stream().filter(form -> !change.apply(form).isZero()).toList(), change);
    int length = least.slacks.size();
    IntVector[] changes = least.slacks.stream().map(change).toArray(IntVector[]::new);
    long[] highest = new long[length];
    Arrays.fill(highest, UNBOUNDED);
    return LatticeIdeal.leads(
            List.of(IntVector.transpose(changes, directions.length)), length, least.caps)
        .filter(leads -> least.split(leads, new long[length], highest))
        .map(leads -> least.pieces);
  }

  /** The narrow pairs of opposite rows come first, since they rule most moves out. */
  private void order(List<Linear> forms, Function<Linear, IntVector> change) {
    Relaxation relaxation = new Relaxation(rows, quotients);
    List<LatticeIdeal.Cap> pairs = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      for (int k = 0; k < i; k++) {
        if (change.apply(forms.get(i)).equals(change.apply(forms.get(k)).negate())) {
          Optional<BigInteger> most =
              relaxation.highest(forms.get(i).plus(forms.get(k), Rational.ONE));
          if (most.filter(sum -> sum.compareTo(BigInteger.valueOf(UNBOUNDED)) < 0).isPresent()) {
            pairs.add(new LatticeIdeal.Cap(k, i, most.get().longValueExact()));
          }
        }
      }
    }
    pairs.sort(Comparator.comparingLong(LatticeIdeal.Cap::most));
    List<Integer> order =
        Stream.concat(
                pairs.stream().flatMap(cap -> Stream.of(cap.first(), cap.second())),
                IntStream.range(0, forms.size()).boxed())
            .distinct()
            .toList();
    order.forEach(i -> slacks.add(forms.get(i)));
    pairs.forEach(
        cap ->
            caps.add(
                new LatticeIdeal.Cap(
                    order.indexOf(cap.first()), order.indexOf(cap.second()), cap.most())));
  }

  /** Adds what a box has above none of the leads, and tells whether the boxes are still few. */
  private boolean split(List<long[]> given, long[] lowest, long[] highest) {
    Budget.spend((long) Budget.STEPS_PER_POLL * given.size());
    long[] reach = highest.clone();
    caps.forEach(cap -> narrow(cap, lowest, reach));
    if (IntStream.range(0, reach.length).anyMatch(i -> lowest[i] > reach[i])) {
      return true;
    }
    List<long[]> leads =
        given.stream()
            .filter(lead -> IntStream.range(0, lead.length).allMatch(i -> lead[i] <= reach[i]))
            .toList();
    if (leads.isEmpty()) {
      add(lowest, highest);
      return ++boxes <= MAX_BOXES;
    }
    // The lead that misses the fewest conditions decides, so that one side is often empty.
    int[] missing =
        leads.stream()
            .map(
                lead ->
                    IntStream.range(0, lead.length)
                        .filter(i -> lead[i] > assured(i, lowest, highest))
                        .toArray())
            .min(Comparator.comparingInt(each -> each.length))
            .orElseThrow();
    if (missing.length == 0) {
      return true;
    }
    int row = Arrays.stream(missing).min().orElseThrow();
    long[] values =
        leads.stream()
            .mapToLong(lead -> lead[row])
            .filter(a -> a > assured(row, lowest, highest))
            .sorted()
            .toArray();
    long[] below = highest.clone();
    long[] above = lowest.clone();
    above[row] = values[0];
    below[row] = values[0] - 1;
    return split(leads, lowest, below) && split(leads, above, highest);
  }

  private static void narrow(LatticeIdeal.Cap cap, long[] lowest, long[] reach) {
    reach[cap.first()] = Math.min(reach[cap.first()], cap.most() - lowest[cap.second()]);
    reach[cap.second()] = Math.min(reach[cap.second()], cap.most() - lowest[cap.first()]);
  }

  /**
   * Returns the least value of a slack in a box. One whose sum with another is constant may be
   * higher.
   */
  private long assured(int row, long[] lowest, long[] highest) {
    long least = lowest[row];
    for (LatticeIdeal.Cap cap : caps) {
      int other = cap.first() == row ? cap.second() : cap.first();
      if ((cap.first() == row || cap.second() == row)
          && slacks.get(row).terms().equals(slacks.get(other).negate().terms())) {
        least = Math.max(least, cap.most() - highest[other]);
      }
    }
    return least;
  }

  private void add(long[] lowest, long[] highest) {
    Conjunction box = rows;
    for (int i = 0; i < slacks.size(); i++) {
      box = box.andNonnegative(slacks.get(i).plus(Rational.of(-lowest[i])));
      if (highest[i] < UNBOUNDED) {
        box = box.andNonnegative(slacks.get(i).negate().plus(Rational.of(highest[i])));
      }
    }
    Simplifier simplifier = new Simplifier(quotients);
    simplifier.tidy(box).filter(simplifier::mayHavePoint).ifPresent(pieces::add);
  }
}
