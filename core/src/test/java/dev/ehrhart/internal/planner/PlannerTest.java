package dev.ehrhart.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.internal.providers.Providers;
import dev.ehrhart.internal.wiring.Planners;
import dev.ehrhart.internal.work.Checkpoint;
import dev.ehrhart.internal.work.Execution;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Tally;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The race between rivals, on a question without mathematics. Its answer is the winner's name. */
class PlannerTest {
  private static final long SECOND = (long) Budget.STEPS_PER_SECOND;
  private static final Subject NOTHING = () -> "nothing";

  private record Winner(String noun) implements Question<String> {
    @Override
    public Subject set() {
      return NOTHING;
    }

    @Override
    public List<?> details() {
      return List.of(noun);
    }
  }

  private final AtomicLong spent = new AtomicLong();
  private final List<String> started = new ArrayList<>();

  @Test
  void theCheapestPlanRunsAlone() {
    assertThat(winner(plan("slow", 9, 0), plan("quick", 2, 0), plan("middling", 5, 0)))
        .isEqualTo("quick");
    assertThat(started).containsExactly("quick");
  }

  @Test
  void aRivalThatNeverFinishesPlanningCostsAShareOfTheBest() {
    assertThat(winner((question, offers) -> work(Long.MAX_VALUE), plan("honest", 1000, 0)))
        .isEqualTo("honest");
    assertThat(spent.get()).isBetween(10 * SECOND, 200 * SECOND);
  }

  @Test
  void aRivalThatIsSlowToPlanWinsIfTheOthersAreFarDearer() {
    assertThat(winner(plan("dear", 1e4, 0), after(5 * SECOND, plan("hidden", 1, 0))))
        .isEqualTo("hidden");
    assertThat(spent.get()).isLessThan(4 * 5 * SECOND);
  }

  @Test
  void aResumedPlanGivesItsRivalsNoMoreThanAFreshOne(@TempDir Path folder) {
    Reduction<Winner> endless = (question, offers) -> work(Long.MAX_VALUE);
    Reduction<Winner> saving =
        offer(
            Plans.of("saving", enough -> 1000, runner -> runner.run(new Failing()).keys().get(0)));
    for (int run = 0; run < 2; run++) {
      spent.set(0);
      Execution execution =
          Execution.onThreads(1, null, new Checkpoint(folder.resolve("saved"), Duration.ZERO));
      Planner planner = planner(1e6, execution, endless, saving);
      assertThatThrownBy(() -> planner.answer(new Winner("top"))).hasMessageContaining("power cut");
      assertThat(spent.get()).isLessThan(200 * SECOND);
    }
    assertThat(folder.resolve("saved")).content().containsPattern("job \\w+ 2\\n");
  }

  /** Two of its ten units can be done. */
  private record Failing() implements Job<Integer> {
    @Override
    public String phase() {
      return "failing";
    }

    @Override
    public String fingerprint() {
      return phase();
    }

    @Override
    public Stream<Integer> units() {
      return IntStream.range(0, 10).boxed();
    }

    @Override
    public long estimatedUnits() {
      return 10;
    }

    @Override
    public Tally run(Integer unit) {
      if (unit > 1) {
        throw new InvalidInputException("power cut");
      }
      return Tally.empty().add("units", 1);
    }
  }

  @Test
  void aSoleRivalIsNotStartedAgainAndAgain() {
    assertThat(winner(after(5 * SECOND, plan("sole", 1, 0)))).isEqualTo("sole");
    assertThat(spent.get()).isLessThan(5 * SECOND + SECOND / 20);
  }

  @Test
  void aRivalThatWaitsForALongTurnGetsItBesideAnEndlessOne() {
    Reduction<Winner> patient =
        (question, offers) -> {
          if (Budget.left() < SECOND) {
            throw Budget.postponed();
          }
          plan("patient", 1, 0).offer(question, offers);
        };
    assertThat(winner((question, offers) -> work(Long.MAX_VALUE), patient)).isEqualTo("patient");
    assertThat(spent.get()).isLessThan(10 * SECOND);
  }

  @Test
  void planningEndsAtTheLimitOnWork() {
    assertThatThrownBy(
            () -> planner(20, (question, offers) -> work(Long.MAX_VALUE)).answer(new Winner("top")))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("limit of 20 s");
  }

  @Test
  void aPlanThatOverrunsYieldsToTheNext() {
    assertThat(winner(plan("boastful", 0.001, Long.MAX_VALUE), plan("honest", 30, 0)))
        .isEqualTo("honest");
    assertThat(spent.get()).isLessThan(2 * 30 * SECOND);
  }

  @Test
  void aPlanThatOverrunsGoesOnIfTheNextIsStillDearer() {
    assertThat(winner(plan("hopeful", 1, 50 * SECOND), plan("dear", 1000, 0))).isEqualTo("hopeful");
    assertThat(started).containsExactly("hopeful");
  }

  @Test
  void aPlanThatFillsTheHeapYieldsAndIsReportedIfNoneIsLeft() {
    Reduction<Winner> greedy =
        offer(
            Plans.of(
                "greedy",
                enough -> 1,
                runner -> {
                  throw new OutOfMemoryError("planted");
                }));
    assertThat(winner(greedy, plan("lean", 5, 0))).isEqualTo("lean");
    assertThatThrownBy(() -> winner(greedy, plan("hopeless", 1e9, 0))).hasMessage("planted");
  }

  @Test
  void memoryHasAPrice() {
    assertThat(
            winner(
                offer(Plans.of("large", enough -> 1, () -> 1e10, runner -> "large")),
                plan("lean", 5, 0)))
        .isEqualTo("lean");
  }

  @Test
  void aPlanWithoutAnEstimateLosesToAnyAffordableOneAndIsNeverRefused() {
    assertThat(winner(plan("silent", Double.NaN, 0), plan("dear", 1e5, 0))).isEqualTo("dear");
    assertThat(winner(plan("hopeless", 1e9, 0), plan("silent", Double.NaN, 0))).isEqualTo("silent");
  }

  @Test
  void aRouteCostsWhatItsPartsCostTogether() {
    Reduction<Winner> halves =
        (question, offers) -> {
          if (question.noun.equals("top")) {
            offers.add(
                question,
                Route.viaAll(
                    "halves",
                    List.of(new Winner("left"), new Winner("right")),
                    0,
                    parts -> String.join("+", parts)));
          }
        };
    assertThat(winner(halves, priced(7, 3))).isEqualTo("left+right");
    assertThat(winner(halves, priced(5, 3))).isEqualTo("top");
    assertThat(planner(1e6, halves, priced(7, 3)).outline(new Winner("top")).lines())
        .containsExactly("top: halves", "  left: direct, about 3 s", "  right: direct, about 3 s");
  }

  @Test
  void laterPartsArePlannedOnlyIfTheFirstLeaveTheRouteAChance() {
    List<String> opened = new ArrayList<>();
    Reduction<Winner> halves =
        (asked, offers) -> {
          opened.add(asked.noun);
          if (asked.noun.equals("top")) {
            List<Winner> parts = List.of(new Winner("left"), new Winner("right"));
            offers.add(asked, Route.viaAll("halves", parts, 0, all -> String.join("+", all)));
          }
        };
    assertThat(winner(priced(2, 3), halves)).isEqualTo("top");
    assertThat(opened).containsExactly("top", "left");
    Reduction<Winner> failing =
        (asked, offers) ->
            offer(
                    Plans.of(
                        "greedy",
                        enough -> asked.noun.equals("top") ? 2 : 3,
                        runner -> {
                          if (asked.noun.equals("top")) {
                            throw new OutOfMemoryError("planted");
                          }
                          return asked.noun;
                        }))
                .offer(asked, offers);
    assertThat(winner(failing, halves)).isEqualTo("left+right");
  }

  @Test
  void equalQuestionsAreAnsweredOnce() {
    Reduction<Winner> twice =
        (asked, offers) -> {
          if (asked.noun.equals("top")) {
            offers.add(
                asked,
                Route.viaAll(
                    "twice",
                    List.of(new Winner("part"), new Winner("part")),
                    0,
                    parts -> String.join("+", parts)));
          } else {
            plan("once", 1, 0).offer(asked, offers);
          }
        };
    assertThat(winner(twice)).isEqualTo("once+once");
    assertThat(started).containsExactly("once");
  }

  private static Reduction<Winner> priced(double top, double part) {
    return (asked, offers) -> {
      offers.add(
          asked,
          Route.plan(
              null,
              Plans.of(
                  "direct",
                  enough -> asked.noun.equals("top") ? top : part,
                  runner -> asked.noun)));
    };
  }

  private Reduction<Winner> plan(String name, double estimate, long steps) {
    return offer(
        Plans.of(
            name,
            enough -> estimate,
            runner -> {
              started.add(name);
              work(steps);
              return name;
            }));
  }

  private Reduction<Winner> after(long steps, Reduction<Winner> then) {
    return (question, offers) -> {
      work(steps);
      then.offer(question, offers);
    };
  }

  private static Reduction<Winner> offer(Plan<String> plan) {
    return (question, offers) -> offers.add(question, Route.plan(null, plan));
  }

  private void work(long steps) {
    long lot = SECOND / 1000;
    for (long done = 0; done < steps; done += lot) {
      spent.addAndGet(lot);
      Budget.spend(lot);
    }
  }

  @SafeVarargs
  private static String winner(Reduction<Winner>... reductions) {
    return planner(1e6, reductions).answer(new Winner("top"));
  }

  @SafeVarargs
  private static Planner planner(double maxSeconds, Reduction<Winner>... reductions) {
    return planner(maxSeconds, Execution.onThreads(2, null, null), reductions);
  }

  @SafeVarargs
  private static Planner planner(
      double maxSeconds, Execution execution, Reduction<Winner>... reductions) {
    Planners catalogue = new Planners();
    for (Reduction<Winner> reduction : reductions) {
      catalogue.with(Winner.class, reduction);
    }
    return new Planner(
        catalogue,
        Planners.choices(Providers.discover(), null, null),
        new Limits(1, maxSeconds),
        execution);
  }
}
