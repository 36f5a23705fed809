package dev.ehrhart.internal.subjects.polytopes;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** The names of a description's coordinates, in messages. */
public final class Variables {
  private static final int SHOWN = 8;

  private Variables() {}

  /** Returns the given name of a coordinate, or x1, x2 and so on. */
  public static List<String> of(Description description) {
    List<String> names = new ArrayList<>(description.variables());
    while (names.size() < description.ambientDimension()) {
      names.add("x" + (names.size() + 1));
    }
    return names;
  }

  /** Reports that a nonempty set goes on for ever in a direction. */
  public static InvalidInputException unbounded(Constraints description, IntVector direction) {
    return unbounded(description, direction, description);
  }

  /** The same for a factor of a product, all of which decides what may be meant as parameters. */
  static InvalidInputException unbounded(
      Constraints description, IntVector direction, Constraints whole) {
    return new InvalidInputException(
        "the polyhedron is unbounded: "
            + escape(of(description), direction)
            + ". "
            + advice(LikelyParameters.of(whole, of(whole))));
  }

  /** Words a direction in which a set goes on for ever. */
  public static String escape(List<String> names, IntVector direction) {
    List<String> moves = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (direction.signum(i) != 0) {
        moves.add(
            names.get(i)
                + (direction.signum(i) > 0 ? " rises by " : " falls by ")
                + direction.get(i).abs());
      }
    }
    return "no constraint limits the direction in which "
        + String.join(", ", moves.subList(0, Math.min(SHOWN, moves.size())))
        + (moves.size() > SHOWN ? ", ..." : "");
  }

  private static String advice(List<String> parameters) {
    if (parameters.isEmpty()) {
      return "Each variable needs a lower and an upper bound; none is taken to be nonnegative";
    }
    return "It is bounded for each value of "
        + String.join(" and ", parameters)
        + ", which may be meant as "
        + (parameters.size() == 1 ? "a parameter" : "parameters");
  }
}
