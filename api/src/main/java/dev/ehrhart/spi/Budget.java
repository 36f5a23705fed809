package dev.ehrhart.spi;

import dev.ehrhart.api.CancelledException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A limit on counted steps, by which work without an estimate can be tried and put aside.
 *
 * <p>A step is about a nanosecond of compiled code, such as one multiplication in a loop, but no
 * clock is read: the same work runs out at the same place on every machine. Long loops report their
 * steps to {@link #spend}, which throws {@link Exhausted} like a cancellation. Budgets nest, and
 * the steps count against all of them.
 */
public final class Budget {
  public static final double STEPS_PER_SECOND = 1e9;

  /** What a look at the interrupt counts as, so that the loops of plugins are counted too. */
  public static final int STEPS_PER_POLL = 50;

  // A thread books its steps in lots of this size, so that threads seldom meet.
  private static final long LOT = 1 << 18;

  private static final ThreadLocal<@Nullable Meter> METER = new ThreadLocal<>();

  private final @Nullable Budget outer;
  private final long steps;
  private final AtomicLong spent = new AtomicLong();

  /** Makes a budget inside the one that this thread is under. */
  public Budget(double steps) {
    this.outer = current();
    this.steps = (long) Math.min(steps, Long.MAX_VALUE / 2.0);
  }

  /** Unwinds work whose budget has run out. Whatever it passes must stay fit for another try. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Exhausted() {
      super("the budget of steps has run out", null, false, false);
    }
  }

  /**
   * Counts steps.
   *
   * @throws CancelledException if the thread has been interrupted
   * @throws Exhausted if a budget has run out
   */
  public static void spend(long steps) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancelledException();
    }
    Meter meter = METER.get();
    if (meter != null && (meter.unbooked += steps) > meter.lot) {
      meter.book();
      if (meter.lot < 0) {
        throw new Exhausted();
      }
    }
  }

  /** Counts steps in the middle of a change that must not be unwound. The next spend may throw. */
  public static void charge(long steps) {
    Meter meter = METER.get();
    if (meter != null) {
      meter.unbooked += steps;
    }
  }

  /** Gives up at once on work that is known to take more steps than are left, and uses those up. */
  public static void require(double steps) {
    long left = left();
    if (steps > (double) left && left < Long.MAX_VALUE) {
      spend(Math.max(0, left) + 1);
    }
  }

  /**
   * Returns the steps that this thread may still take, which is negative once they have run out.
   */
  public static long left() {
    Meter meter = METER.get();
    return meter == null ? Long.MAX_VALUE : meter.budget.leftInAll() - meter.unbooked;
  }

  /** Gives up without using the steps, because another attempt is already waiting for more. */
  public static Exhausted postponed() {
    return new Exhausted();
  }

  /** Returns the budget that this thread is under, for the threads that help it. */
  public static @Nullable Budget current() {
    Meter meter = METER.get();
    return meter == null ? null : meter.budget;
  }

  /** Returns the steps so far. */
  public long spent() {
    return spent.get();
  }

  /** Does work on this thread under this budget. Several threads may do so at once. */
  public <T> T cover(Supplier<T> work) {
    Meter before = METER.get();
    if (before != null) {
      before.book();
    }
    Meter meter = new Meter(this);
    METER.set(meter);
    try {
      return work.get();
    } finally {
      meter.book();
      if (before != null) {
        before.book();
      }
      METER.set(before);
    }
  }

  /** Returns the result of some work, or nothing if this budget ran out, and no outer one did. */
  public <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(cover(work));
    } catch (RuntimeException e) {
      // A plugin may have wrapped the exception in one of its own.
      if (!(e instanceof Exhausted) && (leftInAll() >= 0 || e instanceof CancelledException)) {
        throw e;
      }
      if (outer != null && outer.leftInAll() < 0) {
        throw new Exhausted();
      }
      return Optional.empty();
    }
  }

  private long leftInAll() {
    long left = steps - spent.get();
    return outer == null ? left : Math.min(left, outer.leftInAll());
  }

  /** One thread's steps that are not yet booked. */
  private static final class Meter {
    final Budget budget;
    long unbooked;
    long lot;

    Meter(Budget budget) {
      this.budget = budget;
      book();
    }

    void book() {
      for (Budget each = budget; each != null && unbooked > 0; each = each.outer) {
        each.spent.addAndGet(unbooked);
      }
      unbooked = 0;
      lot = Math.min(LOT, budget.leftInAll());
    }
  }
}
