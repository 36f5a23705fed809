package dev.ehrhart.formats.internal.text;

import dev.ehrhart.algebra.systems.SetFormulas;
import dev.ehrhart.algebra.weights.Weights;
import dev.ehrhart.api.AffineForm;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Takes one set out of a family. */
public final class Members {
  private Members() {}

  /** Makes locals of the coordinates that a reader has added. */
  public static Parsed withoutAdded(Parsed parsed) {
    if (parsed.added() == 0) {
      return parsed;
    }
    List<String> names = parsed.set().variables();
    return Projected.of(
        changed(parsed, parsed.set(), parsed.parameters(), Optional.empty()),
        names.subList(0, names.size() - parsed.parameters() - parsed.added()));
  }

  public static Parsed at(Parsed given, Point values) {
    if (values.dimension() != given.parameters()) {
      throw new InvalidInputException(
          NumberWords.plural(values.dimension(), "value")
              + " for "
              + NumberWords.plural(given.parameters(), "parameter"));
    }
    if (given.chart().isPresent()) {
      throw new InvalidInputException(
          "an input with a lattice of its own needs numbers in place of its parameters");
    }
    Parsed parsed = withoutAdded(given);
    int variables = parsed.set().ambientDimension() - parsed.parameters();
    UnaryOperator<AffineForm> fixed =
        form -> {
          List<Rational> entries = form.normal().coordinates();
          return AffineForm.of(
              Point.of(entries.subList(0, variables)),
              form.constant()
                  .add(values.dot(Point.of(entries.subList(variables, entries.size())))));
        };
    PolyhedralSet member =
        SetFormulas.substitute(
            parsed.set(),
            variables,
            fixed,
            hull -> {
              throw new InvalidInputException(
                  "points that are given as a list need numbers in place of their parameters");
            });
    Optional<Weight> weight =
        parsed
            .weight()
            .map(
                whole ->
                    Weights.substitute(
                        whole,
                        form -> {
                          AffineForm own = fixed.apply(AffineForm.of(form, Rational.ZERO));
                          return Weight.linear(own.normal()).add(Weight.constant(own.constant()));
                        }));
    return changed(
        parsed, member.withVariables(parsed.set().variables().subList(0, variables)), 0, weight);
  }

  private static Parsed changed(
      Parsed parsed, PolyhedralSet set, int parameters, Optional<Weight> weight) {
    return new Parsed(
        set,
        parameters,
        0,
        parameters > 0 && parsed.isDilation(),
        weight,
        parsed.format(),
        parsed.summary(),
        parsed.notes(),
        Optional.empty());
  }
}
