/** The way back from a reader's coordinates to those of the file. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.formats.internal.charts;
