package dev.ehrhart.formats.internal.text;

import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Weight;
import dev.ehrhart.formats.InputFormat;
import java.util.List;
import java.util.Optional;

/**
 * What a reader found. It becomes a {@code Reading}, which only the exported package can make. The
 * last few coordinates of the set may be parameters, and some before those added by a reader.
 */
public record Parsed(
    PolyhedralSet set,
    int parameters,
    int added,
    boolean isDilation,
    Optional<Weight> weight,
    InputFormat format,
    String summary,
    List<String> notes,
    Optional<Chart> chart) {}
