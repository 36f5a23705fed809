package dev.ehrhart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.ProviderFailedException;
import dev.ehrhart.spi.Triangulator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WiringTest {
  private static final Points TRIANGLE = Points.parse("0 0; 3 0; 0 3");

  /** A triangulator that only Guice can make. */
  static final class Injected implements Triangulator {
    private final String name;

    @Inject
    Injected(String name) {
      this.name = name;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public Stream<List<Integer>> triangulate(List<Point> vectors) {
      return Stream.of(IntStream.range(0, vectors.size()).boxed().toList());
    }
  }

  @Test
  void guiceAddsItsProvidersToTheDiscoveredOnes() {
    Module application =
        binder -> {
          binder.bind(String.class).toInstance("whole");
          Multibinder.newSetBinder(binder, Triangulator.class).addBinding().to(Injected.class);
        };
    Ehrhart ehrhart =
        Guice.createInjector(new EhrhartModule(), application).getInstance(Ehrhart.class);
    assertThat(ehrhart.providers())
        .map(ProviderStatus::name)
        .contains("whole", "placing", "pulling", "binomial", "symmetric", "unimodular");
    assertThat(ehrhart.withTriangulator("whole").of(TRIANGLE).at(1)).isEqualTo(10);
  }

  @Test
  void aBrokenProviderIsNamed() {
    EhrhartFunction square =
        Ehrhart.create()
            .withProvider(new Injected("whole"))
            .withTriangulator("whole")
            .of(Shapes.crossPolytope(2));
    assertThatThrownBy(square::pieces)
        .isInstanceOf(ProviderFailedException.class)
        .hasMessageContaining("'whole'")
        .hasMessageContaining("not a simplex");
  }

  @Test
  void aWrongNameListsTheRightOnes() {
    assertThatThrownBy(() -> Ehrhart.create().withBackend("fast").of(TRIANGLE))
        .isInstanceOf(BackendUnavailableException.class)
        .hasMessageContaining("bruteforce, unimodular");
    assertThatThrownBy(() -> Ehrhart.create().withMethod("magic").of(TRIANGLE).at(1))
        .isInstanceOf(BackendUnavailableException.class)
        .hasMessageContaining("vertex-cones");
  }

  @Test
  void theCheaperMethodIsChosen() {
    assertThat(Ehrhart.create().of(Shapes.birkhoff(5)).method())
        .isEqualTo("unimodular (vertex-cones)");
    assertThat(Ehrhart.create().of(Shapes.random(1, 24, 8, 1)).method())
        .isEqualTo("unimodular (parallelepipeds)");
  }
}
