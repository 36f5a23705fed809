package dev.ehrhart.internal.pipeline;

import dev.ehrhart.Decomposition;
import dev.ehrhart.algebra.jobs.Digest;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.spi.Triangulator;
import java.util.Map;

/**
 * What a checkpoint of version 1 relies on in the simplex pipeline: that the library's
 * triangulators still give the simplices of the first release, in the same order. Those of a plugin
 * do by its contract. If a change breaks a digest, such checkpoints start afresh, and the tests say
 * so.
 */
final class SimplicesOfVersionOne {
  private static final Map<String, String> DIGESTS =
      Map.of(
          "placing",
          "990fc30f209cf31ad431c98d1848b3125fc4b39ca17d8cd1a3dfe56a09e8ecee",
          "pulling",
          "9e77c2dd8bb29e792dd297e6b111517c488577084aa8c6115a2cb17fb5ddd4cc");
  private static final String SAMPLE =
      "0 0 0; 3 0 0; 0 3 0; 0 0 3; 3 3 0; 3 0 3; 0 3 3; 3 3 3; 1 2 4; -1 1 1; 2 -1 1";

  private SimplicesOfVersionOne() {}

  static boolean agree(Triangulator triangulator) {
    String expected = DIGESTS.get(triangulator.name());
    return expected == null || expected.equals(digest(triangulator));
  }

  private static String digest(Triangulator triangulator) {
    Digest digest = new Digest();
    RationalPolytope sample = RationalPolytope.of(Points.parse(SAMPLE));
    for (Decomposition decomposition : Decomposition.values()) {
      new Simplices(sample, Region.CLOSED, triangulator, decomposition)
          .stream().forEach(simplex -> digest.add(simplex.toString()));
    }
    return digest.hex();
  }
}
