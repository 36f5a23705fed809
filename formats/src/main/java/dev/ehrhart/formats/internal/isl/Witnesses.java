package dev.ehrhart.formats.internal.isl;

import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.constraints.AddedVariables;
import dev.ehrhart.formats.internal.constraints.Clause;
import dev.ehrhart.formats.internal.constraints.LinearForm;
import dev.ehrhart.formats.internal.constraints.Relation;
import dev.ehrhart.formats.internal.text.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Removes an "exists" whose variables are determined. If a condition confines an integer a to an
 * interval that holds at most one integer, then a can only be the greatest integer within the upper
 * end. With a defined so everywhere, "exists a: C" is just C, also under "or" and "not".
 */
final class Witnesses {
  /** An end of the interval for one variable. */
  private record End(LinearForm value, boolean strict) {}

  private Witnesses() {}

  /** Takes the written name of each quantified variable, and defines them all or refuses. */
  static void define(Map<String, String> quantified, Clause body, AddedVariables added, int line) {
    List<Clause.Comparison> rows = new ArrayList<>();
    for (Clause member :
        body instanceof Clause.Junction junction && junction.all()
            ? junction.members()
            : List.of(body)) {
      if (member instanceof Clause.Comparison row && row.relation() != Relation.UNEQUAL) {
        rows.add(row);
      }
    }
    List<String> open = new ArrayList<>(quantified.keySet());
    while (!open.isEmpty()) {
      Set<String> unknown = added.dependingOn(open);
      String found = null;
      for (String variable : open) {
        End upper = upperEnd(variable, rows, unknown, line);
        if (upper != null) {
          added.define(variable, upper.value, upper.strict, line);
          found = variable;
          break;
        }
      }
      if (found == null) {
        throw Line.error(
            line,
            "'exists' is read only if an equation, or two bounds less than 1 apart, determine each of its variables; "
                + Line.quote(String.valueOf(quantified.get(open.get(0))))
                + " is not determined so, and counting would need a projection");
      }
      open.remove(found);
    }
  }

  /** Returns the upper end, in known variables, of an interval with at most one integer. */
  private static @Nullable End upperEnd(
      String variable, List<Clause.Comparison> rows, Set<String> unknown, int line) {
    // Only parallel ends can be near each other, so the lower ones are filed by their slope.
    Map<Map<String, Rational>, List<End>> lowers = new HashMap<>();
    List<End> uppers = new ArrayList<>();
    for (Clause.Comparison row : rows) {
      Rational factor = row.form().coefficient(variable);
      if (factor.signum() == 0) {
        continue;
      }
      LinearForm value =
          LinearForm.variable(variable).add(factor.inverse().negate(), row.form(), line);
      value.dropZeros();
      if (!Collections.disjoint(unknown, value.coefficients().keySet())) {
        continue;
      }
      End end = new End(value, row.relation() == Relation.ABOVE);
      if (row.relation() == Relation.EQUAL) {
        return end;
      }
      (factor.signum() < 0
              ? uppers
              : lowers.computeIfAbsent(value.coefficients(), slope -> new ArrayList<>()))
          .add(end);
    }
    for (End upper : uppers) {
      for (End lower : lowers.getOrDefault(upper.value.coefficients(), List.of())) {
        int excess =
            upper.value.constant().subtract(lower.value.constant()).compareTo(Rational.ONE);
        if (excess < 0 || (excess == 0 && (upper.strict || lower.strict))) {
          return upper;
        }
      }
    }
    return null;
  }
}
