package dev.ehrhart.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.check.RandomPolytopes;
import dev.ehrhart.internal.function.LazyFunction;
import dev.ehrhart.internal.planner.Catalogue;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.providers.Choices;
import dev.ehrhart.internal.providers.Providers;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.work.Execution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The order of the catalogue decides no answer. */
class CatalogueOrderTest {
  private static final List<Rational> DILATIONS = Point.parse("0 1 7/2 -3").coordinates();

  @Test
  void aShuffledCatalogueGivesWhatASearchOfTheBoxGives() {
    Random random = new Random(1);
    Choices choices = Planners.choices(Providers.discover(), null, null);
    Catalogue shuffled =
        question -> {
          List<Catalogue.Candidate<?>> candidates =
              new ArrayList<>(new Reductions(choices).of(question));
          Collections.shuffle(candidates, random);
          candidates.replaceAll(CatalogueOrderTest::atAGlance);
          return candidates;
        };
    Planner planner =
        new Planner(shuffled, choices, Planners.LIMITS, Execution.onThreads(1, null, null));
    for (int i = 0; i < 30; i++) {
      Points points = RandomPolytopes.at(1, i).polytope();
      EhrhartFunction plain = Ehrhart.create().withBackend("bruteforce").of(points);
      EhrhartFunction found = LazyFunction.of(RationalPolytope.of(points), planner.fresh());
      assertThat(found.at(DILATIONS)).as("%s", points).isEqualTo(plain.at(DILATIONS));
      assertThat(found.interior().at(DILATIONS))
          .as("%s", points)
          .isEqualTo(plain.interior().at(DILATIONS));
      assertThat(found.volume()).as("%s", points).isEqualTo(plain.volume());
    }
  }

  private static <Q extends Question<?>> Catalogue.Candidate<Q> atAGlance(
      Catalogue.Candidate<Q> candidate) {
    return new Catalogue.Candidate<>(candidate.question(), 0, candidate.reduction());
  }
}
