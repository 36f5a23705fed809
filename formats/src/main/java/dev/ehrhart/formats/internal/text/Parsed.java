package dev.ehrhart.formats.internal.text;

import dev.ehrhart.api.Description;
import dev.ehrhart.formats.InputFormat;
import java.util.List;

/** What a reader found. It becomes a {@code Reading}, which only the exported package can make. */
public record Parsed(
    Description description, InputFormat format, String summary, List<String> notes) {}
