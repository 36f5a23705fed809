/** The faces of a polytope, and their orbits. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.algebra.faces;
