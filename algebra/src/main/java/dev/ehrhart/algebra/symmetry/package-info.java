/** Lattice automorphisms of a set of vectors, and their orbits. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.algebra.symmetry;
