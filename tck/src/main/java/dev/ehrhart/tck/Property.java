package dev.ehrhart.tck;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.check.Arithmetic;
import dev.ehrhart.internal.check.InputText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tries a rule on many polytopes, and shrinks the first that breaks it. */
final class Property {
  // Shrinking stops after so many calls, so that a slow provider still gets its message soon.
  private static final int MAX_TRIALS = 500;

  private Property() {}

  static void forAll(List<Points> cases, Consumer<Points> rule) {
    forAll(cases, Variant.SAME, rule);
  }

  /**
   * Fails with a message that is itself an input file: comments, and then the points.
   *
   * @param variant what the rule does to a case before the provider sees it
   */
  static void forAll(List<Points> cases, Variant variant, Consumer<Points> rule) {
    for (Points start : cases) {
      Optional<Throwable> failure = failure(rule, start);
      if (failure.isPresent()) {
        throw shrink(start, failure.get(), variant, rule);
      }
    }
  }

  static void require(boolean holds, Supplier<String> otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise.get());
    }
  }

  static void requireEqual(Supplier<String> what, @Nullable Object found, Object expected) {
    require(
        Objects.equals(found, expected),
        () -> what.get() + "\n  is " + found + "\n  but should be " + expected);
  }

  static String describe(Throwable failure) {
    return failure instanceof AssertionError ? "" + failure.getMessage() : "It threw " + failure;
  }

  /** Returns the exception behind a failure. The kit's own errors would only repeat the message. */
  static @Nullable Throwable exceptionIn(@Nullable Throwable failure) {
    return failure instanceof AssertionError ? exceptionIn(failure.getCause()) : failure;
  }

  private static AssertionError shrink(
      Points start, Throwable first, Variant variant, Consumer<Points> rule) {
    Points smallest = start;
    Throwable cause = first;
    List<Points> candidates = smaller(smallest);
    for (int trial = 0; trial < MAX_TRIALS && !candidates.isEmpty(); trial++) {
      Points candidate = candidates.remove(0);
      Optional<Throwable> failure = failure(rule, candidate);
      if (failure.isPresent() && isRefusal(failure.get()) == isRefusal(first)) {
        smallest = candidate;
        cause = failure.get();
        candidates = smaller(smallest);
      }
    }
    return new AssertionError(
        "\n"
            + describe(cause).lines().map(line -> "# " + line + "\n").collect(Collectors.joining())
            + "# The smallest failing polytope that was found, as an input file:\n"
            + InputText.of(variant.of(smallest)),
        exceptionIn(cause));
  }

  private static boolean isRefusal(Throwable failure) {
    return failure instanceof LimitExceededException;
  }

  private static Optional<Throwable> failure(Consumer<Points> rule, Points points) {
    try {
      rule.accept(points);
      return Optional.empty();
    } catch (AssertionError | RuntimeException e) {
      CancelledException.throwIfInterrupted();
      return Optional.of(e);
    }
  }

  /** Lists simpler polytopes. None has a larger dP, so none is dearer for the provider. */
  private static List<Points> smaller(Points start) {
    List<Point> points = start.points();
    List<List<Point>> simpler = new ArrayList<>();
    for (int j = 0; j < points.size() && points.size() > 1; j++) {
      simpler.add(without(points, j));
    }
    for (int i = 0; i < start.ambientDimension() && start.ambientDimension() > 1; i++) {
      int axis = i;
      simpler.add(points.stream().map(x -> Point.of(without(x.coordinates(), axis))).toList());
    }
    Rational unit = Arithmetic.commonDivisor(points);
    if (unit.signum() != 0 && !unit.equals(Rational.ONE)) {
      simpler.add(points.stream().map(x -> x.scale(unit.inverse())).toList());
    }
    for (int j = 0; j < points.size(); j++) {
      for (int i = 0; i < start.ambientDimension(); i++) {
        Rational value = points.get(j).get(i);
        if (value.signum() != 0) {
          simpler.add(moved(points, j, i, Rational.ZERO));
          simpler.add(moved(points, j, i, value.add(value.signum() > 0 ? unit.negate() : unit)));
        }
      }
    }
    return simpler.stream()
        .distinct()
        .map(Points::of)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<Point> moved(List<Point> points, int index, int axis, Rational value) {
    List<Rational> coordinates = new ArrayList<>(points.get(index).coordinates());
    coordinates.set(axis, value);
    List<Point> changed = new ArrayList<>(points);
    changed.set(index, Point.of(coordinates));
    return changed;
  }

  private static <T> List<T> without(List<T> list, int index) {
    List<T> rest = new ArrayList<>(list);
    rest.remove(index);
    return rest;
  }
}
