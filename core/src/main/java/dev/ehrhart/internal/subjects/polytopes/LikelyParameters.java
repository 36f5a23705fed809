package dev.ehrhart.internal.subjects.polytopes;

import dev.ehrhart.algebra.programs.LinearSystem;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds one or two variables that, once fixed, leave an unbounded polyhedron bounded. Every ray of
 * the recession cone must move one of them, so each ray that is found names the next candidates.
 * The cost is one linear program for each candidate.
 */
final class LikelyParameters {
  /** Entries times pivots, over all the programs: an error should not be a second late. */
  private static final long WORK = 20_000_000;

  /** Names that begin so are usually meant as variables, and are tried last. */
  private static final String VARIABLE_LETTERS = "ijkxyz";

  private final List<Constraint> recession = new ArrayList<>();
  private final List<String> names;
  private long programs;

  private LikelyParameters(Constraints system, List<String> names) {
    this.names = names;
    for (Constraint row : system.constraints()) {
      recession.add(
          row.isEquation()
              ? Constraint.equalTo(row.normal(), Rational.ZERO)
              : Constraint.atMost(row.normal(), Rational.ZERO));
    }
    // A program takes about as many pivots as it has variables.
    programs = WORK / (recession.size() + 1L) / names.size() / names.size();
  }

  /** Returns the names in the order of the coordinates, or none. One variable must remain. */
  static List<String> of(Constraints system, List<String> names) {
    LikelyParameters search = new LikelyParameters(system, names);
    Optional<IntVector> ray = search.programs > 0 ? search.rayFixing(List.of()) : Optional.empty();
    List<Integer> found = List.of();
    for (int count = 1;
        count <= 2 && count < names.size() && ray.isPresent() && found.isEmpty();
        count++) {
      found = search.extend(List.of(), ray.get(), count);
    }
    return found.stream().sorted().map(names::get).toList();
  }

  /** Fixes up to so many more variables, of which the first must stop a ray. */
  private List<Integer> extend(List<Integer> fixed, IntVector ray, int more) {
    for (int candidate : candidates(ray)) {
      if (programs-- <= 0) {
        break;
      }
      List<Integer> longer = new ArrayList<>(fixed);
      longer.add(candidate);
      Optional<IntVector> next = rayFixing(longer);
      List<Integer> found =
          next.isEmpty() ? longer : more > 1 ? extend(longer, next.get(), more - 1) : List.of();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** Later coordinates are tried first, since matrices have their parameters last. */
  private List<Integer> candidates(IntVector ray) {
    List<Integer> moved = new ArrayList<>();
    for (int i = names.size() - 1; i >= 0; i--) {
      if (ray.signum(i) != 0) {
        moved.add(i);
      }
    }
    moved.sort(
        Comparator.comparing(
            i -> !names.get(i).isEmpty() && VARIABLE_LETTERS.indexOf(names.get(i).charAt(0)) >= 0));
    return moved;
  }

  private Optional<IntVector> rayFixing(List<Integer> fixed) {
    List<Constraint> rows = new ArrayList<>(recession);
    for (int index : fixed) {
      long[] unit = new long[names.size()];
      unit[index] = 1;
      rows.add(Constraint.equalTo(Point.of(unit), Rational.ZERO));
    }
    return LinearSystem.of(Constraints.of(names.size(), rows)).unboundedDirection();
  }
}
