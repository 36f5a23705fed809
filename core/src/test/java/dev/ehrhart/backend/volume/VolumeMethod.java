package dev.ehrhart.backend.volume;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.algebra.faces.FaceOrbits;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.check.VolumeLaw;
import dev.ehrhart.internal.subjects.polytopes.Flattening;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.triangulation.PlainVolumes;
import dev.ehrhart.spi.Runner;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The ways to a volume, each on its own. */
enum VolumeMethod {
  TRIANGULATION("triangulation"),
  LAWRENCE("Lawrence's formula"),
  LAWRENCE_TWO_PASS("Lawrence's formula in two passes"),
  RESIDUES("iterated residues"),
  FANS("fans"),
  DESCENT("descent"),
  ORBIT_DESCENT("symmetric descent"),
  ORBIT_PYRAMIDS("pyramids over orbits"),
  LINEAR_PRODUCT("linear product"),
  FREE_SUM("free sum");

  private final String title;

  VolumeMethod(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  /** Returns the relative volume, if the way applies. Those with symmetry take any group. */
  Optional<Rational> volume(RationalPolytope set, Runner runner) {
    if (set.span().dimension() < 1) {
      return Optional.empty();
    }
    return switch (this) {
      case DESCENT -> inFullDimension(set, image -> new Descent(image, Integer.MAX_VALUE).volume());
      case ORBIT_DESCENT -> inFullDimension(set, image -> new Descent(image, 1).volume());
      case ORBIT_PYRAMIDS ->
          inFullDimension(
              set,
              image ->
                  new OrbitPyramids(image, FaceOrbits.ofVertices(image.rays(), false)).run(runner));
      default ->
          VolumeLaw.ways(
                  List.of(new PlainVolumes(), new VolumeBackend()),
                  Ehrhart.create().withMethod("triangulation"),
                  set.description())
              .getOrDefault(title, none -> Optional.empty())
              .apply(runner);
    };
  }

  private static Optional<Rational> inFullDimension(
      RationalPolytope set, Function<RationalPolytope, Rational> volume) {
    Flattening flat = set.flattening();
    return Optional.of(
        volume.apply(flat.image()).multiply(flat.scale().pow(flat.image().dimension())));
  }
}
