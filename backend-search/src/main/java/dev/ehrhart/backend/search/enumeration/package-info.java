/**
 * Enumeration: a depth-first search that fixes one lattice coordinate after another.
 *
 * <p>A {@code ReducedLattice} solves the equations and chooses a basis, which gives a {@code Body}.
 * For one t that becomes a {@code CentredDilation}, whose {@code TreeCursor} bounds each coordinate
 * given the earlier ones. A {@code TreeSurvey} samples this tree, and a {@code Walk} visits all of
 * a {@code Subtree}.
 */
package dev.ehrhart.backend.search.enumeration;
