/** Counts as coefficients of symmetric polynomials, by sums over roots of unity. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.backend.search.roots;
