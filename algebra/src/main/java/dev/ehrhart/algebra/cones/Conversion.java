package dev.ehrhart.algebra.cones;

import dev.ehrhart.algebra.vectors.IntVector;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The extreme rays of a cone {x : a·x ≥ 0, e·x = 0}, or dually the facets of a cone with given
 * generators, at a cost that follows their number.
 *
 * <p>The {@link DoubleDescription} has a head start, which is enough for a small cone. Then the
 * other methods become its {@link Rivals}, and the result is sorted, so that it does not show who
 * won. A conversion that is unwound goes on where it was, and one that is refused stays so.
 */
public final class Conversion {
  /** Up to this rank, the rays and the facets are about equally many. */
  public static final int LOW_RANK = 4;

  /** The double description is quadratic, and too slow for more generators than this. */
  public static final int MANY = 4096;

  // Checkpoints depend on the order of the facets, so these two figures must never change.
  private static final double HEAD_START_FOR_FACETS = 4e8;
  private static final double HEAD_START_AT_ONCE = 1.0 / 16;
  private static final double HEAD_START_FOR_RAYS = 1e8;
  // With more generators a tableau is too wide, and with fewer they do not outnumber the facets.
  private static final int MAX_TRIANGULATED = 1024;
  private static final int MIN_ENCLOSED = 256;

  private final List<IntVector> equations;
  private final List<IntVector> inequalities;
  private final int length;
  // Whether the inequalities generate a pointed cone that spans the space.
  private final boolean areGenerators;
  private @Nullable Cuts cuts;
  private @Nullable Rivals rivals;
  private @Nullable List<IntVector> rays;
  private List<IntVector> lines = List.of();

  private Conversion(
      List<IntVector> equations, List<IntVector> inequalities, int length, boolean areGenerators) {
    this.equations = equations;
    this.inequalities = inequalities;
    this.length = length;
    this.areGenerators = areGenerators;
  }

  /** Converts constraints on R^N to rays. */
  public static Conversion toRays(
      List<IntVector> equations, List<IntVector> inequalities, int length) {
    List<IntVector> sorted = new ArrayList<>(inequalities);
    sortSparseFirst(sorted);
    return new Conversion(equations, sorted, length, false);
  }

  /** Converts the primitive generators of a pointed cone, which span the space, to its facets. */
  public static Conversion toFacets(List<IntVector> generators) {
    return new Conversion(List.of(), generators, generators.get(0).length(), true);
  }

  /**
   * Returns the primitive extreme rays modulo the lines, or the facets.
   *
   * @throws dev.ehrhart.api.LimitExceededException if they are too many
   */
  public List<IntVector> result() {
    while (advance() == null) {
      if (rivals != null) {
        rivals.finish();
      }
    }
    return Objects.requireNonNull(rays);
  }

  /** Returns a basis of the largest subspace in the cone, once there is a result. */
  public List<IntVector> lines() {
    return lines;
  }

  /** Does a piece of the work, and returns the result if that is now known. */
  @Nullable List<IntVector> advance() {
    if (rays != null) {
      return rays;
    }
    if (rivals != null) {
      List<IntVector> found = rivals.advance();
      if (found != null) {
        rays = new ArrayList<>(found);
        rays.sort(IntVector::compare);
      }
      return rays;
    }
    cuts = cuts != null ? cuts : new Cuts(equations, inequalities, length);
    if (hasHeadStart(cuts)) {
      rays = cuts.advance();
      lines = rays == null ? lines : cuts.cone.lines();
    } else {
      rivals = rivals(cuts);
    }
    cuts = rays == null && rivals == null ? cuts : null;
    return rays;
  }

  /** The head start is paid out as the cuts proceed, so that a hopeless run wastes little of it. */
  private boolean hasHeadStart(Cuts plain) {
    double steps = areGenerators ? HEAD_START_FOR_FACETS : HEAD_START_FOR_RAYS;
    return (length > LOW_RANK || inequalities.size() <= MANY)
        && (double) plain.cone.steps() <= steps * (HEAD_START_AT_ONCE + plain.fraction());
  }

  private Rivals rivals(Cuts plain) {
    List<IntVector> order = Insertion.shuffled(inequalities);
    if (!areGenerators) {
      sortSparseFirst(order);
    }
    FirstCone start = FirstCone.of(equations, order, length);
    lines = start.lines();
    List<RaySearch> searches = new ArrayList<>();
    searches.add(new Insertion(start));
    if (start.rank() > LOW_RANK) {
      searches.add(plain);
      if (areGenerators && order.size() >= MIN_ENCLOSED) {
        searches.add(new OuterSearch(start));
      }
      if (areGenerators && order.size() <= MAX_TRIANGULATED) {
        searches.add(new Boundary(order));
      }
      if (order.size() <= MANY && lines.isEmpty()) {
        searches.add(new OrbitWalk(equations, start));
      }
      if (order.size() <= MANY && RayCollisions.mayRefuse(start)) {
        searches.add(new RayCollisions(equations, start));
      }
    }
    return new Rivals(searches);
  }

  /** An orthant at the start keeps the intermediate cones small. */
  private static void sortSparseFirst(List<IntVector> inequalities) {
    inequalities.sort((a, b) -> Integer.compare(a.support().length, b.support().length));
  }

  /** The double description as a search. */
  private static final class Cuts implements RaySearch {
    final DoubleDescription cone;
    private final List<IntVector> inequalities;
    private int next;

    Cuts(List<IntVector> equations, List<IntVector> inequalities, int length) {
      cone = DoubleDescription.subspace(equations, length);
      this.inequalities = inequalities;
    }

    @Override
    public @Nullable List<IntVector> advance() {
      if (next < inequalities.size() && cone.intersectPartly(inequalities.get(next))) {
        next++;
      }
      return next == inequalities.size() ? cone.rays() : null;
    }

    @Override
    public double fraction() {
      return (double) next / Math.max(1, inequalities.size());
    }
  }
}
