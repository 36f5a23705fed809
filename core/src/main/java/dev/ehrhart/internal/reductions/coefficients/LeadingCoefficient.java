package dev.ehrhart.internal.reductions.coefficients;

import dev.ehrhart.algebra.lattices.AffineLattice;
import dev.ehrhart.algebra.lattices.Lattice;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.weights.Weights;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.PeriodicPolynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.questions.CoefficientQuestion;
import dev.ehrhart.internal.questions.EquationList;
import dev.ehrhart.internal.questions.Integral;
import dev.ehrhart.internal.questions.Volume;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The highest coefficient is the volume, or the integral of the weight's terms of highest degree,
 * wherever the affine hull meets the lattice. Those beyond it vanish.
 */
public final class LeadingCoefficient {
  private LeadingCoefficient() {}

  public static void offer(CoefficientQuestion<?> question, Offers offers) {
    CoefficientQuery query = CoefficientQuery.of(question, offers);
    if (query.k() > query.degree()) {
      query.offer(
          offers,
          "none (beyond the degree)",
          List.<Volume>of(),
          none -> PeriodicPolynomial.of(Map.of()));
    } else if (query.k() == query.degree()) {
      Optional<Rational> spacing = spacing(query, offers);
      Question<Rational> measure =
          query.isCount()
              ? new Volume(query.set())
              : new Integral(query.set(), Weights.highestPart(query.weight()));
      query.offer(
          offers,
          "leading coefficient",
          List.of(measure),
          value -> PeriodicTerms.constant(value.get(0), spacing));
    }
  }

  /** The equations give the spacing without a hull. */
  private static Optional<Rational> spacing(CoefficientQuery query, Offers offers) {
    int ambient = query.set().ambientDimension();
    if (query.dimension() == ambient) {
      return Optional.empty();
    }
    List<Constraint> equations = offers.ask(new EquationList(query.set()));
    List<IntVector> forms = new ArrayList<>();
    for (Constraint equation : equations) {
      forms.add(Homogeneous.of(equation));
    }
    List<IntVector> directions = new ArrayList<>();
    for (IntVector solution : Lattice.kernel(forms, ambient + 1).basis()) {
      directions.add(solution.slice(0, ambient));
    }
    return AffineLattice.of(directions, equations, ambient).spacing();
  }
}
