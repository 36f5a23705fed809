package dev.ehrhart.backend.search.enumeration;

/** The kind of basis whose coordinates a search fixes one after another. */
enum Order {
  /** A reduced basis, which starts with the directions in which the polytope is thinnest. */
  REDUCED,
  /** The rows or coordinates that take the fewest values, which suits 0/1 problems. */
  NARROWEST,
  /** A triangular basis, in which points appear in the order of their own coordinates. */
  LEXICOGRAPHIC
}
