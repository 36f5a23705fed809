package dev.ehrhart.plot;

import dev.ehrhart.api.Interval;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a caller has chosen to see.
 *
 * @param title the heading
 * @param parts those that were picked; none means all that are within the limits
 * @param range the window of t, if one was given
 * @param coefficient the only k whose c_k is drawn, if one was given
 */
record Selection(
    String title, Set<Plot.Part> parts, @Nullable Interval range, @Nullable Integer coefficient) {
  static final Selection DEFAULT = new Selection("Ehrhart function", Set.of(), null, null);

  Selection {
    title = printable(title);
  }

  /** Replaces what XML and UTF-8 cannot hold. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "\uFFFD");
  }

  boolean shows(Plot.Part part) {
    return parts.isEmpty() || parts.contains(part);
  }
}
