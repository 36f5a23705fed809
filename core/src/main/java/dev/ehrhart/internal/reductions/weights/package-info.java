/** The reductions for weighted sums. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.reductions.weights;
