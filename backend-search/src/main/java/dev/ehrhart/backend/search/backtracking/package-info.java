/** Counts a whole model by trying the values of one variable after another. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.backend.search.backtracking;
