package dev.ehrhart.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.Decomposition;
import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Points;
import dev.ehrhart.internal.check.RandomPolytopes;
import dev.ehrhart.spi.CoefficientBuilder;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.spi.Triangulator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CombinationsTest {
  private static final Ehrhart DEFAULT = Ehrhart.create();

  static Stream<Points> polytopes() {
    return Stream.concat(
        Stream.of(
                "1 0 0; -1/2 0 0; 0 1 0; 0 -1 0; 0 0 1/2; 0 0 -1",
                "1 0 1/2; 2 0 1/2; 2 1 1/2; 1 2 1/2; 0 1 1/2",
                "1 1 0 0; 1 0 1 0; 1 0 0 1; 0 1 1 0; 0 1 0 1; 0 0 1 1; 0 0 0 0")
            .map(Points::parse),
        IntStream.range(0, 20).mapToObj(index -> RandomPolytopes.at(7, index).polytope()));
  }

  @ParameterizedTest
  @MethodSource("polytopes")
  void everyCombinationGivesTheSameFunction(Points points) {
    EhrhartFunction expected = DEFAULT.of(points);
    combinations()
        .forEach(
            (name, ehrhart) -> {
              EhrhartFunction found = ehrhart.of(points);
              assertThat(found.pieces()).as(name).isEqualTo(expected.pieces());
              assertThat(found.interior().pieces())
                  .as("%s, interior", name)
                  .isEqualTo(expected.interior().pieces());
            });
  }

  private static Map<String, Ehrhart> combinations() {
    Map<String, Ehrhart> all = new LinkedHashMap<>();
    for (String counter : Shipped.names(DeterminedSetCounter.class)) {
      for (String triangulator : Shipped.names(Triangulator.class)) {
        for (String builder : Shipped.names(CoefficientBuilder.class)) {
          for (Decomposition decomposition : Decomposition.values()) {
            all.put(
                String.join(", ", counter, triangulator, builder, decomposition.name()),
                DEFAULT
                    .withBackend(counter)
                    .withTriangulator(triangulator)
                    .withCoefficientBuilder(builder)
                    .withDecomposition(decomposition));
          }
        }
      }
    }
    assertThat(all).hasSize(24);
    return all;
  }
}
