package dev.ehrhart.algebra.cones;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.spi.Budget;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The placing triangulation of a pointed cone, as a tree that is walked without storing it.
 *
 * <p>Placing a vector joins it to each boundary facet that it sees. So the children of a simplex
 * lie across those of its facets whose first violator comes after all of its own vectors, and a
 * child's tableau is one pivot from its parent's. A step costs rank × columns operations, and any
 * subtree can be walked on its own.
 */
public final class PlacingTree implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ArrayList<IntVector> columns = new ArrayList<>();
  private final int[] original;
  private final int length;
  private final int rank;
  // Every sample and every walk starts here. Threads may race to make it, since it is immutable.
  private transient @Nullable Tableau root;

  /**
   * Places vectors in a fixed shuffled order, with the first independent ones moved to the front.
   *
   * @param vectors one or more generators of a pointed cone
   * @param carried further columns for every tableau, after those of the vectors, in their span
   */
  public PlacingTree(List<IntVector> vectors, List<IntVector> carried) {
    length = vectors.get(0).length();
    // In a sorted order a few simplices have nearly all the offspring, and samples miss them.
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < vectors.size(); i++) {
      order.add(i);
    }
    Collections.shuffle(order, new Random(0));
    List<IntVector> shuffled = new ArrayList<>();
    for (int index : order) {
      shuffled.add(vectors.get(index));
    }
    int[] first = Tableau.independent(shuffled);
    rank = first.length;
    original = new int[vectors.size()];
    for (int i = 0, early = 0, late = rank; i < original.length; i++) {
      original[early < rank && first[early] == i ? early++ : late++] = order.get(i);
    }
    for (int index : original) {
      columns.add(vectors.get(index));
    }
    columns.addAll(carried);
  }

  /**
   * Gives up at once unless the budget allows a whole sample among so many extreme rays: each is
   * the newest of some simplex, and each pivot touches them all.
   */
  public static void requireBudgetToSample(int rays) {
    Budget.require(2.0 * rays * rays);
  }

  /** Returns the number of vectors, which is the column of the first carried one. */
  public int size() {
    return original.length;
  }

  /** Returns the vectors of a simplex, by row. */
  public IntVector[] vectors(Tableau simplex) {
    IntVector[] vectors = new IntVector[rank];
    for (int row = 0; row < rank; row++) {
      vectors[row] = columns.get(simplex.basic(row));
    }
    return vectors;
  }

  /** Returns the vectors in the order in which they are placed, and then the carried ones. */
  public List<IntVector> columns() {
    return Collections.unmodifiableList(columns);
  }

  /** Returns one coordinate of the vector in each column. */
  public IntVector coordinate(int index) {
    return IntVector.column(columns.subList(0, size()).toArray(new IntVector[0]), index);
  }

  /** Returns the vectors q_k of the root, for the generic point Σ ε^k·q_k inside it. */
  public List<IntVector> generic() {
    return columns.subList(0, rank);
  }

  /** Returns the index that a column's vector had in the caller's list. */
  public int originalIndex(int column) {
    return original[column];
  }

  public Tableau root() {
    Tableau known = root;
    if (known == null) {
      known = Tableau.of(columns, length);
      root = known;
    }
    return known;
  }

  /** Restores the tableau of a simplex from its {@link Tableau#basis}, with the rows in order. */
  public Tableau simplex(int[] basis) {
    List<IntVector> all = new ArrayList<>();
    for (int column : basis) {
      all.add(columns.get(column));
    }
    all.addAll(columns);
    Tableau tableau = Tableau.of(all, length).columns(basis.length, all.size());
    for (int row = 0; row < basis.length; row++) {
      tableau = tableau.pivot(row, basis[row]);
    }
    return tableau;
  }

  /**
   * Tells whether the facet opposite a row's vector is removed, so that the half-open simplices
   * partition the cone. It is if it hides the {@link #generic} point.
   */
  public static boolean isRemoved(Tableau simplex, int row) {
    return simplex.row(row).leadingSign() < 0;
  }

  /** Tells whether the facet opposite a row's vector lies in the boundary of the cone. */
  public boolean isBoundary(Tableau simplex, int row) {
    return simplex.row(row).firstNegative(size()) == size();
  }

  /** Returns the column that was placed last. An early one tends to have a large subtree. */
  public static int newest(Tableau simplex) {
    int newest = 0;
    for (int row = 0; row < simplex.rank(); row++) {
      newest = Math.max(newest, simplex.basic(row));
    }
    return newest;
  }

  /** Returns the column that replaces a row's vector in the child across its facet, or −1. */
  private int entering(Tableau simplex, int row, int newest) {
    int violator = simplex.row(row).firstNegative(size());
    return violator > newest && violator < size() ? violator : -1;
  }

  public List<Tableau> children(Tableau simplex) {
    return children(simplex, 0, size());
  }

  /** Returns the children whose newest column lies between two bounds, both included. */
  public List<Tableau> children(Tableau simplex, int from, int to) {
    List<Tableau> children = new ArrayList<>();
    int newest = newest(simplex);
    for (int row = 0; row < simplex.rank(); row++) {
      int column = entering(simplex, row, newest);
      if (from <= column && column <= to) {
        children.add(simplex.pivot(row, column));
      }
    }
    return children;
  }

  /** Walks a simplex and all below it, depth first. */
  public Iterable<Tableau> subtree(Tableau top) {
    return () -> DepthFirst.iterator(top, this::children);
  }

  /**
   * Estimates a sum over all simplices from a weighted sample (Chen's heuristic sampling).
   *
   * <p>Simplices are grouped by their newest vector, and a few of each group stand for the rest.
   * The estimate is unbiased, exact for a small tree, and the same on every run.
   *
   * @param width how many simplices of each group are visited
   * @param enough a sum beyond which the sampling stops
   */
  public double estimate(ToDoubleFunction<Tableau> cost, int width, double enough) {
    return estimate(cost, width, enough, size());
  }

  /** Estimates the same sum over just the simplices whose newest column is at most a given one. */
  public double estimate(ToDoubleFunction<Tableau> cost, int width, double enough, int lastColumn) {
    SplittableRandom random = new SplittableRandom(size());
    NavigableMap<Integer, List<Candidate>> groups = new TreeMap<>();
    groups.put(0, List.of(new Candidate(root(), 0, root().basic(0), 1)));
    double sum = 0;
    while (!groups.isEmpty() && sum <= enough && groups.firstKey() <= lastColumn) {
      for (Candidate chosen : thin(groups.pollFirstEntry().getValue(), width, random)) {
        CancelledException.throwIfInterrupted();
        Tableau simplex = chosen.parent.pivot(chosen.row, chosen.column);
        sum += chosen.weight * cost.applyAsDouble(simplex);
        int newest = newest(simplex);
        for (int row = 0; row < simplex.rank(); row++) {
          int column = entering(simplex, row, newest);
          if (column >= 0) {
            groups
                .computeIfAbsent(column, key -> new ArrayList<>())
                .add(new Candidate(simplex, row, column, chosen.weight));
          }
        }
      }
    }
    return sum;
  }

  @Override
  public String toString() {
    return columns.subList(0, size()).toString();
  }

  /** Picks candidates at equal steps of cumulative weight, and gives them all of the weight. */
  private static List<Candidate> thin(List<Candidate> group, int width, SplittableRandom random) {
    if (group.size() <= width) {
      return group;
    }
    double share = 0;
    for (Candidate candidate : group) {
      share += candidate.weight / width;
    }
    List<Candidate> picked = new ArrayList<>();
    double position = random.nextDouble();
    for (Candidate candidate : group) {
      position += candidate.weight / share;
      double hits = Math.floor(position);
      if (hits > 0) {
        picked.add(new Candidate(candidate.parent, candidate.row, candidate.column, hits * share));
        position -= hits;
      }
    }
    return picked;
  }

  private record Candidate(Tableau parent, int row, int column, double weight) {}
}
