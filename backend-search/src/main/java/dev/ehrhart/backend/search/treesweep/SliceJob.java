package dev.ehrhart.backend.search.treesweep;

import dev.ehrhart.backend.search.costs.CostModel;
import dev.ehrhart.backend.search.layers.KeyIndex;
import dev.ehrhart.backend.search.layers.Limbs;
import dev.ehrhart.backend.search.layers.Space;
import dev.ehrhart.backend.search.layers.StateLayer;
import dev.ehrhart.backend.search.stages.Automaton;
import dev.ehrhart.backend.search.stages.Stage;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Tally;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finishes a count from a layer, depth first. A unit is the states whose hash begins in one way,
 * which does not depend on the threads that made them.
 */
final class SliceJob implements Job<SliceJob.Slice> {
  private static final long serialVersionUID = 1L;
  private static final String COUNT = "count";
  private static final int SLICE_BITS = 10;

  /** Some keys, and the ways to each. */
  @SuppressWarnings("ArrayRecordComponent") // Slices are never compared.
  record Slice(long[] records, int limbs) implements Serializable {}

  private final Automaton automaton;
  private final Stage stage;
  private final transient StateLayer layer;
  private final transient Supplier<String> subject;
  // The searches that no thread is using, with what they have learnt.
  private transient @Nullable Deque<Branch> idle;
  private transient @Nullable Space space;

  SliceJob(Automaton automaton, Stage stage, StateLayer layer, Supplier<String> subject) {
    this.automaton = automaton;
    this.stage = stage;
    this.layer = layer;
    this.subject = subject;
  }

  static Tally tally(BigInteger count) {
    return Tally.empty().add(COUNT, List.of(count));
  }

  static BigInteger count(Tally tally) {
    return tally.get(COUNT).get(0);
  }

  @Override
  public String phase() {
    return TreeSweep.METHOD;
  }

  /** The keys decide the slices, so it names them. Their sum does not depend on their order. */
  @Override
  public String fingerprint() {
    long[] sum = {0};
    layer.forEach((page, at) -> sum[0] += KeyIndex.hash(page, at, layer.words + layer.limbs));
    List<Integer> order =
        IntStream.range(0, automaton.size()).mapToObj(i -> automaton.stage(i).variable).toList();
    return subject.get() + " along " + order + " from " + stage.variable + " and " + sum[0];
  }

  @Override
  public Stream<Slice> units() {
    int stride = layer.words + layer.limbs;
    int[] lengths = new int[1 << SLICE_BITS];
    layer.forEach((page, at) -> lengths[slice(page, at)] += stride);
    long[][] slices = new long[lengths.length][];
    Arrays.setAll(slices, i -> new long[lengths[i]]);
    layer.forEach(
        (page, at) -> {
          int slice = slice(page, at);
          lengths[slice] -= stride;
          System.arraycopy(page, at, slices[slice], lengths[slice], stride);
        });
    return Arrays.stream(slices).map(records -> new Slice(records, layer.limbs));
  }

  @Override
  public long estimatedUnits() {
    return 1 << SLICE_BITS;
  }

  @Override
  public Tally run(Slice slice) {
    Branch search = take();
    long[] key = new long[automaton.words];
    BigInteger sum = BigInteger.ZERO;
    for (int at = 0; at < slice.records.length; at += key.length + slice.limbs) {
      Budget.spend(CostModel.STEPS_PER_BIG_PRODUCT);
      System.arraycopy(slice.records, at, key, 0, key.length);
      sum =
          sum.add(
              search
                  .count(key)
                  .value()
                  .multiply(Limbs.read(slice.records, at + key.length, slice.limbs)));
    }
    giveBack(search);
    return tally(sum);
  }

  private int slice(long[] page, int at) {
    return (int) (KeyIndex.hash(page, at, layer.words) >>> -SLICE_BITS);
  }

  private synchronized Branch take() {
    space = space != null ? space : new Space(Trunk.words(1));
    return idle == null || idle.isEmpty() ? new Branch(automaton, stage, space, false) : idle.pop();
  }

  private synchronized void giveBack(Branch search) {
    idle = idle != null ? idle : new ArrayDeque<>();
    idle.push(search);
  }
}
