package dev.ehrhart.internal.subjects.projections;

import dev.ehrhart.algebra.lattices.Lattice;
import dev.ehrhart.algebra.programs.LinearSystem;
import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * Tells which vectors s ≥ 0 are not the lexicographically least of their class modulo a lattice:
 * just those above the positive part of a move in a Gröbner basis of the lattice's ideal.
 *
 * <p>The signs are imposed one coordinate after another, each time with Buchberger's algorithm
 * (Hemmecke and Malkin, "Computing generating sets of lattice ideals and Markov bases of
 * lattices").
 */
final class LatticeIdeal {
  // Each pair of moves is reduced by all others, and each move adds pieces to a projection.
  private static final int MAX_MOVES = 500;
  // The lead of a move is multiplied by at most so much, and the product must fit a word.
  private static final int MAX_BITS = 30;

  private final List<IntVector> basis;
  private final List<Cap> caps;
  private final int length;
  private long signed;
  private List<long[]> moves = new ArrayList<>();

  /** Two coordinates whose sum the lattice keeps, and which is at most so much where it matters. */
  record Cap(int first, int second, long most) {}

  private record Pair(long degree, int first, int second) {}

  private LatticeIdeal(List<IntVector> basis, List<Cap> caps, int length) {
    this.basis = basis;
    this.caps = caps;
    this.length = length;
  }

  /** Returns the least such vectors, unless they are too many or the generators are dependent. */
  static Optional<List<long[]>> leads(List<IntVector> generators, int length, List<Cap> caps) {
    List<IntVector> basis = new ArrayList<>(Lattice.generatedBy(generators, length).basis());
    if (length > Long.SIZE || basis.size() < generators.size()) {
      return Optional.empty();
    }
    LatticeIdeal ideal = new LatticeIdeal(basis, caps, length);
    boolean fits = ideal.start();
    for (int i = 0; i < length && fits; i++) {
      fits = ideal.isSigned(i) || ideal.lift(i);
    }
    return fits && ideal.complete(-1)
        ? Optional.of(
            ideal.moves.stream()
                .map(move -> Arrays.stream(move).map(a -> Math.max(a, 0)).toArray())
                .toList())
        : Optional.empty();
  }

  /** On its pivots, a triangular basis with no other positive entry is a Gröbner basis. */
  private boolean start() {
    for (int j = 0; j < basis.size(); j++) {
      int pivot = basis.get(j).support()[0];
      signed |= 1L << pivot;
      for (int i = 0; i < j; i++) {
        BigInteger times = Rational.of(basis.get(i).get(pivot), basis.get(j).get(pivot)).ceiling();
        basis.set(
            i, basis.get(i).combine(BigInteger.ONE, times.negate(), basis.get(j), Divisor.ONE));
      }
    }
    return basis.stream().allMatch(this::add);
  }

  /** Two vectors stay connected if each can first raise the new coordinate as far as it goes. */
  private boolean lift(int coordinate) {
    IntVector[] columns = IntVector.transpose(basis.toArray(new IntVector[0]), length);
    List<IntVector> forms =
        new ArrayList<>(List.of(columns[coordinate].append(BigInteger.ONE.negate())));
    IntStream.range(0, length)
        .filter(this::isSigned)
        .forEach(i -> forms.add(columns[i].append(BigInteger.ZERO)));
    LinearSystem rising = LinearSystem.of(forms, basis.size());
    boolean fits =
        rising.isEmpty()
            ? complete(coordinate)
            : add(
                rising
                    .maximizer(IntVector.of(new long[basis.size()]))
                    .orElseThrow()
                    .slice(0, basis.size())
                    .primitive()
                    .dots(columns));
    signed |= 1L << coordinate;
    return fits;
  }

  private boolean add(IntVector move) {
    return move.bits() <= MAX_BITS && moves.add(move.toWords());
  }

  /**
   * Makes the moves a Gröbner basis for the order that first raises a coordinate, if one is given.
   */
  private boolean complete(int raised) {
    Deque<long[]> given = new ArrayDeque<>(moves);
    Queue<Pair> pairs = new PriorityQueue<>(Comparator.comparingLong(Pair::degree));
    moves = new ArrayList<>();
    while (!given.isEmpty() || !pairs.isEmpty()) {
      long[] move = given.isEmpty() ? difference(pairs.remove()) : given.remove();
      if (!reduce(move, raised) || moves.size() > MAX_MOVES) {
        return false;
      }
      if (Arrays.stream(move).anyMatch(entry -> entry != 0) && isWithinCaps(move, move)) {
        for (int i = 0; i < moves.size(); i++) {
          pair(i, move).ifPresent(pairs::add);
        }
        moves.add(move);
      }
    }
    List<long[]> all = moves;
    moves =
        new ArrayList<>(
            all.stream()
                .filter(
                    move -> all.stream().filter(other -> times(other, move, 1) > 0).count() == 1)
                .toList());
    return true;
  }

  private long[] difference(Pair pair) {
    long[] difference = moves.get(pair.first).clone();
    subtract(difference, 1, moves.get(pair.second));
    return difference;
  }

  /** Two moves whose leads share no coordinate commute. */
  private Optional<Pair> pair(int earlier, long[] move) {
    long[] other = moves.get(earlier);
    boolean meet = false;
    long degree = 0;
    for (int i = 0; i < length; i++) {
      meet |= isSigned(i) && move[i] > 0 && other[i] > 0;
      degree += isSigned(i) ? Math.max(0, Math.max(move[i], other[i])) : 0;
    }
    return meet && isWithinCaps(move, other)
        ? Optional.of(new Pair(degree, earlier, moves.size()))
        : Optional.empty();
  }

  private boolean isWithinCaps(long[] one, long[] other) {
    for (Cap cap : caps) {
      long first = Math.max(0, Math.max(one[cap.first], other[cap.first]));
      long second = Math.max(0, Math.max(one[cap.second], other[cap.second]));
      if (isSigned(cap.first) && isSigned(cap.second) && first + second > cap.most) {
        return false;
      }
    }
    return true;
  }

  /** Applies the moves to both ends of a vector as long as any fits, unless it grows too long. */
  private boolean reduce(long[] vector, int raised) {
    for (boolean changed = true; changed; ) {
      Budget.spend((long) length * (1 + moves.size()));
      if (Arrays.stream(vector).anyMatch(entry -> Math.abs(entry) >> MAX_BITS != 0)) {
        return false;
      }
      if (!isDownwards(vector, raised)) {
        Arrays.setAll(vector, i -> -vector[i]);
      }
      changed = false;
      for (int i = 0; i < 2 * moves.size() && !changed; i++) {
        int end = i < moves.size() ? 1 : -1;
        long[] move = moves.get(i % moves.size());
        long times = times(move, vector, end);
        changed = times > 0;
        if (changed) {
          subtract(vector, end * times, move);
        }
      }
    }
    return true;
  }

  /** Tells whether subtracting a vector leads to a better one. */
  private boolean isDownwards(long[] vector, int raised) {
    if (raised >= 0 && vector[raised] != 0) {
      return vector[raised] < 0;
    }
    int first = 0;
    while (first < length && (vector[first] == 0 || !isSigned(first))) {
      first++;
    }
    return first == length || vector[first] > 0;
  }

  /**
   * Returns how often the lead of a move fits into the positive or the negative end of a vector.
   */
  private long times(long[] move, long[] vector, int end) {
    long times = Long.MAX_VALUE;
    for (int i = 0; i < length; i++) {
      if (move[i] > 0 && isSigned(i)) {
        if (end * vector[i] < move[i]) {
          return 0;
        }
        times = Math.min(times, end * vector[i] / move[i]);
      }
    }
    return times;
  }

  private static void subtract(long[] vector, long times, long[] move) {
    Arrays.setAll(vector, i -> vector[i] - times * move[i]);
  }

  private boolean isSigned(int coordinate) {
    return (signed >>> coordinate & 1) != 0;
  }
}
