/** Chooses the cheapest way to an answer, and knows no mathematics. Start at {@link Planner}. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.planner;
