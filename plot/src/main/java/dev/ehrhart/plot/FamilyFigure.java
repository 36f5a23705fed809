package dev.ehrhart.plot;

import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.ParametricSum;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.plot.Graph.Spot;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The picture of a set with parameters: the count against one, or the chambers of two. */
final class FamilyFigure implements Drawing {
  // So many dots, two pixels apart, fill the width.
  private static final int MAX_DOTS = 400;

  private final ParametricSum family;
  private final List<String> names;
  private final Selection selection;

  FamilyFigure(ParametricSum family, Selection selection) {
    this.family = family;
    names = family.set().parameters().stream().map(Names::variable).toList();
    this.selection = selection;
    if (names.size() > 2) {
      throw new InvalidInputException(
          "a picture shows one or two parameters, but the set has "
              + names.size()
              + ": "
              + String.join(", ", names)
              + "; write numbers in place of the others");
    }
    if (!selection.parts().isEmpty() || selection.range() != null) {
      throw new InvalidInputException(
          "a set with parameters has one picture, without parts or a range of t; to see a certain window, add bounds on the parameters to the constraints");
    }
  }

  @Override
  public String svg() {
    String quantity = family.weight().equals(Weight.ONE) ? "count" : "sum";
    String subtitle =
        "variables "
            + String.join(", ", family.set().variables().stream().map(Names::variable).toList())
            + "; "
            + (names.size() == 1 ? "parameter " : "parameters ")
            + String.join(", ", names)
            + Names.weight(
                family.weight(), family.set().joint().variables(), selection.weightName());
    String title = selection.title();
    return names.size() == 1
        ? Svg.of(title, subtitle, List.of(counts(quantity)), "")
        : new SvgChambers(family.chambers(), names).draw(new Svg(title, subtitle), quantity);
  }

  @Override
  public String page() {
    throw new InvalidInputException(
        "the interactive page is about dilations, so a set with parameters has none; write SVG or PNG");
  }

  /** Draws a dot at each integer, or at evenly spread ones. */
  Section counts(String quantity) {
    List<Chamber> chambers = family.integerChambers();
    Interval range = Walls.frame(chambers).get(0);
    Rational length = range.to().subtract(range.from());
    int gaps = length.floor().min(BigInteger.valueOf(MAX_DOTS)).intValueExact();
    SortedMap<Rational, Rational> values = new TreeMap<>();
    for (int i = 0; i <= gaps; i++) {
      Rational at = Rational.of(range.from().add(length.multiply(Rational.of(i, gaps))).floor());
      value(chambers, Point.of(List.of(at))).ifPresent(value -> values.put(at, value));
    }
    String name = names.get(0);
    List<String> unbounded =
        chambers.stream()
            .filter(chamber -> chamber.formula().isEmpty())
            .map(chamber -> Legend.of(chamber, names))
            .toList();
    if (values.isEmpty()) {
      throw new InvalidInputException(
          "the set is unbounded for every " + name + ", so there is no " + quantity + " to draw");
    }
    Axis x = new Axis(name, range.from(), range.to(), true);
    Axis y =
        Trace.vertical(
            quantity,
            Collections.min(values.values()),
            Collections.max(values.values()),
            family.weight().equals(Weight.ONE));
    List<Spot> dots =
        values.entrySet().stream()
            .map(at -> new Spot(x.position(at.getKey()), y.position(at.getValue())))
            .toList();
    Graph graph =
        new Graph(
            x,
            y,
            dots.stream().map(List::of).toList(),
            dots,
            List.of(),
            List.of(),
            List.of(),
            null);
    String caption =
        (length.equals(Rational.of(gaps))
                ? ""
                : "Sampled at "
                    + (gaps + 1)
                    + " of the integers, so higher and lower values can be missed.")
            + (unbounded.isEmpty()
                ? ""
                : " The set is unbounded, and has no dot, where "
                    + String.join(" or ", unbounded)
                    + ".");
    return new Section(
        Plot.Part.STAIRCASE,
        "The " + quantity + " for integer " + name,
        caption,
        "",
        List.of(graph));
  }

  /** Returns the sum, or nothing where the set is unbounded. */
  static Optional<Rational> value(List<Chamber> chambers, Point parameters) {
    for (Chamber chamber : chambers) {
      if (chamber.contains(parameters)) {
        return chamber.at(parameters);
      }
    }
    return Optional.of(Rational.ZERO);
  }
}
