package dev.ehrhart.spark.internal;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.EhrhartException;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.collection.Iterator;

/** The executor's side: runs the one parcel of units in a partition. */
final class Task<U, R>
    implements Function1<Iterator<Parcel<List<U>>>, Parcel<Task.Outcome<R>>>, Serializable {
  private static final long serialVersionUID = 1L;

  private final Broadcast<Parcel<Work<U, R>>> work;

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

  Task(Broadcast<Parcel<Work<U, R>>> work) {
    this.work = work;
  }

  @Override
  public Parcel<Outcome<R>> apply(Iterator<Parcel<List<U>>> partition) {
    Work<U, R> local = work.value().open();
    List<U> units = partition.next().open();
    long start = System.nanoTime();
    try {
      R result = local.run(units);
      return new Parcel<>(new Outcome<>(result, null, units.size(), System.nanoTime() - start));
    } catch (CancelledException e) {
      // Spark is ending this attempt or this executor, and knows whether to try again.
      throw e;
    } catch (EhrhartException e) {
      // Another attempt would be refused too, so Spark is not told of a failure.
      return new Parcel<>(new Outcome<>(null, e, units.size(), 0));
    }
  }
}
