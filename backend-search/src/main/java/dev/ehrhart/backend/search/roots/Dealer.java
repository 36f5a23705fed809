package dev.ehrhart.backend.search.roots;

import dev.ehrhart.api.CancelledException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Sorts the beginnings of necklaces by their states, and hands over each unit once it is full. */
final class Dealer {
  /**
   * A shorter loop is hardly vectorised. So few beginnings grow by one residue, to join those of
   * other states.
   */
  static final int FEWEST_LANES = 48;

  private final List<Pass> passes;
  // By length and then by state.
  private final NavigableMap<Integer, Map<List<Integer>, List<int[]>>> open = new TreeMap<>();
  private final Deque<RootsJob.Unit> full = new ArrayDeque<>();
  private int number = -1;
  private int[] residues = {};
  private boolean hasMore;

  Dealer(List<Pass> passes) {
    this.passes = passes;
  }

  Optional<RootsJob.Unit> next() {
    while (full.isEmpty()) {
      CancelledException.throwIfInterrupted();
      if (hasMore) {
        add(residues.clone());
        hasMore = Necklaces.advance(residues, passes.get(number).order());
      } else if (!open.isEmpty()) {
        closeOne(open.firstEntry().getValue());
      } else if (++number < passes.size()) {
        residues = new int[passes.get(number).known()];
        hasMore = true;
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(full.remove());
  }

  private void add(int[] beginning) {
    List<Integer> state =
        beginning.length == passes.get(number).length() ? List.of() : Necklaces.state(beginning);
    Map<List<Integer>, List<int[]>> states =
        open.computeIfAbsent(beginning.length, absent -> new LinkedHashMap<>());
    List<int[]> lanes = states.computeIfAbsent(state, absent -> new ArrayList<>());
    lanes.add(beginning);
    if (lanes.size() == Pass.WIDTH) {
      states.remove(state);
      full.add(new RootsJob.Unit(number, lanes.toArray(new int[0][])));
    }
  }

  private void closeOne(Map<List<Integer>, List<int[]>> shortest) {
    if (shortest.isEmpty()) {
      open.pollFirstEntry();
      return;
    }
    Pass pass = passes.get(number);
    List<int[]> lanes =
        Objects.requireNonNull(shortest.remove(shortest.keySet().iterator().next()));
    int known = lanes.get(0).length;
    if (lanes.size() >= FEWEST_LANES || known == pass.length()) {
      full.add(new RootsJob.Unit(number, lanes.toArray(new int[0][])));
      return;
    }
    for (int[] beginning : lanes) {
      for (int next = Necklaces.highest(beginning, known, pass.order());
          next >= beginning[known - 1];
          next--) {
        int[] longer = Arrays.copyOf(beginning, known + 1);
        longer[known] = next;
        add(longer);
      }
    }
  }
}
