/** Pictures of an Ehrhart function. Start at {@link dev.ehrhart.plot.Plot}. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.plot;
