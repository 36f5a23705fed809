/** Runs the library's long work on Apache Spark: see {@link dev.ehrhart.spark.SparkRunner}. */
@NullMarked
package dev.ehrhart.spark;

import org.jspecify.annotations.NullMarked;
