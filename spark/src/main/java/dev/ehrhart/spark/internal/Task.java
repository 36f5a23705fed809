package dev.ehrhart.spark.internal;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.EhrhartException;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.collection.Iterator;

/** The executor's side: runs the one parcel of units in a partition. */
final class Task<U, R> implements Function1<Iterator<byte[]>, byte[]>, Serializable {
  private static final long serialVersionUID = 1L;

  // An executor's tasks share one copy of a job and its caches, while Spark keeps the broadcast.
  private static final Map<byte[], Object> OPENED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Broadcast<byte[]> work;

  /** A result with what it cost, or else a refusal. */
  record Outcome<R>(@Nullable R result, @Nullable EhrhartException refusal, int units, long nanos)
      implements Serializable {
    R orThrow() {
      if (refusal != null) {
        throw refusal;
      }
      return Objects.requireNonNull(result);
    }
  }

  Task(Broadcast<byte[]> work) {
    this.work = work;
  }

  /** Unpacks what {@link #apply} returned. */
  @SuppressWarnings("unchecked")
  Outcome<R> outcome(byte[] parcel) {
    return (Outcome<R>) Parcels.open(parcel);
  }

  @Override
  @SuppressWarnings("unchecked")
  public byte[] apply(Iterator<byte[]> partition) {
    Work<U, R> local = (Work<U, R>) OPENED.computeIfAbsent(work.value(), Parcels::open);
    List<U> units = (List<U>) Parcels.open(partition.next());
    long start = System.nanoTime();
    try {
      R result = local.run(units);
      return Parcels.pack(new Outcome<>(result, null, units.size(), System.nanoTime() - start));
    } catch (CancelledException e) {
      // Spark is ending this attempt or this executor, and knows whether to try again.
      throw e;
    } catch (EhrhartException e) {
      // Another attempt would be refused too, so Spark is not told of a failure.
      return Parcels.pack(new Outcome<>(null, e, units.size(), 0));
    }
  }
}
