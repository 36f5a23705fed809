package dev.ehrhart.internal.reductions.shape;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.systems.SparseRow;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Changes;
import dev.ehrhart.internal.reductions.counts.EmptyPolytope;
import dev.ehrhart.internal.subjects.periods.RowGrid;
import dev.ehrhart.internal.subjects.polytopes.Discontinuities;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * For a primitive integer a, the lattice points with a·x ≤ tb change only where tb is an integer,
 * and those with a·x = tb exist only there. So the breakpoints need no vertices.
 */
public final class ChangesFromRows {
  private ChangesFromRows() {}

  public static void offer(Changes asked, Offers offers) {
    if (!offers.choices().countsDirectly()
        || !(asked.set().description() instanceof Constraints)
        || EmptyPolytope.isEmpty(asked.set(), offers)) {
      return;
    }
    List<SparseRow> rows = asked.set().rows();
    BitSet tight = asked.set().program().tightRows();
    List<Rational> sides = new ArrayList<>();
    for (int row = tight.nextSetBit(0); row >= 0; row = tight.nextSetBit(row + 1)) {
      sides.add(rows.get(row).bound());
    }
    Rational common = Rationals.gcd(sides);
    boolean holdsOrigin = common.signum() == 0;
    Optional<Rational> spacing = holdsOrigin ? Optional.empty() : Optional.of(common.inverse());
    Set<Rational> rates = new HashSet<>();
    BitSet needed = holdsOrigin ? RowGrid.neededRows(asked.set()) : new BitSet();
    for (int row = needed.nextSetBit(0); row >= 0; row = needed.nextSetBit(row + 1)) {
      rates.add(rows.get(row).bound().abs());
      holdsOrigin &= rows.get(row).bound().signum() >= 0;
    }
    rates.remove(Rational.ZERO);
    offers.add(
        asked, Route.answer("right sides", new Discontinuities(rates, spacing, holdsOrigin)));
  }
}
