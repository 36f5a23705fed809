/** Constraints as people write them: sparse, in their own coordinates, on integer points. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.algebra.systems;
