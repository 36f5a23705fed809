package dev.ehrhart.backend.search.sweep;

import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.backend.search.costs.CostModel;
import dev.ehrhart.spi.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the order for one count by starting on it in several.
 *
 * <p>Bounds miss most of what makes an order good, such as symmetry and the states that cannot be
 * reached. So one count goes on until its layers have grown far beyond another's, and a further
 * order is looked for once that costs little beside the leader. The work of the winner is kept.
 */
final class OrderTrial {
  // The leader stays until it promises so many times the work of another.
  private static final double LEAD = 4;

  // Layers that cost less than this share of a further order come first, and may make it needless.
  private static final double FIRST_LAYERS_SHARE = 1.0 / 8;

  private final Matrix matrix;
  private final Matrix.Box box;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<List<Integer>> tried = new HashSet<>();
  private final Deque<Proposal> proposals = new ArrayDeque<>();
  private final Lazy<ColumnOrder> search;
  private double layoutSteps;
  private double spent;
  private @Nullable Entry leader;

  /** An order with its count. */
  record Entry(Layout layout, Dilation dilation, Count count) {
    /** The steps if no later layer is larger than the latest. */
    double least() {
      return count.work + count.workIfLevel();
    }

    double estimate() {
      return count.workLeft();
    }
  }

  private record Proposal(DoubleSupplier steps, Supplier<List<Integer>> order) {}

  OrderTrial(Matrix matrix, Matrix.Box box) {
    this.matrix = matrix;
    this.box = box;
    search = new Lazy<>(() -> new ColumnOrder(matrix, box));
    List<Integer> given = IntStream.range(0, matrix.columns.size()).boxed().toList();
    proposals.add(new Proposal(() -> 0, () -> given));
    for (int width = 1; width <= ColumnOrder.MAX_WIDTH; width *= 4) {
      int beam = width;
      Lazy<List<Integer>> found = new Lazy<>(() -> search.get().search(beam));
      proposals.add(new Proposal(() -> search.get().effort(beam), found::get));
      proposals.add(new Proposal(() -> 0, () -> search.get().byWholeRows(found.get())));
      if (width == 1) {
        proposals.add(new Proposal(() -> 0, () -> postponed(found.get())));
        proposals.add(new Proposal(() -> 0, () -> postponed(given)));
        proposals.add(new Proposal(() -> 0, () -> reversed(found.get())));
      }
    }
  }

  /**
   * Goes on for a share of the steps that are left, or of a rival's, and returns the best so far.
   * Without a rival, it goes on for as long as any pilot may, in case an estimate was wrong.
   *
   * @throws dev.ehrhart.algebra.numbers.BeyondWords if the partial sums do not fit a word
   */
  Entry best(double enough) {
    if (entries.isEmpty()) {
      propose();
    }
    while (true) {
      Entry smallest = Collections.min(entries, (a, b) -> Double.compare(a.least(), b.least()));
      Entry best = Collections.min(entries, (a, b) -> Double.compare(a.estimate(), b.estimate()));
      Entry leading = leader != null ? leader : entries.get(0);
      leading =
          best.estimate() < leading.least()
              ? best
              : leading.least() > LEAD * smallest.least()
                      && leading.estimate() > LEAD * smallest.least()
                  ? smallest
                  : leading;
      leader = leading;
      double worth =
          Math.min(
              CostModel.MAX_PILOT_STEPS, CostModel.PILOT_SHARE * Math.min(best.estimate(), enough));
      double allowed = Double.isFinite(enough) ? worth : CostModel.MAX_PILOT_STEPS;
      double price =
          proposals.isEmpty()
              ? Double.POSITIVE_INFINITY
              : layoutSteps + proposals.element().steps.getAsDouble();
      if (price < worth
          && FIRST_LAYERS_SHARE * price < leading.count.work + leading.count.workAhead(1)
          && best.estimate() > CostModel.STEPS_WORTH_A_SAMPLE
          && price
              <= Math.max(CostModel.MIN_PILOT_STEPS, CostModel.PILOT_SHARE * leading.least())) {
        propose();
      } else if (best.count.isDone()
          || spent + leading.count.workAhead(1) / 2 > allowed
          || isFutile(leading.count, enough)
          || !advance(leading.count)) {
        // A count that has come far with small layers is more to be trusted than a bound.
        return best.estimate() < CostModel.MAX_OVERESTIMATE * leading.least() ? best : leading;
      }
    }
  }

  /** A large layer teaches nothing if the one after it is far beyond a rival's whole work. */
  private static boolean isFutile(Count count, double rival) {
    return count.workAhead(1) > CostModel.MIN_PILOT_STEPS
        && count.workAhead(2) > CostModel.MAX_OVERESTIMATE * rival;
  }

  private boolean advance(Count count) {
    double before = count.work;
    boolean fits = count.advance();
    spent += count.work - before + 1;
    return fits;
  }

  private void propose() {
    List<Integer> order = proposals.element().order.get();
    if (!tried.contains(order)) {
      Budget meter = new Budget(Double.POSITIVE_INFINITY);
      entries.add(meter.cover(() -> entry(order)));
      layoutSteps = (double) meter.spent();
      tried.add(order);
    }
    proposals.pop();
  }

  private Entry entry(List<Integer> order) {
    Layout layout = new Layout(matrix, order);
    Dilation dilation = new Dilation(layout, box);
    return new Entry(layout, dilation, new Count(layout, dilation, Count.words(1)));
  }

  /**
   * Lets each column wait for the last of its rows to be closed. A flow is then swept by the edges
   * into each node, and the nodes before it are all alike.
   */
  private List<Integer> postponed(List<Integer> order) {
    int[] ends = new int[matrix.rows.size()];
    for (int i = 0; i < order.size(); i++) {
      for (int row : matrix.columns.get(order.get(i)).rows) {
        ends[row] = i;
      }
    }
    // A column with one row goes to the outside, which comes last.
    ToIntFunction<Integer> turn =
        column -> {
          int[] rows = matrix.columns.get(column).rows;
          return rows.length < 2
              ? order.size()
              : Arrays.stream(rows).map(row -> ends[row]).max().orElseThrow();
        };
    return order.stream().sorted(Comparator.comparingInt(turn)).toList();
  }

  private static List<Integer> reversed(List<Integer> order) {
    List<Integer> backwards = new ArrayList<>(order);
    Collections.reverse(backwards);
    return backwards;
  }
}
