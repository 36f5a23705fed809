package dev.ehrhart.backend.unimodular.vertexcones;

import dev.ehrhart.api.PeriodicPolynomial;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.spi.Plan;

public final class TopCones {
  private TopCones() {}

  public static Plan<PeriodicPolynomial> coefficient(Polytope polytope, int k) {
    throw new UnsupportedOperationException();
  }
}
