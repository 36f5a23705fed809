package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The point where n rows of a {@link Fibration} are tight. It is affine in the parameters, and a
 * vertex wherever the other rows hold (Loechner and Wilde).
 *
 * <p>Row number i is loosened by η^i for an infinitesimal η, so every vertex is simple. In the
 * tableau, a column has a row's coordinates in the n tight ones, and below them its slack.
 */
final class MovingVertex {
  private final Tableau tableau;
  private final int n;
  private final int rowCount;

  final BitSet tight = new BitSet();

  /** The slack of each row that depends on the parameters, as a form on (p, 1, ε). */
  final @Nullable IntVector[] walls;

  private final BitSet neverMet = new BitSet();

  private MovingVertex(Tableau tableau, int n, int rowCount) {
    this.tableau = tableau;
    this.n = n;
    this.rowCount = rowCount;
    for (int i = 0; i < n; i++) {
      tight.set(tableau.basic(i));
    }
    walls = new IntVector[rowCount];
    for (int row = tight.nextClearBit(0); row < rowCount; row = tight.nextClearBit(row + 1)) {
      IntVector slack = slack(row);
      if (!slack.slice(0, slack.length() - 2).isZero()) {
        walls[row] = slack.primitive();
      } else {
        neverMet.set(row, (slack.isZero() ? loosening(row) : slack.leadingSign()) < 0);
      }
    }
  }

  /** Returns the point of the first independent rows of a bounded part. */
  static MovingVertex first(Fibration part) {
    int length = part.n + part.parameters + 2;
    List<IntVector> columns = new ArrayList<>(part.rows);
    columns.addAll(IntVector.units(length).subList(0, part.n));
    Tableau tableau =
        Tableau.ofRows(IntVector.transpose(columns.toArray(new IntVector[0]), length), Divisor.ONE);
    for (int i = 0; i < part.n; i++) {
      tableau = tableau.pivot(i, tableau.row(i).support()[0]);
    }
    return new MovingVertex(tableau, part.n, part.rows.size());
  }

  /** Returns the first row that fails at a generic point Σ δ^k·sample[k], or −1. */
  int violated(List<IntVector> sample) {
    Budget.spend(10L * rowCount);
    for (int row = 0; row < rowCount; row++) {
      IntVector wall = walls[row];
      if (wall == null ? neverMet.get(row) : wall.leadingSign(sample) < 0) {
        return row;
      }
    }
    return -1;
  }

  /** Returns the edge of the least tight row along which a row's slack grows, or −1. */
  int edgeTowards(int row) {
    int best = -1;
    for (int edge = 0; edge < n; edge++) {
      if (tableau.row(edge).signum(row) > 0
          && (best < 0 || tableau.basic(edge) < tableau.basic(best))) {
        best = edge;
      }
    }
    return best;
  }

  /** Returns the first row whose slack falls along an edge. In a bounded part there is one. */
  int ahead(int edge) {
    return tableau.row(edge).firstNegative(rowCount);
  }

  /** Returns the tight rows after a step along an edge. */
  BitSet after(int edge, int row) {
    BitSet rows = (BitSet) tight.clone();
    rows.clear(tableau.basic(edge));
    rows.set(row);
    return rows;
  }

  MovingVertex step(int edge, int row) {
    return new MovingVertex(tableau.pivot(edge, row), n, rowCount);
  }

  /**
   * Returns the value of a linear form here, as a form on (p, 1, ε) times the {@link #denominator}.
   */
  IntVector value(IntVector form) {
    return IntVector.generate(
        tableau.rank() - n, i -> tableau.row(n + i).slice(rowCount, rowCount + n).dot(form));
  }

  /**
   * Tells whether it is a lattice point of the part for all parameters, or for all integer ones.
   */
  boolean isLatticePoint(boolean integerParameters) {
    for (IntVector unit : IntVector.units(n)) {
      IntVector form = value(unit);
      int constant = form.length() - 2;
      for (int i = 0; i < form.length(); i++) {
        boolean mayBeNonzero = i == constant || (i < constant && integerParameters);
        if (mayBeNonzero
            ? form.get(i).mod(denominator().abs()).signum() != 0
            : form.signum(i) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  BigInteger denominator() {
    return tableau.denominator().value();
  }

  private IntVector slack(int row) {
    return tableau.column(row).slice(n, tableau.rank());
  }

  /** The least row that takes part in a slack of zero gives its sign. */
  private int loosening(int row) {
    int least = row;
    int sign = 1;
    for (int edge = 0; edge < n; edge++) {
      if (tableau.row(edge).signum(row) != 0 && tableau.basic(edge) < least) {
        least = tableau.basic(edge);
        sign = -tableau.row(edge).signum(row);
      }
    }
    return sign;
  }
}
