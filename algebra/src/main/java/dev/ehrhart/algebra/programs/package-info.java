/** Exact linear programs: what is true of a cone or of constraints, without a list of vertices. */
package dev.ehrhart.algebra.programs;
