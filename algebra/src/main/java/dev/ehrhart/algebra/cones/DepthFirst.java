package dev.ehrhart.algebra.cones;

import dev.ehrhart.api.CancelledException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** A lazy, cancellable walk over a tree that is given by the children of each node. */
public final class DepthFirst<T> implements Iterator<T> {
  private final Deque<T> pending = new ArrayDeque<>();
  private final Function<T, List<T>> children;

  private DepthFirst(T root, Function<T, List<T>> children) {
    this.children = children;
    pending.push(root);
  }

  /** Visits each node before those below it. */
  public static <T> Iterator<T> iterator(T root, Function<T, List<T>> children) {
    return new DepthFirst<>(root, children);
  }

  /** Streams each node before those below it. */
  public static <T> Stream<T> stream(T root, Function<T, List<T>> children) {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(iterator(root, children), Spliterator.ORDERED), false);
  }

  @Override
  public boolean hasNext() {
    return !pending.isEmpty();
  }

  @Override
  public T next() {
    CancelledException.throwIfInterrupted();
    T node = pending.pop();
    for (T child : children.apply(node)) {
      pending.push(child);
    }
    return node;
  }
}
