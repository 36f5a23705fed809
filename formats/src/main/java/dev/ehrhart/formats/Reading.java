package dev.ehrhart.formats;

import dev.ehrhart.api.Description;
import dev.ehrhart.formats.internal.charts.Chart;
import dev.ehrhart.formats.internal.text.Parsed;
import java.util.List;

/** One polytope from a file, and how it was read. */
public final class Reading {
  static {
    Chart.findBy(reading -> reading.parsed.chart());
  }

  private final Parsed parsed;

  Reading(Parsed parsed) {
    this.parsed = parsed;
  }

  /** Returns the points or the constraints. */
  public Description description() {
    return parsed.description();
  }

  /** Returns the format that was detected or asked for. */
  public InputFormat format() {
    return parsed.format();
  }

  /** Returns one line for people: the format, the encoding, the header, the variables and so on. */
  public String summary() {
    return parsed.summary();
  }

  /** Returns warnings about choices that the author of the file might not expect. */
  public List<String> notes() {
    return parsed.notes();
  }

  @Override
  public String toString() {
    return parsed.summary();
  }
}
