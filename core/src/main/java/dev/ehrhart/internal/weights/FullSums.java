package dev.ehrhart.internal.weights;

import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.spi.internal.ConeCounter;
import java.util.List;

/** What a {@link ConeCounter} is promised for its sums, with a weight on (y, rate·t). */
record FullSums(RationalPolytope set, Weight weight, Rational rate, List<Rational> dilations)
    implements Question<List<Rational>> {
  @Override
  public String noun() {
    return "weighted sums in full dimension";
  }

  @Override
  public List<?> details() {
    return List.of(weight, rate, dilations);
  }

  @Override
  public boolean isKept() {
    return false;
  }
}
