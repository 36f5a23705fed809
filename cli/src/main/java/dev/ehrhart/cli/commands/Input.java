package dev.ehrhart.cli.commands;

import dev.ehrhart.api.Description;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.ParametricSet;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Weight;
import dev.ehrhart.cli.options.Arguments;
import dev.ehrhart.cli.options.Tuples;
import dev.ehrhart.formats.Reading;
import java.util.List;

/**
 * One polytope to work on.
 *
 * @param name the file, with the place in it if it holds several
 * @param index how many results have been written before this one
 * @param alone whether it is the only polytope of the run
 */
record Input(String name, Reading reading, boolean isShifted, int index, boolean alone) {
  /** Tells whether it is a closed polytope without a weight or a shift. */
  boolean isPlain() {
    return isClosed() && !isShifted && reading.weight().isEmpty();
  }

  boolean isClosed() {
    return set().kind() == PolyhedralSet.Kind.CLOSED;
  }

  boolean hasParameters() {
    return reading.parametric().isPresent();
  }

  /** Returns the set of a family for one tuple of rational values. */
  Input at(List<String> tuples, Arguments arguments) {
    ParametricSet family = reading.parametric().orElseThrow();
    if (tuples.size() > 1 || (tuples.isEmpty() && !reading.isDilation())) {
      throw new InvalidInputException(
          "give one value for each parameter: " + String.join(", ", family.parameters()));
    }
    Reading member =
        reading.at(Tuples.one(tuples.isEmpty() ? "1" : tuples.get(0), family, arguments));
    return new Input(name, member, isShifted, index, alone);
  }

  Input written() {
    return new Input(name, reading.written(), isShifted, index, alone);
  }

  void requireNoParameters() {
    if (hasParameters()) {
      List<String> parameters = reading.parametric().orElseThrow().parameters();
      throw new InvalidInputException(
          "this command takes no parameters, but the input has "
              + String.join(", ", parameters)
              + "; write numbers in their place, or use "
              + (parameters.size() == 1
                  ? "count, formula, points, volume or series"
                  : "count, formula, points or volume"));
    }
  }

  /** Returns the set, for a command that takes no parameters. */
  PolyhedralSet set() {
    requireNoParameters();
    return reading.set();
  }

  Weight weight() {
    return reading.weight().orElse(Weight.ONE);
  }

  /** Returns the polytope, for a command that takes no other set and has no use for a weight. */
  Description polytope() {
    if (!isClosed()) {
      throw new InvalidInputException(
          set().kind() == PolyhedralSet.Kind.FIXED
              ? "this command needs a polytope, but the set has counts and points only at t = 1, since "
                  + set().reason()
              : "this command needs one closed polytope, but the set has a strict inequality, a '!=' or alternatives; count, series, formula, points and volume take such sets");
    }
    return set().polyhedron();
  }
}
