/** Polynomial weights, prepared for summing and integrating. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.algebra.weights;
