package dev.ehrhart.algebra.cones;

import dev.ehrhart.algebra.vectors.IntVector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Finds the extreme rays among the generators of a pointed cone, at a cost that follows the output.
 * Linear programs suit few rays, and a hull suits few facets, so the two are rivals. A pruning that
 * is unwound goes on where it was.
 */
public final class Pruning {
  // Linear programs alone are quick enough for so few generators, in low rank and in any.
  private static final int FEW_IN_LOW_RANK = 64;
  private static final int FEW = 1024;

  private final List<IntVector> generators;
  private final ExtremeRays programs;
  private @Nullable Rivals rivals;
  private List<IntVector> facets = List.of();

  /** Takes distinct primitive generators that span the space. */
  public Pruning(List<IntVector> generators) {
    // In a random order the hull soon holds most of the remaining points.
    this.generators = new ArrayList<>(generators);
    Collections.shuffle(this.generators, new Random(0));
    programs = new ExtremeRays(this.generators);
  }

  /** Returns the extreme rays, in no particular order. */
  public List<IntVector> result() {
    int rank = generators.get(0).length();
    boolean isLow = rank <= Conversion.LOW_RANK;
    if (generators.size() <= (isLow ? FEW_IN_LOW_RANK : FEW)) {
      return programs.finish();
    }
    if (rivals == null) {
      rivals = new Rivals(isLow ? List.of(new LowHull(rank)) : List.of(programs, new AnyHull()));
    }
    return rivals.finish();
  }

  /** Returns the facets in sorted order if the rank is low and they were found on the way. */
  public List<IntVector> facets() {
    return facets;
  }

  /** Up to rank 4, a generator is extreme if it lies on rank − 1 facets. */
  private final class LowHull implements RaySearch {
    private final int rank;
    private final Insertion hull;

    LowHull(int rank) {
      this.rank = rank;
      hull = new Insertion(FirstCone.of(List.of(), generators, rank));
    }

    @Override
    public @Nullable List<IntVector> advance() {
      List<IntVector> found = hull.advance();
      if (found == null) {
        return null;
      }
      found.sort(IntVector::compare);
      facets = found;
      int[][] incidences = hull.incidences().values().toArray(new int[0][]);
      return select(Incidences.transpose(incidences, generators.size()), rank - 1);
    }

    @Override
    public double fraction() {
      return hull.fraction();
    }
  }

  /** An extreme generator is a facet of the dual cone. */
  private final class AnyHull implements RaySearch {
    private final Conversion conversion = Conversion.toFacets(generators);

    @Override
    public @Nullable List<IntVector> advance() {
      List<IntVector> found = conversion.advance();
      return found == null ? null : select(Incidences.ofFacets(generators, found), 1);
    }

    @Override
    public double fraction() {
      return 0;
    }
  }

  private List<IntVector> select(int[][] facetsOfEach, int least) {
    List<IntVector> extreme = new ArrayList<>();
    for (int i = 0; i < facetsOfEach.length; i++) {
      if (facetsOfEach[i].length >= least) {
        extreme.add(generators.get(i));
      }
    }
    return extreme;
  }
}
