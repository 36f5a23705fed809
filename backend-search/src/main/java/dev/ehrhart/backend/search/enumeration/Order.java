package dev.ehrhart.backend.search.enumeration;

/** The kind of basis whose coordinates a search fixes one after another. */
enum Order {
  /** A reduced basis, which starts with the directions in which the polytope is thinnest. */
  REDUCED,
  /** A triangular basis, in which points appear in the order of their own coordinates. */
  LEXICOGRAPHIC
}
