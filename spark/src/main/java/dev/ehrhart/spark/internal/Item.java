package dev.ehrhart.spark.internal;

import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Weight;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One polytope of the input, or else the failure to read a file.
 *
 * @param place how many items come before it
 * @param parameters how many of the last coordinates of the set are parameters
 */
record Item(
    long place,
    String source,
    @Nullable PolyhedralSet set,
    int parameters,
    Weight weight,
    @Nullable ItemResult failure)
    implements Serializable {}
