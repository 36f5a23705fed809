package dev.ehrhart.tck;

import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.check.Claim;
import dev.ehrhart.internal.check.Tabulation;
import dev.ehrhart.tck.reference.Reference;
import java.util.List;

/** The right function of a variant of a polytope: t ↦ L(factor·t), with L from a plain count. */
record Expected(Tabulation table, Rational factor) implements Claim {
  static Expected of(Points points, Variant variant, Region region) {
    return new Expected(Reference.table(points, region), variant.factor());
  }

  /** Fails unless a claim has the right value wherever it has one. */
  void require(String who, Claim found) {
    if (factor.equals(Rational.ONE) && table.equals(found)) {
      return;
    }
    String set = table.region() == Region.CLOSED ? "P" : "interior";
    Claim.firstDifference(found, this)
        .ifPresent(
            t ->
                Property.requireEqual(
                    () -> who + " gave a wrong value: L(" + set + ", " + t + ")",
                    found.at(t),
                    at(t)));
  }

  @Override
  public boolean covers(Rational t) {
    return true;
  }

  @Override
  public Rational at(Rational t) {
    return table.at(t.multiply(factor));
  }

  @Override
  public List<Rational> breakpoints() {
    return table.breakpoints().stream().map(t -> t.divide(factor)).toList();
  }
}
