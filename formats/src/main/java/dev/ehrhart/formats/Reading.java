package dev.ehrhart.formats;

import dev.ehrhart.api.Description;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.ParametricSet;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Weight;
import dev.ehrhart.formats.internal.constraints.FloorWeights;
import dev.ehrhart.formats.internal.constraints.WeightParser;
import dev.ehrhart.formats.internal.text.Chart;
import dev.ehrhart.formats.internal.text.ChartHolder;
import dev.ehrhart.formats.internal.text.Members;
import dev.ehrhart.formats.internal.text.Parameters;
import dev.ehrhart.formats.internal.text.Parsed;
import dev.ehrhart.formats.internal.text.Projected;
import java.util.List;
import java.util.Optional;

/** One polytope, other set or family of sets from a file, with any weight, and how it was read. */
@SuppressWarnings("exports") // The base class has no member that a user could reach.
public final class Reading extends ChartHolder {
  private final Parsed parsed;

  Reading(Parsed parsed) {
    super(parsed.chart());
    this.parsed = parsed;
  }

  /**
   * Returns the points or the constraints of a closed polytope.
   *
   * @throws InvalidInputException if they would not tell all: the {@link #set} is not one closed
   *     polytope, or there is a {@link #weight}, or the input is {@link #parametric}
   */
  public Description description() {
    if (set().kind() != PolyhedralSet.Kind.CLOSED) {
      throw new InvalidInputException(
          "the input is not one closed polytope: it has a strict inequality, a != or alternatives, or does not scale; read it with set() and weight()");
    }
    if (weight().isPresent()) {
      throw new InvalidInputException(
          "the input has a weight, which a description would lose; read it with set() and weight()");
    }
    return set().polyhedron();
  }

  /**
   * Returns the set, with the names of its variables. A polytope has the kind {@code CLOSED}.
   *
   * @throws InvalidInputException if the input is {@link #parametric}
   */
  public PolyhedralSet set() {
    if (parsed.parameters() > 0) {
      throw new InvalidInputException(
          "the input is a family of sets, with the parameters "
              + String.join(", ", parametric().orElseThrow().parameters())
              + "; read it with parametric()");
    }
    return parsed.set();
  }

  /** Returns the family of sets, if the input has parameters. Its constants do not scale. */
  public Optional<ParametricSet> parametric() {
    return parsed.parameters() == 0
        ? Optional.empty()
        : Optional.of(ParametricSet.of(parsed.set(), parsed.parameters()));
  }

  /**
   * Tells whether the one parameter is not the file's, but a t at whose value 1 the set is as
   * written.
   */
  public boolean isDilation() {
    return parsed.isDilation();
  }

  /**
   * Returns the polynomial to be summed, in the coordinates of the {@link #set}, or in the
   * variables and the parameters of a {@link #parametric} one.
   */
  public Optional<Weight> weight() {
    return parsed.weight();
  }

  /**
   * Returns the same reading with this weight, in place of any that the file has.
   *
   * @param polynomial such as {@code "3x^2 - (y + z)^10/2"}, in the file's variables or in x1 to
   *     xN. These are the file's coordinates, also where the set is given in a basis of the file's
   *     own lattice. It may have floor, ceil and mod of affine forms. Each floor is then one more
   *     variable of the set, and a set without parameters becomes a family that {@link #isDilation}
   * @throws InvalidInputException if that is no polynomial in these variables
   */
  public Reading withWeight(String polynomial) {
    Optional<Chart> chart = parsed.chart();
    if (chart.isEmpty()) {
      return new Reading(FloorWeights.weighted(parsed, polynomial));
    }
    PolyhedralSet set = parsed.set();
    List<String> names = Parameters.numbered(chart.get().shown() - parsed.parameters());
    parametric().ifPresent(family -> names.addAll(family.parameters()));
    WeightParser parser = new WeightParser(names, names.size(), chart.get()::coordinate);
    Optional<Weight> weight = Optional.of(parser.parse(polynomial));
    return new Reading(
        new Parsed(
            set,
            parsed.parameters(),
            parsed.added(),
            isDilation(),
            weight,
            format(),
            summary(),
            notes(),
            chart));
  }

  /**
   * Returns the reading of the distinct values that some variables take on the lattice points. They
   * are its coordinates, in this order, and any parameters stay.
   *
   * @throws InvalidInputException if one is no variable, or the input has a weight or a lattice of
   *     its own
   */
  public Reading projected(List<String> variables) {
    return new Reading(Projected.of(parsed, List.copyOf(variables)));
  }

  /**
   * Returns the reading of one set of a {@link #parametric} input, with numbers for the parameters.
   * Its coordinates are the {@link #written} ones.
   *
   * @throws InvalidInputException if there is not one value for each, or the input has a lattice of
   *     its own
   */
  public Reading at(Point values) {
    return new Reading(Members.at(parsed, values));
  }

  /**
   * Returns the reading without the coordinates that stand for the floors in a set of isl or in a
   * weight. They become locals, and any weight is then dropped.
   */
  public Reading written() {
    return new Reading(Members.withoutAdded(parsed));
  }

  /**
   * Tells whether the file has a lattice of its own. The {@link #set} is then in a basis of that,
   * and not in the file's coordinates.
   */
  public boolean hasOwnLattice() {
    return parsed.chart().isPresent();
  }

  /** Returns the format that was detected or asked for. */
  public InputFormat format() {
    return parsed.format();
  }

  /** Returns one line for people: the format, the encoding, the header, the variables and so on. */
  public String summary() {
    return parsed.summary();
  }

  /** Returns warnings about choices that the author of the file might not expect. */
  public List<String> notes() {
    return parsed.notes();
  }

  @Override
  public String toString() {
    return parsed.summary();
  }
}
