/** Divisibility of words and rationals, and power series with integer coefficients. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.algebra.numbers;
