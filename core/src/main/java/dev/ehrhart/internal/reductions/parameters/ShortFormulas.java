package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepExpression;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.ClosedForm;
import dev.ehrhart.internal.questions.ProductFormula;
import dev.ehrhart.internal.subjects.polytopes.Factor;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes a closed form in t as one polynomial in floors, or as a product of such. */
public final class ShortFormulas {
  // Multiplying out is only for the eye.
  private static final double MAX_MONOMIALS = 20_000;

  private ShortFormulas() {}

  public static void ofProduct(ProductFormula asked, Offers offers) {
    List<Factor> factors = asked.set().factors();
    offers.add(
        asked,
        Route.viaAll(
            "a product",
            factors.stream()
                .map(factor -> new ClosedForm(factor.polytope(), asked.region()))
                .toList(),
            0,
            formulas ->
                StepExpression.product(
                    IntStream.range(0, factors.size())
                        .mapToObj(
                            i ->
                                of(formulas.get(i), true)
                                    .orElseThrow()
                                    .pow(factors.get(i).places().size()))
                        .toList())));
  }

  /** Multiplies a formula out, if that makes it shorter. */
  public static Optional<StepExpression> of(StepPolynomial formula) {
    return of(formula, false);
  }

  private static Optional<StepExpression> of(StepPolynomial formula, boolean orAsItIs) {
    // Each term has a monomial at least.
    if (!orAsItIs && formula.terms().size() > MAX_MONOMIALS) {
      return Optional.empty();
    }
    Atoms atoms = new Atoms(1, false);
    VertexTerm all = new VertexTerm(formula, atoms);
    boolean isShorter = all.expandedSize() <= MAX_MONOMIALS && all.expanded().size() <= all.size();
    if (!isShorter && !orAsItIs) {
      return Optional.empty();
    }
    StepSum guard =
        formula
            .spacing()
            .map(spacing -> atoms.isInteger(Point.of(List.of(spacing.inverse(), Rational.ZERO))))
            .orElse(StepSum.constant(Rational.ONE));
    return Optional.of(
        StepExpression.product(
            List.of(
                guard.expression(atoms),
                isShorter ? all.expanded().expression(atoms) : all.compact())));
  }
}
