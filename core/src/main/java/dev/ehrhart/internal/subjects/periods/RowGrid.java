package dev.ehrhart.internal.subjects.periods;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.systems.SparseRow;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.spi.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * The greatest u for which all vertices lie in uZ^N, caught from both sides without a list of them.
 * The period is 1/u.
 *
 * <p>The matrix proves that u is a multiple of one number. The maximum of an integer form is taken
 * at a vertex, so u divides it. For a totally unimodular matrix the two sides always meet, since
 * the right sides that matter are such maxima.
 */
public final class RowGrid {
  // A vertex outside a grid shows in at least about half of the forms that choose it.
  private static final int RANDOM_FORMS = 64;
  private static final int SPREAD = 100;

  // Dense rows take minutes, and would hold up the refusal of a hopeless job.
  private static final double STEPS_FOR_FACETS = 2e8;

  private final RationalPolytope set;
  private final Rational proven;
  private final Rational seen;

  private RowGrid(RationalPolytope set, Rational proven, Rational seen) {
    this.set = set;
    this.proven = proven;
    this.seen = seen;
  }

  /** Takes a nonempty polytope that is given by constraints. */
  public static Optional<RowGrid> of(RationalPolytope set) {
    BitSet tight = set.program().tightRows();
    BitSet needed = new BitSet();
    needed.set(0, set.rows().size());
    if (unit(set, needed).isEmpty()) {
      // A redundant row may be all that spoils the matrix.
      needed = neededRows(set);
      if (unit(set, needed).isEmpty()) {
        return Optional.empty();
      }
    }
    Rational seen = Rational.ZERO;
    for (int i = needed.nextSetBit(0); i >= 0; i = needed.nextSetBit(i + 1)) {
      SparseRow row = set.rows().get(i);
      if (!gcd(seen, row.bound()).equals(seen)) {
        Rational reached = tight.get(i) ? row.bound() : maximum(set, normal(set, i));
        seen = gcd(seen, reached);
        needed.set(i, reached.equals(row.bound()));
      }
    }
    Optional<Rational> proven = unit(set, needed);
    return proven.isEmpty() ? Optional.empty() : Optional.of(new RowGrid(set, proven.get(), seen));
  }

  /** Returns the rows of the equations and facets, or all rows if those are slow to tell apart. */
  public static BitSet neededRows(RationalPolytope set) {
    BitSet needed = set.program().tightRows();
    Optional<List<Integer>> facets = new Budget(STEPS_FOR_FACETS).attempt(set.program()::facetRows);
    if (facets.isPresent()) {
      facets.get().forEach(needed::set);
    } else {
      needed.set(0, set.rows().size());
    }
    return needed;
  }

  /** Returns a number of which u is a multiple. */
  public Rational proven() {
    return proven;
  }

  /** Tells whether some vertices show that {@link #proven} is u itself. */
  public boolean isAttained() {
    int variables = set.ambientDimension();
    Random random = new Random(0);
    Rational found = seen;
    for (int i = 0; i < RANDOM_FORMS + variables && !found.equals(proven); i++) {
      long[] form = new long[variables];
      if (i < RANDOM_FORMS) {
        for (int j = 0; j < variables; j++) {
          // Nearly equal weights find the halves on the odd cycles of a graph.
          form[j] = random.nextInt(2 * SPREAD) + (i % 2 == 0 ? -SPREAD : 16L * SPREAD);
        }
      } else {
        form[i - RANDOM_FORMS] = 1;
      }
      found = gcd(found, maximum(set, IntVector.of(form)));
      found = gcd(found, maximum(set, IntVector.of(form).negate()));
    }
    return found.equals(proven);
  }

  private static Optional<Rational> unit(RationalPolytope set, BitSet chosen) {
    List<SparseRow> rows = new ArrayList<>();
    for (int i = chosen.nextSetBit(0); i >= 0; i = chosen.nextSetBit(i + 1)) {
      rows.add(set.rows().get(i));
    }
    return ScaledBlocks.unit(rows, set.ambientDimension());
  }

  private static IntVector normal(RationalPolytope set, int row) {
    return IntVector.along(((Constraints) set.description()).constraints().get(row).normal());
  }

  private static Rational maximum(RationalPolytope set, IntVector form) {
    return set.program().maximum(form).orElseThrow();
  }

  private static Rational gcd(Rational first, Rational second) {
    return Rationals.gcd(List.of(first, second));
  }
}
