/** The scheduling of tasks, and the application for spark-submit. None of it is API. */
@NullMarked
package dev.ehrhart.spark.internal;

import org.jspecify.annotations.NullMarked;
