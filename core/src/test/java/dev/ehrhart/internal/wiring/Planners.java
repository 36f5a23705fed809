package dev.ehrhart.internal.wiring;

import dev.ehrhart.internal.planner.Catalogue;
import dev.ehrhart.internal.planner.Limits;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.providers.Choices;
import dev.ehrhart.internal.providers.Providers;
import dev.ehrhart.internal.work.Execution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Planners for tests, with the whole catalogue or with a few reductions. */
public final class Planners implements Catalogue {
  public static final Limits LIMITS = new Limits(1_000_000, 1e6);

  private final List<Function<Question<?>, Optional<Candidate<?>>>> reductions = new ArrayList<>();

  public static Choices choices(Providers providers, String backend, String method) {
    return Choices.resolve(providers, new Choices.Wishes(backend, method, null, null, null));
  }

  public static Planner whole(Execution execution) {
    Choices choices = choices(Providers.discover(), null, null);
    return new Planner(new Reductions(choices), choices, LIMITS, execution);
  }

  public <Q extends Question<?>> Planners with(Class<Q> kind, Reduction<? super Q> reduction) {
    reductions.add(
        question ->
            Optional.of(question)
                .filter(kind::isInstance)
                .map(asked -> new Candidate<>(kind.cast(asked), 0, reduction)));
    return this;
  }

  /** Returns a planner that has only the reductions that were added, and one backend. */
  public Planner on(String backend) {
    return new Planner(
        this,
        choices(Providers.discover(), backend, null),
        LIMITS,
        Execution.onThreads(1, null, null));
  }

  @Override
  public List<Candidate<?>> of(Question<?> question) {
    return reductions.stream().flatMap(reduction -> reduction.apply(question).stream()).toList();
  }
}
