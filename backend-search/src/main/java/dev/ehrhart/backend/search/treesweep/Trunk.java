package dev.ehrhart.backend.search.treesweep;

import dev.ehrhart.backend.search.costs.CostModel;
import dev.ehrhart.backend.search.layers.Passage;
import dev.ehrhart.backend.search.layers.Space;
import dev.ehrhart.backend.search.layers.StateLayer;
import dev.ehrhart.backend.search.stages.Automaton;
import dev.ehrhart.backend.search.stages.Stage;
import dev.ehrhart.spi.Workers;
import org.jspecify.annotations.Nullable;

/** Sweeps down the heaviest branches layer by layer, and keeps only the latest. */
final class Trunk {
  // The layers and the tables of the branches each get this share of the heap.
  private static final int SHARES_OF_THE_HEAP = 3;

  // Layers that hardly merge are given up at this size, if far larger ones lie ahead.
  private static final long STATES_WORTH_A_SEARCH = 1 << 16;
  private static final double LEAST_MERGING = 1.25;

  /** The stage after the layer, unless that is the last. */
  @Nullable Stage stage;

  StateLayer layer;

  private final Automaton automaton;

  Trunk(Automaton automaton) {
    this.automaton = automaton;
    stage = automaton.stage(0);
    layer = StateLayer.first(automaton.words);
  }

  /** Returns the words of memory for each of some threads. */
  static long words(int threads) {
    return Runtime.getRuntime().maxMemory() / Long.BYTES / SHARES_OF_THE_HEAP / threads;
  }

  /**
   * Goes on to the end, or to a layer whose successors do not fit in the memory.
   *
   * @param isTooWide whether to stop early if layers save nothing beside a search
   */
  void advance(boolean isTooWide) {
    Passage passage = new Passage(words(1));
    for (int done = 0; stage != null && layer.states() > 0; done++) {
      if (layer.states() > CostModel.STATES_WORTH_A_REPORT) {
        Workers.current().progress(TreeSweep.METHOD, done, automaton.size());
      }
      long before = passage.records;
      StateLayer earlier = layer;
      try {
        layer = passage.through(new TrunkMove(automaton, stage, new Space(words(1))), earlier);
      } catch (Space.Full full) {
        return;
      }
      passage.overwrite(earlier);
      stage = automaton.trunk(stage);
      if (isTooWide
          && layer.states() > STATES_WORTH_A_SEARCH
          && (double) (passage.records - before) < LEAST_MERGING * (double) layer.states()) {
        return;
      }
    }
    stage = null;
  }
}
