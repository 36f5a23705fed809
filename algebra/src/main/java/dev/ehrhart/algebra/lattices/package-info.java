/** Sublattices of Z^N, and short bases for them. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.algebra.lattices;
