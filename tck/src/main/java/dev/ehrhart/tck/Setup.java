package dev.ehrhart.tck;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.check.Tabulation;
import dev.ehrhart.tck.reference.Reference;
import java.util.function.Function;

/**
 * The library, set up to use the provider under test in one way.
 *
 * @param direct whether it computes the interior from D̄, and not by reciprocity
 * @param describe how the provider is given a polytope
 */
record Setup(String name, Ehrhart ehrhart, boolean direct, Function<Points, Description> describe) {
  Setup(String name, Ehrhart ehrhart, boolean direct) {
    this(name, ehrhart, direct, points -> points);
  }

  EhrhartFunction function(Points points) {
    return ehrhart.of(describe.apply(points));
  }

  Tabulation closed(Points points) {
    return Tabulation.of(function(points));
  }

  Tabulation interior(Points points) {
    return Tabulation.of(function(points).interior());
  }

  /** Returns an interior that reciprocity had no part in, so that it can be checked. */
  Tabulation independentInterior(Points points) {
    return direct ? interior(points) : Reference.table(points, Region.INTERIOR);
  }

  Setup withMaxEstimatedSeconds(double seconds) {
    return new Setup(name, ehrhart.withMaxEstimatedSeconds(seconds), direct, describe);
  }
}
