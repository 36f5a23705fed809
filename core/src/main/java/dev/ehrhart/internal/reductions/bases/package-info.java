/** Counts from the feasible bases of the simplex method. Start at {@link BasisWalk}. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.reductions.bases;
