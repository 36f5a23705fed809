/** Sets with strict rows and alternatives, and their expansion into polytopes. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.subjects.sets;
