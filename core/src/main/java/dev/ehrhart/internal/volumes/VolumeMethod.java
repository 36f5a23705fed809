package dev.ehrhart.internal.volumes;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.faces.FaceOrbits;
import dev.ehrhart.internal.geometry.Flattening;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.triangulation.DeterminantJob;
import dev.ehrhart.spi.Runner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The methods for a volume, each on its own, so that they can be compared. */
public enum VolumeMethod {
  TRIANGULATION("triangulation"),
  LAWRENCE("Lawrence's formula"),
  RESIDUES("iterated residues"),
  DESCENT("descent"),
  ORBIT_DESCENT("symmetric descent"),
  ORBIT_PYRAMIDS("pyramids over orbits"),
  LINEAR_PRODUCT("linear product"),
  FREE_SUM("free sum");

  private final String title;

  VolumeMethod(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /**
   * Returns the relative volume, whatever that costs. There is none if the dimension is below 1, or
   * if the polytope lacks the repeated columns, the product or the sum that the method needs.
   * Factors and summands are triangulated.
   */
  public Optional<Rational> volume(RationalPolytope set, Runner runner) {
    if (set.span().dimension() < 1) {
      return Optional.empty();
    }
    return switch (this) {
      case TRIANGULATION ->
          inFullDimension(
              set,
              image ->
                  DeterminantJob.of(new PlacingTree(image.rays(), List.of()), image.period())
                      .volume(runner));
      case DESCENT -> inFullDimension(set, image -> new Descent(image, Integer.MAX_VALUE).volume());
      case ORBIT_DESCENT -> inFullDimension(set, image -> new Descent(image, 1).volume());
      case ORBIT_PYRAMIDS ->
          inFullDimension(
              set,
              image ->
                  new OrbitPyramids(image, FaceOrbits.ofVertices(image.rays(), false)).run(runner));
      case LAWRENCE -> Optional.of(new LawrenceFormula(facets(set), null).run(runner));
      case RESIDUES -> JeffreyKirwan.of(facets(set)).map(plan -> plan.run(runner));
      case LINEAR_PRODUCT -> LinearProduct.of(facets(set)).map(split -> volume(split, runner));
      case FREE_SUM -> FreeSum.of(set).map(split -> volume(split, runner));
    };
  }

  private static Optional<Rational> inFullDimension(
      RationalPolytope set, Function<RationalPolytope, Rational> volume) {
    Flattening flat = set.flattening();
    return Optional.of(
        volume.apply(flat.image()).multiply(flat.scale().pow(flat.image().dimension())));
  }

  private static Rational volume(Split split, Runner runner) {
    return split.volume(
        split.parts().stream()
            .map(part -> TRIANGULATION.volume(part, runner).orElseThrow())
            .toList());
  }

  private static FacetForms facets(RationalPolytope set) {
    if (set.description() instanceof Constraints) {
      return new FacetForms(set);
    }
    List<Constraint> rows = new ArrayList<>(set.equations());
    rows.addAll(set.facets());
    return new FacetForms(RationalPolytope.of(Constraints.of(set.ambientDimension(), rows)));
  }
}
