package dev.ehrhart.internal.reductions.symmetry;

import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Offers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Finds the classes of coordinates that can be permuted without changing a list of points. Each
 * coordinate takes about one pass over the list, in a turn of its own, so that none is repeated.
 */
final class SwappedCoordinates {
  private final Set<IntVector> points;
  private final int ambient;
  private final BiConsumer<SwappedCoordinates, Offers> whenFound;

  /** At the end, the sets of two or more coordinates that are not always equal. */
  final List<List<Integer>> classes = new ArrayList<>();

  private SwappedCoordinates(Points given, BiConsumer<SwappedCoordinates, Offers> whenFound) {
    points = new LinkedHashSet<>(Homogeneous.of(given.points()));
    ambient = given.ambientDimension();
    this.whenFound = whenFound;
  }

  /** Goes on with some offers, if there is a class. */
  static void search(
      Points given, Offers offers, BiConsumer<SwappedCoordinates, Offers> whenFound) {
    if (hasEqualMaxima(given)) {
      new SwappedCoordinates(given, whenFound).placeFrom(0, offers);
    }
  }

  /** Returns the distinct points, homogenised. */
  Set<IntVector> points() {
    return points;
  }

  private void placeFrom(int coordinate, Offers offers) {
    if (coordinate < ambient) {
      offers.addInOwnTurn(
          later -> {
            place(coordinate);
            placeFrom(coordinate + 1, later);
          });
      return;
    }
    classes.removeIf(
        members ->
            members.size() == 1
                || points.stream()
                    .allMatch(
                        point -> point.get(members.get(0)).equals(point.get(members.get(1)))));
    if (!classes.isEmpty()) {
      offers.addInOwnTurn(later -> whenFound.accept(this, later));
    }
  }

  private void place(int coordinate) {
    for (List<Integer> members : classes) {
      if (canSwap(members.get(0), coordinate)) {
        members.add(coordinate);
        return;
      }
    }
    classes.add(new ArrayList<>(List.of(coordinate)));
  }

  /** Coordinates that can be swapped reach equally far, which is quicker to see. */
  private static boolean hasEqualMaxima(Points given) {
    Set<Rational> maxima = new HashSet<>();
    for (int i = 0; i < given.ambientDimension() && !given.points().isEmpty(); i++) {
      int place = i;
      if (!maxima.add(
          Collections.max(given.points().stream().map(point -> point.get(place)).toList()))) {
        return true;
      }
    }
    return false;
  }

  /**
   * A swap that takes the points on one side of its mirror into the set, and leaves as many there,
   * keeps the set.
   */
  private boolean canSwap(int one, int other) {
    int balance = 0;
    for (IntVector point : points) {
      CancelledException.throwIfInterrupted();
      int side = point.get(one).compareTo(point.get(other));
      balance += side;
      if (side > 0
          && !points.contains(
              IntVector.generate(
                  point.length(), i -> point.get(i == one ? other : i == other ? one : i)))) {
        return false;
      }
    }
    return balance == 0;
  }
}
