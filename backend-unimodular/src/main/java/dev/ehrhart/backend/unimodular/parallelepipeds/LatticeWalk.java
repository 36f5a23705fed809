package dev.ehrhart.backend.unimodular.parallelepipeds;

import dev.ehrhart.algebra.cones.PackedWalk;
import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.backend.unimodular.cosets.Cosets;
import dev.ehrhart.backend.unimodular.costs.CostModel;
import dev.ehrhart.spi.Tally;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Counts by height in the triangulation of a lattice polytope, where all simplices share one
 * histogram, the h*-vector.
 *
 * <p>It gives what {@link Target#HEIGHTS} gives for whole simplices. The tree is walked in packed
 * words if its determinants allow, and each group by {@link SmallGroups}, a {@link FractionWalk} or
 * a {@link SlicedWalk}, in the order of its size.
 */
final class LatticeWalk implements Serializable {
  private static final long serialVersionUID = 1L;

  // So many determinants are tried for a proof that the vertices generate the lattice.
  private static final int WITNESSES = 16;
  // Steps are counted for so many simplices at once.
  private static final int LOT = 64;
  // Up to so many points are listed sooner than a generator is found, or a Hermite form.
  private static final int MAX_LISTED = 64;
  private static final int MAX_LISTED_WITHOUT_A_GENERATOR = 1024;
  // The masks of a sliced walk repay their sorting from about 2^(rank + this) points on.
  private static final int SLICED_BITS = 6;

  private final PlacingTree tree;
  private final int rank;
  // The origin as seen from the apex of the cones, if that is elsewhere.
  private final @Nullable IntVector origin;
  // A few columns that generate the lattice, in ascending order.
  private final int[] generators;
  // How many columns a packed walk keeps.
  private final int columns;
  // The bits of a packed entry, or 0 if the entries may be too long.
  private final int width;
  private final int maxSmall;
  // Fresh memory is dear, so a unit takes over the tables of one that has ended.
  private final transient Queue<UnitSum> idle = new ConcurrentLinkedQueue<>();

  /** Takes a tree of vectors at height 1 that carries the unit vectors. */
  LatticeWalk(PlacingTree tree, @Nullable IntVector origin) {
    this.tree = tree;
    this.origin = origin;
    rank = tree.generic().size();
    generators = generators(tree);
    columns = Math.max(tree.size(), generators[generators.length - 1] + 1);
    List<IntVector> kept = new ArrayList<>(tree.columns().subList(0, columns));
    if (origin != null) {
      kept.add(origin.slice(0, rank));
    }
    width = origin == null || origin.bits() < Integer.SIZE - 1 ? PackedWalk.width(kept) : 0;
    maxSmall = width == 0 ? 0 : Math.min(MAX_LISTED_WITHOUT_A_GENERATOR, PackedStep.maxSize(rank));
  }

  private Object readResolve() {
    return new LatticeWalk(tree, origin);
  }

  /** Vertices serve if some of their determinants are coprime, and otherwise the unit vectors. */
  private static int[] generators(PlacingTree tree) {
    BitSet chosen = new BitSet();
    long common = 0;
    Iterator<Tableau> simplices = tree.subtree(tree.root()).iterator();
    for (int i = 0; i < WITNESSES && common != 1 && simplices.hasNext(); i++) {
      Tableau simplex = simplices.next();
      common = Words.gcd(common, simplex.denominator().word());
      for (int column : simplex.basis()) {
        chosen.set(column);
      }
    }
    if (common != 1) {
      // The first vertex stands for the last unit vector, whose determinants grow with the distance
      // from the origin.
      chosen.clear(1, tree.size());
      chosen.set(tree.size(), tree.columns().size() - 1);
    }
    int[] generators = new int[chosen.cardinality()];
    for (int i = 0, column = -1; i < generators.length; i++) {
      column = chosen.nextSetBit(column + 1);
      generators[i] = column;
    }
    return generators;
  }

  private boolean byFractions(double points) {
    return FractionWalk.suits(rank, points) && points <= (double) (1L << (rank + SLICED_BITS));
  }

  /** Estimates the seconds for reaching a simplex and walking its group. */
  double seconds(Tableau simplex) {
    double points = simplex.denominator().doubleValue();
    // A moved apex leaves no pairs of a point and its negative.
    double visits = origin == null ? points : 2 * points;
    if (points <= Math.min(maxSmall, MAX_LISTED)) {
      return CostModel.packedPivot(rank, columns, width) + CostModel.smallGroup(points, rank);
    }
    if (byFractions(points)) {
      return CostModel.fractionWalk(points, rank)
          + (width > 0
              ? CostModel.packedPivot(rank, columns, width)
              : CostModel.pivot(rank, tree.size() + rank));
    }
    boolean isSliced =
        points < (double) Words.MODULUS_BOUND && SlicedWalk.suits(Cosets.of(simplex, tree.size()));
    return CostModel.pivot(rank, tree.size() + rank)
        + (isSliced ? CostModel.slicedWalk(visits, rank) : CostModel.walk(points, rank));
  }

  /**
   * Counts one part of a coarse simplex, and with part 0 all that the vertices after a cut hang on
   * it.
   */
  Tally run(Tableau coarse, int cut, int part, int parts) {
    UnitSum used = idle.poll();
    UnitSum sum = used != null ? used : new UnitSum();
    boolean isSmall = parts == 1 && coarse.denominator().doubleValue() <= maxSmall;
    if (!isSmall) {
      sum.add(coarse, part, parts);
    }
    if (part == 0 && width > 0) {
      IntVector further = origin == null ? null : Offset.coordinates(coarse, tree.size(), origin);
      sum.addPacked(new PackedWalk(tree, coarse, cut, columns, width, further), isSmall);
    } else if (part == 0) {
      for (Tableau child : tree.children(coarse, cut + 1, tree.size())) {
        for (Tableau simplex : tree.subtree(child)) {
          sum.add(simplex, 0, 1);
        }
      }
    }
    if (sum.fractions != null) {
      sum.fractions.flush();
    }
    Tally tally =
        Tally.empty().add(new HistogramKey(Event.ADDED, sum.heights).encode(), sum.histogram);
    Arrays.fill(sum.histogram, 0);
    idle.add(sum);
    return tally;
  }

  /** The histogram of one unit, and the tables that its simplices use in turn. */
  private final class UnitSum {
    final long[] histogram = new long[rank + 1];
    final int[] heights = new int[rank];
    private @Nullable SmallGroups small;
    private @Nullable FractionWalk fractions;
    private @Nullable SlicedWalk sliced;

    UnitSum() {
      Arrays.fill(heights, 1);
    }

    void addPacked(PackedWalk walk, boolean withTop) {
      small = small != null ? small : new SmallGroups(histogram, generators);
      if (withTop) {
        addSmall(walk, small);
      }
      while (addLot(walk, small)) {
        CostModel.spend(LOT * CostModel.packedPivot(rank, columns, width));
      }
    }

    /** Tells whether more simplices may follow. */
    private boolean addLot(PackedWalk walk, SmallGroups small) {
      int count = 0;
      int points = 0;
      for (; count < LOT && walk.advance(); count++) {
        int size = walk.determinant();
        if (size > MAX_LISTED
            && byFractions(size)
            && fractions().addIfCyclic(walk, generators, offset(walk))) {
          continue;
        }
        if (size <= maxSmall) {
          addSmall(walk, small);
          points += size;
        } else {
          boolean[] removed = new boolean[rank];
          for (int row = 0; row < rank; row++) {
            removed[row] = ((walk.removed() >>> row) & 1) != 0;
          }
          add(Cosets.of(walk.unpack(generators), 0), removed, offset(walk, removed), 0, 1);
        }
      }
      CostModel.spend(CostModel.smallGroup(points, rank));
      return count == LOT;
    }

    private FractionWalk fractions() {
      fractions = fractions != null ? fractions : new FractionWalk(histogram);
      return fractions;
    }

    private Offset offset(PackedWalk walk) {
      long[] coordinates = new long[rank];
      if (origin != null) {
        walk.column(columns, coordinates);
      }
      return Offset.of(coordinates, origin == null ? 1 : origin.word(rank), walk.removed());
    }

    private void addSmall(PackedWalk walk, SmallGroups small) {
      if (origin == null) {
        small.add(walk);
      } else {
        small.add(walk, offset(walk));
      }
    }

    private @Nullable Offset offset(PackedWalk walk, boolean[] removed) {
      if (origin == null) {
        return null;
      }
      long[] coordinates = new long[rank];
      walk.column(columns, coordinates);
      BigInteger size = BigInteger.valueOf(walk.determinant());
      return Offset.of(IntVector.of(coordinates), origin.get(rank), size, heights, removed);
    }

    void add(Tableau simplex, int part, int parts) {
      boolean[] removed = Target.removed(simplex);
      Cosets cosets = Cosets.of(simplex, tree.size());
      Offset offset =
          origin == null ? null : Offset.of(simplex, tree.size(), origin, heights, removed);
      add(cosets, removed, offset, part, parts);
    }

    private void add(
        Cosets cosets, boolean[] removed, @Nullable Offset offset, int part, int parts) {
      if (parts == 1
          && FractionWalk.suits(cosets)
          && (byFractions((double) cosets.size()) || !SlicedWalk.suits(cosets))) {
        fractions().add(cosets, offset != null ? offset : Offset.of(removed));
        return;
      }
      if (!SlicedWalk.suits(cosets)) {
        boolean[] open = offset == null ? removed : new boolean[rank];
        HeightWalk.add(cosets, heights, open, offset, part, parts, histogram);
        return;
      }
      sliced = sliced != null ? sliced : new SlicedWalk(histogram);
      if (offset == null) {
        sliced.add(cosets, removed, part, parts);
      } else {
        sliced.add(cosets, offset, part, parts);
      }
    }
  }
}
