/** The faces of a polytope, and their orbits under its automorphisms. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.faces;
