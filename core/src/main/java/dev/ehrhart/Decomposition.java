package dev.ehrhart;

/** How the simplices of a triangulation are made disjoint. The two ways check each other. */
public enum Decomposition {
  /** Each maximal simplex loses the facets that hide one generic point. */
  HALF_OPEN,
  /**
   * The paper's way: every relatively open face once. There are up to 2^(n+1) times as many, and
   * they are held in memory.
   */
  OPEN_FACES
}
