/** Rays, facets and triangulations of polyhedral cones. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.algebra.cones;
