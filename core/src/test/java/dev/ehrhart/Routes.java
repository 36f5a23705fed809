package dev.ehrhart;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** The ways through the library that every result must survive. */
final class Routes {
  private static final Ehrhart ANY = Ehrhart.create();

  private Routes() {}

  static List<Named<Ehrhart>> fast() {
    return List.of(
        Named.of("parallelepipeds", ANY.withMethod("parallelepipeds")),
        Named.of("vertex-cones", ANY.withMethod("vertex-cones")),
        Named.of("simplices", ANY.withBackend("unimodular").withMethod("simplices")));
  }

  static List<Named<Ehrhart>> whole() {
    return fast().subList(0, 2);
  }

  static Stream<Named<Ehrhart>> all() {
    Ehrhart paper =
        ANY.withBackend("bruteforce")
            .withDecomposition(Decomposition.OPEN_FACES)
            .withCoefficientBuilder("symmetric");
    return Stream.concat(
        fast().stream(), Stream.of(Named.of("the paper's", paper.withTriangulator("pulling"))));
  }
}
