/** Exact vectors, matrices and pivots. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.algebra.vectors;
