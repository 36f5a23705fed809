package dev.ehrhart.internal.reductions.weights;

import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.spi.ConeCounter;
import java.util.List;

/** What a {@link ConeCounter} is promised for its sums, with a weight on (y, rate·t). */
public record FullSums(RationalPolytope set, Weight weight, Rational rate, List<Rational> dilations)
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
