/** Measurements, run from the root of a checkout by {@code benchmarks/run}. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.benchmarks;
