/** The table of all reductions. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.wiring;
