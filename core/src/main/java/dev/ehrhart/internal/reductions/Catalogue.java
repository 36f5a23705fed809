package dev.ehrhart.internal.reductions;

import dev.ehrhart.internal.faces.SymmetricFan;
import dev.ehrhart.internal.generating.GeneratingReductions;
import dev.ehrhart.internal.parameters.MovingCones;
import dev.ehrhart.internal.planner.LastResort;
import dev.ehrhart.internal.planner.Limits;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.sets.SetReductions;
import dev.ehrhart.internal.top.CoefficientReductions;
import dev.ehrhart.internal.volumes.VolumeReductions;
import dev.ehrhart.internal.weights.WeightReductions;
import dev.ehrhart.internal.work.Workshop;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.PolytopeCounter;
import java.util.ArrayList;
import java.util.List;

/** Lists the reductions, the likeliest first. A new one needs one line here. */
public final class Catalogue {
  // Loading and planning the direct counters takes a cold JVM about a tenth of this.
  private static final double WORTH_A_SEARCH_SECONDS = 0.5;

  private Catalogue() {}

  /** Returns a planner that follows the user's choices. */
  public static Planner planner(Choices choices, Limits limits, Workshop workshop) {
    // A forced method sees the whole polytope, so that it can be checked and timed.
    boolean shortcuts = choices.method().isEmpty();
    boolean direct = !choices.forcesSimplices() && !choices.directCounters().isEmpty();
    List<Reduction> all = reductions(choices, shortcuts, direct);
    // It would bypass a chosen backend.
    if (shortcuts && direct && !choices.wholeCounters().isEmpty()) {
      all.add(0, new BrionVergne());
    }
    if (shortcuts) {
      all.add(new ProductPoints());
      all.add(new SymmetricFan());
    }
    for (DirectCounter counter : choices.directCounters()) {
      all.add(new DirectPoints(counter, choices));
    }
    if (shortcuts && direct) {
      all.add(new PointsByFacets());
    }

    all.add(new SetReductions());
    all.add(new MovingCones(choices));
    all.addAll(VolumeReductions.of(choices));
    all.addAll(WeightReductions.of(choices));
    all.addAll(CoefficientReductions.of(choices));
    all.add(new GeneratingReductions(choices));
    all.add(new Bisection(() -> planner(choices, limits, workshop), shortcuts && direct));
    return new Planner(all, () -> reductions(choices, false, false), limits, workshop);
  }

  private static List<Reduction> reductions(Choices choices, boolean shortcuts, boolean direct) {
    boolean whole = !choices.forcesSimplices() && !choices.wholeCounters().isEmpty();
    List<Reduction> all = new ArrayList<>();
    all.add(new ValuesFromLevels());
    all.add(new VolumeFromValues());
    if (shortcuts) {
      all.add(new Products());
      all.add(new Presolve());
      all.add(new SimplexByFacets());
    }
    all.add(new EmptyPolytope());
    all.add(new DimensionFromBounds());
    all.add(new Hull());
    all.add(new WithoutVertices());
    all.add(new SeriesFromValues());
    if (direct) {
      all.add(new GridFromRows());
      all.add(new ChangesFromRows());
      all.add(new LastResort(WORTH_A_SEARCH_SECONDS, new SeriesFromPeriod()));
      all.add(new LastResort(WORTH_A_SEARCH_SECONDS, new SeriesFromWindow()));
    }
    if (whole || direct) {
      all.add(new Reciprocity());
    }
    if (whole || direct || shortcuts) {
      all.add(new LevelsFromValues(shortcuts));
    }
    all.add(new FullDimension(whole));
    all.add(new SmallDilations());
    all.add(new VolumeFromFacets());
    all.add(new VolumeFromSimplices());
    for (PolytopeCounter counter : choices.wholeCounters()) {
      all.add(new WholeCounter(counter, choices));
    }
    if (direct) {
      all.add(new LastResort(WORTH_A_SEARCH_SECONDS, new ValuesFromCounts()));
      all.add(new LastResort(WORTH_A_SEARCH_SECONDS, new ValuesFromWindow()));
      for (DirectCounter counter : choices.directCounters()) {
        all.add(new DirectBackend(counter, choices));
      }
    }
    all.add(new LastResort(WORTH_A_SEARCH_SECONDS, new LongPeriod()));
    all.add(new SimplexPipeline(choices));
    return all;
  }
}
