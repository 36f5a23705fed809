package dev.ehrhart.formats.output;

import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.ParametricSum;
import dev.ehrhart.api.Weight;
import java.util.List;

/**
 * What the notations write of a sum with parameters.
 *
 * @param integer whether the chambers hold only for integer parameters
 * @param weighted whether values may be fractions
 */
record ChamberTable(
    List<String> parameters, List<Chamber> chambers, boolean integer, boolean weighted) {
  static ChamberTable of(ParametricSum sum, boolean integer) {
    return new ChamberTable(
        sum.set().parameters(),
        integer ? sum.integerChambers() : sum.chambers(),
        integer,
        !sum.weight().equals(Weight.ONE));
  }

  /** Returns what the values are called. */
  String noun() {
    return weighted ? "sum" : "count";
  }
}
