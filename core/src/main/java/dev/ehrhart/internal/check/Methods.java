package dev.ehrhart.internal.check;

import dev.ehrhart.api.Description;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.subjects.polytopes.Flattening;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PolytopeCounter;
import java.util.List;
import java.util.stream.Stream;

/** The names of the plans that a whole-polytope counter offers for each question. */
public record Methods(List<String> levels, List<String> values, List<String> formula) {
  /** Asks about the full-dimensional image that the library hands over. A point has none. */
  public static Methods of(PolytopeCounter counter, Description description) {
    RationalPolytope original = RationalPolytope.of(description);
    if (original.dimension() < 1) {
      return new Methods(List.of(), List.of(), List.of());
    }
    Polytope polytope = Flattening.of(original).image();
    List<String> levels = names(counter.levels(polytope));
    // Only the names matter, so any t would do.
    List<String> values = names(counter.values(polytope, List.of(Rational.of(1, 2))));
    // The library derives levels from values only for a counter that has no plan for levels.
    return new Methods(
        levels.isEmpty() ? values : levels, values, names(counter.formula(polytope)));
  }

  /** Returns the names of a direct counter's plans for counts. */
  public static List<String> of(DirectCounter counter, Description description) {
    return names(counter.counts(description, List.of(Rational.ONE), List.of()));
  }

  public List<String> all() {
    return Stream.of(levels, values, formula).flatMap(List::stream).distinct().toList();
  }

  private static List<String> names(List<? extends Plan<?>> plans) {
    return plans.stream().map(Plan::method).distinct().toList();
  }
}
