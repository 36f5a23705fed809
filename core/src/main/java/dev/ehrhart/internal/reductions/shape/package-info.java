/** Reductions for the dimension, the vertices, the facets and the period. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.reductions.shape;
