package dev.ehrhart.tck;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One call of a provider's method, and the words for what can go wrong with it.
 *
 * @param signature the method as its interface declares it, such as {@code count(simplex, period)}
 * @param arguments a line for each argument, made only if the call fails
 */
record Call(String signature, Supplier<List<String>> arguments) {
  /** A call about one simplex. Its arguments are shown in words, and as Java to paste. */
  static Call of(String method, Simplex simplex, Rational period) {
    return new Call(
        method + "(simplex, period)",
        () -> {
          List<Point> vertices = simplex.vertices();
          List<Integer> removed =
              IntStream.range(0, vertices.size()).filter(simplex::isRemoved).boxed().toList();
          String shape =
              removed.isEmpty()
                  ? "closed"
                  : "without the facet opposite "
                      + (removed.size() == 1 ? "" : "each of ")
                      + list(removed.stream().map(vertices::get).toList());
          StringBuilder java = new StringBuilder(method + "(Simplex.closed(");
          java.append(
              simplex.ambientDimension() == 0
                  ? "List.of(Point.of()))"
                  : "Points.parse(\"" + Points.of(vertices) + "\").points())");
          removed.forEach(j -> java.append(".withoutFacet(").append(j).append(')'));
          return List.of(
              "simplex:  vertices " + list(vertices) + "; " + shape,
              "period:   " + period,
              "in Java:  " + java + ", Rational.parse(\"" + period + "\"))");
        });
  }

  /** Writes points as {@code (0, 1), (1/2, 0)}. */
  static String list(List<Point> points) {
    return points.stream()
        .map(point -> "(" + point.toString().replace(" ", ", ") + ")")
        .collect(Collectors.joining(", "));
  }

  /** Returns the result, and fails if there is an exception or null instead. */
  <T> T make(Supplier<@Nullable T> call) {
    T result;
    try {
      result = call.get();
    } catch (CancelledException | LimitExceededException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new AssertionError(text("threw " + e, List.of()), e);
    }
    if (result == null) {
      throw new AssertionError(text("returned null.", List.of()));
    }
    return result;
  }

  AssertionError wrong(Object returned, String explanation) {
    return new AssertionError(
        text("returned a wrong result.", List.of("returned: " + returned)) + "\n" + explanation);
  }

  AssertionError wrong(Object returned, Object right, String explanation) {
    return wrong(returned + "\n  right:    " + right, explanation);
  }

  private String text(String outcome, List<String> results) {
    return Stream.concat(arguments.get().stream(), results.stream())
        .collect(Collectors.joining("\n  ", signature + " " + outcome + "\n  ", ""));
  }
}
