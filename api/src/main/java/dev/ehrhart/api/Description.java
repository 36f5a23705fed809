package dev.ehrhart.api;

import java.io.Serializable;
import java.util.List;

/** A polytope as someone wrote it down: by {@link Points} or by {@link Constraints}. */
public sealed interface Description extends Serializable permits Points, Constraints {
  /** Returns N, the number of coordinates. */
  int ambientDimension();

  /**
   * Returns a name for each coordinate, or none. Names are for people, and equality ignores them.
   */
  default List<String> variables() {
    return List.of();
  }
}
