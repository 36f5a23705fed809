/** Reductions from a set to polytopes, or to a set counter. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.reductions.sets;
