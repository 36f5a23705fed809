/** Counts by the orbits of the faces. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.reductions.symmetry;
