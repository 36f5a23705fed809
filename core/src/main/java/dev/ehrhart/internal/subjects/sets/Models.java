package dev.ehrhart.internal.subjects.sets;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.systems.SetFormulas;
import dev.ehrhart.algebra.systems.SparseRow;
import dev.ehrhart.api.AffineForm;
import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Model;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes the {@link Model} of a set at one t, without cutting the set into parts. */
public final class Models {
  private Models() {}

  /**
   * Returns the model of the dilation by t &gt; 0, or nothing if that plainly has no lattice point.
   *
   * @param set is not fixed, and has no local with a definition
   * @throws BackendUnavailableException if no box is found, since the set may be unbounded
   */
  public static Optional<Model> of(PolyhedralSet set, Rational t) {
    PolyhedralSet formula = rounded(joint(set), t);
    return Boxes.of(formula, variable -> unbounded(set, variable))
        .map(box -> Model.of(formula.withLocals(set.locals()), box.lower(), box.upper()));
  }

  /** Returns the conditions on the variables and the locals of a set that is not fixed. */
  public static PolyhedralSet joint(PolyhedralSet set) {
    return set.kind() == PolyhedralSet.Kind.PROJECTED ? set.members().get(0) : set;
  }

  /** Returns the bounds of one variable as a set. */
  public static PolyhedralSet between(
      int variables, int variable, BigInteger low, BigInteger high) {
    Point axis = Point.sparse(variables, Map.of(variable, Rational.ONE));
    return PolyhedralSet.of(
        Constraints.of(
            variables,
            List.of(
                Constraint.atLeast(axis, Rational.of(low)),
                Constraint.atMost(axis, Rational.of(high)))));
  }

  private static RuntimeException unbounded(PolyhedralSet set, int variable) {
    String name =
        variable >= set.ambientDimension()
            ? "a local variable"
            : set.variables().isEmpty() ? "x" + (variable + 1) : set.variables().get(variable);
    // Other sets have parts, whose linear programs find a whole ray.
    return set.kind() == PolyhedralSet.Kind.PROJECTED
        ? new InvalidInputException(
            "no bound was found for " + name + "; every variable needs two, also a local one")
        : new BackendUnavailableException(
            "a set counter needs a bounded set, but " + name + " has no bound");
  }

  /**
   * Returns integer rows with the lattice points of the dilation by t &gt; 0.
   *
   * @param strict whether the inequalities must hold strictly
   */
  public static Constraints rounded(
      List<Constraint> rows, int variables, boolean strict, Rational t) {
    List<Constraint> rounded = new ArrayList<>();
    for (Constraint given : rows) {
      SparseRow row = SparseRow.of(given);
      Budget.spend((long) Budget.STEPS_PER_POLL * row.size());
      Optional<SparseRow> weak =
          strict && !row.isEquation() ? Optional.of(row.strictlyAt(t)) : row.roundedAt(t);
      if (weak.isEmpty()) {
        return Constraints.of(
            variables,
            List.of(Constraint.atMost(Point.sparse(variables, Map.of()), Rational.of(-1))));
      }
      rounded.add(weak.get().toConstraint(variables));
    }
    return Constraints.of(variables, rounded);
  }

  private static PolyhedralSet rounded(PolyhedralSet set, Rational t) {
    int variables = set.ambientDimension();
    return switch (set.kind()) {
      case CLOSED ->
          PolyhedralSet.of(rounded(Conditions.rows(set.polyhedron()), variables, false, t));
      case ALL ->
          PolyhedralSet.allOf(set.members().stream().map(member -> rounded(member, t)).toList());
      case ANY ->
          PolyhedralSet.anyOf(set.members().stream().map(member -> rounded(member, t)).toList());
      case DIFFERENT -> {
        List<AffineForm> forms =
            set.forms().stream()
                .map(form -> AffineForm.of(form.normal(), form.constant().multiply(t)))
                .toList();
        Rational scale = denominator(forms);
        yield PolyhedralSet.allDifferent(forms.stream().map(form -> times(form, scale)).toList());
      }
      case PROJECTED, FIXED -> throw SetFormulas.onlyValues(set);
      case OUTSIDE -> {
        Constraint row = set.excluded();
        if (!row.isEquation()) {
          yield PolyhedralSet.of(
              rounded(List.of(Constraint.atLeast(row.normal(), row.bound())), variables, true, t));
        }
        yield SparseRow.of(row)
            .roundedAt(t)
            .map(
                hyperplane ->
                    PolyhedralSet.notEqual(
                        hyperplane.toConstraint(variables).normal(), hyperplane.bound()))
            .orElse(PolyhedralSet.of(Constraints.of(variables, List.of())));
      }
    };
  }

  /** Returns the least positive integer whose products with some forms are integral. */
  static Rational denominator(List<AffineForm> forms) {
    BigInteger common = BigInteger.ONE;
    for (AffineForm form : forms) {
      common = Rationals.lcm(common, form.constant().denominator());
      for (int i : form.normal().support()) {
        common = Rationals.lcm(common, form.normal().get(i).denominator());
      }
    }
    return Rational.of(common);
  }

  static AffineForm times(AffineForm form, Rational factor) {
    return AffineForm.of(form.normal().scale(factor), form.constant().multiply(factor));
  }
}
