package dev.ehrhart.cli.commands;

import dev.ehrhart.api.Description;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Weight;
import dev.ehrhart.formats.Reading;

/**
 * One polytope to work on.
 *
 * @param name the file, with the place in it if it holds several
 * @param index how many results have been written before this one
 * @param alone whether it is the only polytope of the run
 */
record Input(String name, Reading reading, int index, boolean alone) {
  /** Tells whether it is a closed polytope without a weight. */
  boolean isPlain() {
    return isClosed() && reading.weight().isEmpty();
  }

  boolean isClosed() {
    return reading.set().kind() == PolyhedralSet.Kind.CLOSED;
  }

  Weight weight() {
    return reading.weight().orElse(Weight.ONE);
  }

  /** Returns the polytope, for a command that takes no other set and has no use for a weight. */
  Description polytope() {
    if (!isClosed()) {
      throw new InvalidInputException(
          "this command needs one closed polytope, but the set has a strict inequality, a '!=' or alternatives");
    }
    return reading.set().polyhedron();
  }
}
