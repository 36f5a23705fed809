package dev.ehrhart.internal.subjects.polytopes;

import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Adds multiples of equations to the rows of a system for as long as that removes entries. An
 * elimination leaves dense rows, in which the sweeps and the roots of unity see no structure.
 */
public final class ShortRows {
  private ShortRows() {}

  /** Takes independent equations, and returns them with the inequalities. */
  public static List<Constraint> of(List<Constraint> equations, List<Constraint> inequalities) {
    if (equations.isEmpty()) {
      return inequalities;
    }
    List<IntVector> forms = new ArrayList<>();
    equations.forEach(equation -> forms.add(Homogeneous.of(equation)));
    for (List<IntVector> before = List.of(); !forms.equals(before); ) {
      before = List.copyOf(forms);
      for (int i = 0; i < forms.size(); i++) {
        IntVector form = forms.remove(i);
        forms.add(i, shortest(form, forms));
      }
    }
    List<Constraint> rows = new ArrayList<>();
    forms.forEach(form -> rows.add(Forms.equation(form)));
    inequalities.forEach(row -> rows.add(Forms.inequality(shortest(Homogeneous.of(row), forms))));
    return rows;
  }

  private static IntVector shortest(IntVector form, List<IntVector> equations) {
    IntVector best = form;
    for (int i = 0, idle = 0; idle < equations.size(); i = (i + 1) % equations.size()) {
      IntVector shorter = shorter(best, equations.get(i));
      idle = shorter == null ? idle + 1 : 0;
      best = shorter == null ? best : shorter;
    }
    return best;
  }

  /** Subtracts the multiple that cancels the most entries, if those are more than it brings. */
  private static @Nullable IntVector shorter(IntVector form, IntVector equation) {
    Budget.spend(form.length());
    Map<Rational, Integer> cancelled = new HashMap<>();
    Rational best = Rational.ZERO;
    int most = 0;
    int brought = 0;
    for (int i = 0; i < form.length() - 1; i++) {
      if (equation.signum(i) != 0 && form.signum(i) == 0) {
        brought++;
      } else if (equation.signum(i) != 0) {
        Budget.spend(Budget.STEPS_PER_POLL);
        Rational ratio = Rational.of(form.get(i), equation.get(i));
        int count = cancelled.merge(ratio, 1, Integer::sum);
        best = count > most ? ratio : best;
        most = Math.max(most, count);
      }
    }
    return most > brought
        ? form.combine(best.denominator(), best.numerator().negate(), equation, Divisor.ONE)
            .primitive()
        : null;
  }
}
