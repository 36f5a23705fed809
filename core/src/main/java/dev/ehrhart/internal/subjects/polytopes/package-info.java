/** A polytope as it was described, and what is derived from it. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.subjects.polytopes;
