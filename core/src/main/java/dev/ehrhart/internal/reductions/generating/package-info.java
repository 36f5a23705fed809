/** The questions and the reductions for the sum of z^x over the lattice points. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.reductions.generating;
