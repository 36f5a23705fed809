package dev.ehrhart.api;

/** Which lattice points of a polytope are counted. */
public enum Region {
  /** All of them: L(P,t). */
  CLOSED,
  /** Those of the relative interior: L(P°,t). */
  INTERIOR
}
