/**
 * Dynamic programming over partial sums. Start at {@link dev.ehrhart.backend.search.sweep.Sweep}.
 *
 * <p>Variables are fixed one at a time. A row is <i>open</i> while it has both fixed and free
 * variables, and its <i>residual</i> is its right side less what the fixed ones add. A <i>state</i>
 * is the residuals of the open rows, and a <i>layer</i> maps each state to its number of ways.
 */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.backend.search.sweep;
