package dev.ehrhart.backend.search.sweep;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Tally;
import dev.ehrhart.spi.Workers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some counts of one system. A unit is one count, and the tally has it under its number. */
final class SweepJob implements Job<Integer> {
  private static final long serialVersionUID = 1L;

  private final Layout layout;
  private final Dilation[] dilations;
  private final transient Supplier<String> question;
  // At home, each count that the pilot has begun is taken up once.
  private final transient @Nullable AtomicReferenceArray<Count> begun;

  // At home, a count with large layers waits for this lock, and then has all threads and memory.
  private final transient @Nullable Lock large = new ReentrantLock();
  private final transient int threads = Workers.current().threads();

  SweepJob(Preparation prepared, Supplier<String> question) {
    layout = prepared.layout;
    dilations = prepared.dilations.toArray(new Dilation[0]);
    begun = new AtomicReferenceArray<>(prepared.counts.toArray(new Count[0]));
    this.question = () -> question.get() + " " + Arrays.toString(prepared.countOf);
  }

  @Override
  public String phase() {
    return Sweep.METHOD;
  }

  /** No tuning can change what a count is, so the order of the variables is no part of this. */
  @Override
  public String fingerprint() {
    return "sweep 1 " + question.get();
  }

  /** The largest come first, so that the threads finish together. */
  @Override
  public Stream<Integer> units() {
    return IntStream.range(0, dilations.length).mapToObj(i -> dilations.length - 1 - i);
  }

  @Override
  public long estimatedUnits() {
    return dilations.length;
  }

  @Override
  public Tally run(Integer unit) {
    Count count = begun == null ? null : begun.getAndSet(unit, null);
    if (count == null) {
      count =
          new Count(
              layout, dilations[unit], Count.words(Runtime.getRuntime().availableProcessors()));
    }
    return Tally.empty().add(unit.toString(), List.of(finish(count)));
  }

  private BigInteger finish(Count count) {
    if (large == null || dilations.length == 1 || count.finishesSmall()) {
      return count.finish();
    }
    try {
      large.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancelledException();
    }
    try {
      return new Workers(threads, null).serve(count::finishAlone);
    } finally {
      large.unlock();
    }
  }
}
