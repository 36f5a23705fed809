package dev.ehrhart.internal.reductions.counts;

import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.questions.DirectCounts;
import dev.ehrhart.internal.questions.EquationList;
import dev.ehrhart.internal.questions.FacetList;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.spi.DirectCounter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Puts questions to each {@link DirectCounter}, which sees the description as it was given. */
public final class DirectBackend {
  private DirectBackend() {}

  public static void offer(DirectCounts asked, Offers offers) {
    List<DirectCounter> counters = offers.choices().of(DirectCounter.class);
    if (counters.isEmpty()) {
      return;
    }
    Description description = describe(asked.set(), !asked.interior().isEmpty());
    int size = asked.closed().size() + asked.interior().size();
    offers.addPlans(
        asked,
        counters,
        counter ->
            counter.counts(description, asked.closed(), asked.interior()).stream()
                .map(plan -> Plans.sized(plan, size))
                .toList());
  }

  /** Returns the same polytope, given by constraints. */
  public static RationalPolytope byFacets(RationalPolytope set, Offers offers) {
    if (set.description() instanceof Constraints) {
      return set;
    }
    List<Constraint> rows = new ArrayList<>(offers.ask(new EquationList(set)));
    rows.addAll(offers.ask(new FacetList(set)));
    return RationalPolytope.of(Constraints.of(set.ambientDimension(), rows));
  }

  /** For the interior, the inequalities that are tight on all of P become equations. */
  public static Description describe(RationalPolytope set, boolean forInterior) {
    if (!forInterior || !(set.description() instanceof Constraints system)) {
      return set.description();
    }
    List<Constraint> rows = new ArrayList<>(system.constraints());
    BitSet tight = set.program().tightRows();
    for (int row = tight.nextSetBit(0); row >= 0; row = tight.nextSetBit(row + 1)) {
      rows.set(row, Constraint.equalTo(rows.get(row).normal(), rows.get(row).bound()));
    }
    return Constraints.of(system.ambientDimension(), rows);
  }
}
