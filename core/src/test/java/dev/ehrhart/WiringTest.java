package dev.ehrhart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.ProviderFailedException;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.Triangulator;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  /** A counter that only Guice can make, and that gives the same count for everything. */
  record Constant(BigInteger count) implements DirectCounter {
    @Inject
    Constant {}

    @Override
    public String name() {
      return "constant";
    }

    @Override
    public List<Plan<List<BigInteger>>> counts(
        Description polytope, List<Rational> closed, List<Rational> interior) {
      return List.of(Plans.of("guess", enough -> 0, runner -> List.of(count)));
    }
  }

  @Test
  void guiceAddsADirectCounter() {
    Module application =
        binder -> {
          binder.bind(BigInteger.class).toInstance(BigInteger.valueOf(77));
          Multibinder.newSetBinder(binder, DirectCounter.class).addBinding().to(Constant.class);
        };
    Ehrhart ehrhart =
        Guice.createInjector(new EhrhartModule(), application).getInstance(Ehrhart.class);
    assertThat(ehrhart.providers()).map(ProviderStatus::name).contains("constant", "search");
    assertThat(ehrhart.withBackend("constant").of(TRIANGLE).at(1)).isEqualTo(77);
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

  /** Fails in one of the two steps before a run, and comes first by its name. */
  private record Broken(boolean onListing) implements PolytopeCounter {
    @Override
    public String name() {
      return "broken";
    }

    @Override
    public List<Plan<List<BigInteger>>> values(Polytope polytope, List<Rational> dilations) {
      if (onListing) {
        throw new UnsupportedOperationException("no plans");
      }
      return List.of(
          Plans.of(
              "guess",
              enough -> {
                throw new UnsupportedOperationException("no estimate");
              },
              runner -> List.of()));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBackendThatCannotPlanLeavesTheOthersWorking(boolean onListing) {
    Ehrhart ehrhart = Ehrhart.create().withProvider(new Broken(onListing));
    assertThat(ehrhart.of(TRIANGLE).at(1)).isEqualTo(10);
    assertThatThrownBy(() -> ehrhart.withBackend("broken").of(TRIANGLE).at(1))
        .isInstanceOf(ProviderFailedException.class)
        .hasMessageContaining("'broken'");
  }

  /** Answers just one of the three questions, by asking the default backend. */
  private record Specialist(String name) implements PolytopeCounter {
    @Override
    public List<Plan<List<BigInteger>>> values(Polytope polytope, List<Rational> dilations) {
      return plans("values", polytope, function -> function.at(dilations));
    }

    @Override
    public List<Plan<StepFunction>> levels(Polytope polytope) {
      return plans("levels", polytope, EhrhartFunction::levels);
    }

    @Override
    public List<Plan<StepPolynomial>> formula(Polytope polytope) {
      return plans("formula", polytope, EhrhartFunction::formula);
    }

    private <R> List<Plan<R>> plans(
        String question, Polytope polytope, Function<EhrhartFunction, R> answer) {
      return name.equals(question)
          ? List.of(
              Plans.of(
                  question,
                  enough -> 1,
                  runner -> answer.apply(Ehrhart.create().of(polytope.description()))))
          : List.of();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"values", "levels", "formula"})
  void anyOneQuestionGivesValuesAndPieces(String question) {
    Ehrhart ehrhart = Ehrhart.create().withProvider(new Specialist(question)).withBackend(question);
    assertThat(ehrhart.of(TRIANGLE).at(2)).isEqualTo(28);
    assertThat(ehrhart.of(TRIANGLE).pieces())
        .isEqualTo(Ehrhart.create().withBackend("bruteforce").of(TRIANGLE).pieces());
  }

  @Test
  void aWrongNameListsTheRightOnes() {
    assertThatThrownBy(() -> Ehrhart.create().withBackend("fast").of(TRIANGLE))
        .isInstanceOf(BackendUnavailableException.class)
        .hasMessageContaining("bruteforce, plain, search, unimodular, volume");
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
