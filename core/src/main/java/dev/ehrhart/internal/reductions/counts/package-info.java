/** Reductions for the counts, the series and the table of a polytope. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.reductions.counts;
