package dev.ehrhart.plot;

import dev.ehrhart.api.Interval;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a caller has chosen to see.
 *
 * @param title the heading
 * @param weightName what to call the weight, or nothing if it is to be written out
 * @param parts those that were picked; none means all that are within the limits
 * @param range the window of t, if one was given
 * @param coefficient the only k whose c_k is drawn, if one was given
 */
record Selection(
    String title,
    String weightName,
    Set<Plot.Part> parts,
    @Nullable Interval range,
    @Nullable Integer coefficient) {
  static final Selection DEFAULT = new Selection("Ehrhart function", "", Set.of(), null, null);

  Selection {
    title = Names.printable(title);
    weightName = Names.printable(weightName);
  }

  boolean shows(Plot.Part part) {
    return parts.isEmpty() || parts.contains(part);
  }
}
