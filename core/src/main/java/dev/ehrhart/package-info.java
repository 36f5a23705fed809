/** The entry point: start at {@link dev.ehrhart.Ehrhart#create()}. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart;
