/** The reductions for single coefficients. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.reductions.coefficients;
