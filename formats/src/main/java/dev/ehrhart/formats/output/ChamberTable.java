package dev.ehrhart.formats.output;

import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.ParametricSum;
import dev.ehrhart.api.StepExpression;
import dev.ehrhart.api.Weight;
import java.util.List;

/**
 * What the notations write of a sum with parameters.
 *
 * @param integer whether the chambers hold only for integer parameters
 * @param weighted whether values may be fractions
 */
record ChamberTable(
    List<String> parameters,
    List<Chamber> chambers,
    boolean integer,
    boolean weighted,
    boolean integrated) {
  static ChamberTable of(ParametricSum sum, boolean integer) {
    return new ChamberTable(
        sum.set().parameters(),
        integer ? sum.integerChambers() : sum.chambers(),
        integer,
        !sum.weight().equals(Weight.ONE),
        false);
  }

  static ChamberTable ofVolumes(ParametricSum sum) {
    return new ChamberTable(
        sum.set().parameters(),
        sum.volumeChambers(),
        false,
        !sum.weight().equals(Weight.ONE),
        true);
  }

  /**
   * Tells whether a chamber is unbounded, but has lattice points only for some of its parameters.
   */
  static boolean isMixed(Chamber chamber) {
    return chamber.witness().kind() != StepExpression.Kind.CONSTANT;
  }

  /** Writes the value of a chamber as text. */
  static String text(Chamber chamber, Infix infix) {
    return isMixed(chamber)
        ? infix.formula(chamber.finitePart())
            + " if "
            + infix.formula(chamber.witness())
            + " = 0, else unbounded"
        : chamber.formula().map(infix::formula).orElse("unbounded");
  }

  /** Returns what the values are called. */
  String noun() {
    return integrated ? (weighted ? "integral" : "volume") : weighted ? "sum" : "count";
  }
}
