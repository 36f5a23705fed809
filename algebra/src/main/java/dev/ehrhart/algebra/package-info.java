/** Exact linear algebra, lattices and cones. Nothing here is API. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.algebra;
