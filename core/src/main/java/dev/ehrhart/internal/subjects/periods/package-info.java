/** Proofs of a period from the constraints alone. Start at {@link RowGrid}. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.subjects.periods;
