package dev.ehrhart.algebra.jobs;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.spi.Budget;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, when it is first needed. A failed attempt may be repeated. */
public final class Lazy<T> {
  private final ReentrantLock lock = new ReentrantLock();
  private final Supplier<T> source;
  private volatile @Nullable T value;
  // The steps that the last attempt had before its budget ran out.
  private long tooFew = -1;

  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  /** Returns the value. A thread that waits for another to compute it can still be cancelled. */
  public T get() {
    T known = value;
    if (known != null) {
      return known;
    }
    try {
      lock.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancelledException();
    }
    try {
      known = value;
      if (known == null) {
        known = compute();
        value = known;
      }
      return known;
    } finally {
      lock.unlock();
    }
  }

  private T compute() {
    long left = Budget.left();
    // With hardly more steps it would only run out at the same place.
    if (left - left / 4 <= tooFew) {
      throw Budget.postponed();
    }
    try {
      return source.get();
    } catch (Budget.Exhausted e) {
      tooFew = left;
      throw e;
    }
  }
}
