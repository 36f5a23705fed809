package dev.ehrhart.backend.unimodular.barvinok;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** One step of Knuth's estimate of a tree: a child is drawn, and stands for all of its siblings. */
public final class Lottery {
  private Lottery() {}

  /**
   * A child that was drawn.
   *
   * @param weight the reciprocal of its chance
   */
  public record Winner<T>(T child, double weight) {}

  /** Draws a child with a chance in proportion to its positive size. */
  public static <T> Winner<T> draw(
      List<T> children, ToDoubleFunction<T> size, SplittableRandom random) {
    double total = 0;
    for (T child : children) {
      total += size.applyAsDouble(child);
    }
    int drawn = 0;
    double rest = random.nextDouble(total) - size.applyAsDouble(children.get(0));
    while (rest > 0 && drawn < children.size() - 1) {
      rest -= size.applyAsDouble(children.get(++drawn));
    }
    return new Winner<>(children.get(drawn), total / size.applyAsDouble(children.get(drawn)));
  }
}
