package dev.ehrhart.formats;

import dev.ehrhart.api.Description;
import java.util.List;

/** One polytope from a file, and how it was read. */
public final class Reading {
  private final Description description;
  private final InputFormat format;
  private final String summary;
  private final List<String> notes;

  Reading(Description description, InputFormat format, String summary, List<String> notes) {
    this.description = description;
    this.format = format;
    this.summary = summary;
    this.notes = List.copyOf(notes);
  }

  /** Returns the points or the constraints. */
  public Description description() {
    return description;
  }

  /** Returns the format that was detected or asked for. */
  public InputFormat format() {
    return format;
  }

  /** Returns one line for people: the format, the encoding, the header, the variables and so on. */
  public String summary() {
    return summary;
  }

  /** Returns warnings about choices that the author of the file might not expect. */
  public List<String> notes() {
    return notes;
  }

  @Override
  public String toString() {
    return summary;
  }
}
