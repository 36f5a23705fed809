/** Numberings of lattice points that the library makes from counts and from other numberings. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.reductions.points;
