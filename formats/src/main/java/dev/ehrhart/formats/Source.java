package dev.ehrhart.formats;

import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The plain text of one input, and the record of what its reader decided. */
final class Source {
  private final String text;
  private final String name;
  private final String encoding;
  private final boolean inline;
  private final List<String> facts = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private @Nullable List<Line> lines;

  private Source(String text, String name, String encoding, boolean inline) {
    this.text = Typography.plain(text);
    this.name = name.substring(name.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    this.encoding = encoding;
    this.inline = inline;
    Limits.checkContent(this.text);
  }

  static Source file(String text, String name, String encoding) {
    return new Source(text, name.equals("-") ? "" : name, encoding, false);
  }

  static Source inline(String text) {
    Limits.checkSize(text.length());
    return new Source(text, "", "inline text", true);
  }

  String text() {
    return text;
  }

  boolean isInline() {
    return inline;
  }

  /** Returns the file's name in lower case, or nothing for a stream. */
  String name() {
    return name;
  }

  String extension() {
    return name.indexOf('.') < 0 ? "" : name.substring(name.lastIndexOf('.') + 1);
  }

  /** Returns the lines that hold more than a comment. */
  List<Line> lines() {
    if (lines == null) {
      lines = Line.split(text);
    }
    return lines;
  }

  /** Adds to the summary. */
  void fact(String fact) {
    facts.add(fact);
  }

  void forgetFacts() {
    facts.clear();
  }

  /** Adds a warning. */
  void note(String note) {
    notes.add(note);
  }

  List<Reading> readings(InputFormat format, Description description) {
    return List.of(reading(format, description));
  }

  Reading reading(InputFormat format, Description description) {
    StringBuilder summary = new StringBuilder(format.id()).append(": ");
    summary.append(
        description instanceof Points points
            ? Numbers.plural(points.points().size(), "point")
            : Numbers.plural(((Constraints) description).constraints().size(), "constraint"));
    summary.append(" in dimension ").append(description.ambientDimension());
    for (String fact : facts) {
      summary.append("; ").append(fact);
    }
    summary.append("; ").append(encoding);
    return new Reading(description, format, summary.toString(), notes);
  }
}
