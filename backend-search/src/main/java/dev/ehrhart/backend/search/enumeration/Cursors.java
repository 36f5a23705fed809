package dev.ehrhart.backend.search.enumeration;

import java.io.Serializable;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lends cursors to the units of a job, so that each thread sets up a dilation only once. */
final class Cursors implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Idle(Search.Target target, TreeCursor cursor) {}

  private final Body body;
  private transient @Nullable Queue<Idle> idle;

  Cursors(Body body) {
    this.body = body;
  }

  /** Does some work with a cursor, whose ranges may depend on what it did before. */
  <R> R with(Search.Target target, Function<TreeCursor, R> work) {
    Idle last = idle().poll();
    TreeCursor cursor =
        last != null && last.target.equals(target) ? last.cursor : target.cursor(body);
    R result = work.apply(cursor);
    idle().add(new Idle(target, cursor));
    return result;
  }

  private synchronized Queue<Idle> idle() {
    if (idle == null) {
      idle = new ConcurrentLinkedQueue<>();
    }
    return idle;
  }
}
