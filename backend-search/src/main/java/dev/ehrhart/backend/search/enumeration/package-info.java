/**
 * Enumeration: a depth-first search that fixes one lattice coordinate after another.
 *
 * <p>A {@code Chart} solves the equations and chooses a basis, which gives a {@code Body}. For one
 * t that becomes a {@code Dilation}, whose {@code Cursor} bounds each coordinate given the earlier
 * ones. A {@code Survey} samples this tree, and a {@code Walk} visits all of a {@code Subtree}.
 */
package dev.ehrhart.backend.search.enumeration;
