package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.algebra.systems.SetFormulas;
import dev.ehrhart.api.AffineForm;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.formats.internal.text.Parameters;
import dev.ehrhart.formats.internal.text.Parsed;
import dev.ehrhart.formats.internal.text.Rows;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads a weight in which floors may occur. Each becomes a further variable of the set, which the
 * others determine. As in isl, the bounds on it cannot scale, so a polytope becomes a family in t.
 */
public final class FloorWeights {
  private static final Pattern ROUNDING = Pattern.compile("floor|ceil|mod|%");

  private FloorWeights() {}

  /** Takes an input that is in its file's own coordinates. */
  public static Parsed weighted(Parsed parsed, String polynomial) {
    // The forms of a weight have one length, so the floors are counted before they are given
    // places.
    WeightParser parser = parser(parsed, (int) ROUNDING.matcher(polynomial).results().count());
    parser.parse(polynomial);
    int floors = parser.floors().size();
    parser = parser(parsed, floors);
    Optional<Weight> weight = Optional.of(parser.parse(polynomial));
    boolean dilates = floors > 0 && parsed.parameters() == 0;
    return new Parsed(
        floors == 0 ? parsed.set() : withFloors(parsed, parser.floors()),
        dilates ? 1 : parsed.parameters(),
        parsed.added() + floors,
        dilates || parsed.isDilation(),
        weight,
        parsed.format(),
        parsed.summary(),
        parsed.notes(),
        Optional.empty());
  }

  private static WeightParser parser(Parsed parsed, int floors) {
    int count = parsed.set().ambientDimension();
    int variables = count - parsed.parameters();
    int dimension = floors == 0 ? count : variables + floors + Math.max(1, parsed.parameters());
    return new WeightParser(
            parsed.set().variables(),
            count,
            i -> Rows.unit(dimension, i < variables ? i : i + floors))
        .withFloors(k -> Rows.unit(dimension, variables + k));
  }

  private static PolyhedralSet withFloors(Parsed parsed, List<AffineForm> floors) {
    PolyhedralSet set = parsed.set();
    int variables = set.ambientDimension() - parsed.parameters();
    PolyhedralSet joint = parsed.parameters() > 0 ? set : SetFormulas.homogenized(set);
    int dimension = joint.ambientDimension() + floors.size();
    PolyhedralSet wide =
        SetFormulas.substitute(
            joint,
            dimension,
            form ->
                AffineForm.of(
                    SetFormulas.widened(form.normal(), variables, floors.size()), form.constant()),
            hull -> {
              throw new InvalidInputException(
                  "a weight with floors needs a set that is given by constraints");
            });
    List<String> names =
        new ArrayList<>(
            set.variables().isEmpty()
                ? Parameters.numbered(set.ambientDimension())
                : set.variables());
    Set<String> taken = new HashSet<>(names);
    for (int k = 0; k < floors.size(); k++) {
      Point gap = floors.get(k).normal().subtract(Rows.unit(dimension, variables + k));
      Rational least = floors.get(k).constant().negate();
      wide =
          SetFormulas.and(
              wide,
              PolyhedralSet.allOf(
                  List.of(
                      SetFormulas.inside(Constraint.atLeast(gap, least)),
                      PolyhedralSet.lessThan(gap, least.add(Rational.ONE)))));
      names.add(variables + k, AddedVariables.unusedName("floor", taken));
    }
    if (parsed.parameters() == 0) {
      names.add(taken.add("t") ? "t" : AddedVariables.unusedName("t", taken));
    }
    return wide.withVariables(names);
  }
}
