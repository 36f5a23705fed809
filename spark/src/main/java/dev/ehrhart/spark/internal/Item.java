package dev.ehrhart.spark.internal;

import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Weight;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One polytope of the input, or else the failure to read a file.
 *
 * @param place how many items come before it
 */
record Item(
    long place,
    String source,
    @Nullable PolyhedralSet set,
    Weight weight,
    @Nullable ItemResult failure)
    implements Serializable {}
