package dev.ehrhart.api;

import java.io.Serializable;

/** A polytope as someone wrote it down: by {@link Points} or by {@link Constraints}. */
public sealed interface Description extends Serializable permits Points, Constraints {
  /** Returns N, the number of coordinates. */
  int ambientDimension();
}
