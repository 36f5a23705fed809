/**
 * Immutable values: polytopes as they are given, and their Ehrhart functions.
 *
 * <p>The notation is that of Cao and Chen (arXiv 2605.10514). P is a rational polytope of dimension
 * n in R^N, P° its relative interior, L(P,t) the number of lattice points in tP, and the period d
 * the least positive rational for which dP has integer vertices.
 */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.api;
