package dev.ehrhart.backend.unimodular.vertexcones;

import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.api.Weight;
import dev.ehrhart.spi.Plan;
import java.util.List;

public final class WeightedCones {
  private WeightedCones() {}

  public static Plan<List<Rational>> sums(
      Polytope polytope, Weight weight, Rational rate, List<Rational> dilations) {
    throw new UnsupportedOperationException();
  }

  public static Plan<StepPolynomial> formula(Polytope polytope, Weight weight, Rational rate) {
    throw new UnsupportedOperationException();
  }
}
