package dev.ehrhart.spark.internal;

import dev.ehrhart.api.Description;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One polytope of the input, or else the failure to read a file.
 *
 * @param place how many items come before it
 */
record Item(long place, String source, @Nullable Description polytope, @Nullable ItemResult failure)
    implements Serializable {}
