/** Arithmetic modulo primes, and the way back to integers. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.algebra.modular;
