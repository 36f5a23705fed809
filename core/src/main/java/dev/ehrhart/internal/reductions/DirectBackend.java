package dev.ehrhart.internal.reductions;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.questions.Counts;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.internal.Plans;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Puts questions to one {@link DirectCounter}, which sees the description as it was given. */
final class DirectBackend implements Reduction {
  private final DirectCounter counter;
  private final Choices choices;

  DirectBackend(DirectCounter counter, Choices choices) {
    this.counter = counter;
    this.choices = choices;
  }

  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question instanceof Counts asked) {
      Description description = describe(asked.set(), !asked.interior().isEmpty());
      int size = asked.closed().size() + asked.interior().size();
      choices.offer(
          asked,
          counter,
          () ->
              counter.counts(description, asked.closed(), asked.interior()).stream()
                  .map(plan -> Plans.sized(plan, size))
                  .toList(),
          offers);
    }
  }

  /** For the interior, the inequalities that are tight on all of P become equations. */
  static Description describe(RationalPolytope set, boolean forInterior) {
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
