/** The sets of isl, the integer set library, and of its calculator iscc. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.formats.internal.isl;
