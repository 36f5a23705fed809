/** Sums as functions of parameters: chambers, and a closed form on each. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.reductions.parameters;
