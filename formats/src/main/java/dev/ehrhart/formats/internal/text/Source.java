package dev.ehrhart.formats.internal.text;

import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Points;
import dev.ehrhart.formats.InputFormat;
import dev.ehrhart.formats.internal.charts.Chart;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The plain text of one input, and the record of what its reader decided. */
public final class Source {
  private final String text;
  private final String name;
  private final String encoding;
  private final boolean inline;
  private final List<String> facts = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private @Nullable List<Line> lines;
  private Optional<Chart> chart = Optional.empty();

  private Source(String text, String name, String encoding, boolean inline) {
    this.text = Typography.plain(text);
    this.name = name.substring(name.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    this.encoding = encoding;
    this.inline = inline;
    InputLimits.checkContent(this.text);
  }

  static Source file(String text, String name, String encoding) {
    return new Source(text, name.equals("-") ? "" : name, encoding, false);
  }

  public static Source inline(String text) {
    InputLimits.checkSize(text.length());
    return new Source(text, "", "inline text", true);
  }

  public String text() {
    return text;
  }

  public boolean isInline() {
    return inline;
  }

  /** Returns the file's name in lower case, or nothing for a stream. */
  public String name() {
    return name;
  }

  public String extension() {
    return name.indexOf('.') < 0 ? "" : name.substring(name.lastIndexOf('.') + 1);
  }

  /** Returns the lines that hold more than a comment. */
  public List<Line> lines() {
    if (lines == null) {
      lines = Line.split(text);
    }
    return lines;
  }

  /** Adds to the summary. */
  public void fact(String fact) {
    facts.add(fact);
  }

  public void forgetFacts() {
    facts.clear();
  }

  /** Adds a warning. */
  public void note(String note) {
    notes.add(note);
  }

  /** Notes that the polytope is described in a basis of the file's own lattice. */
  public void chart(Chart basis) {
    chart = Optional.of(basis);
  }

  /** Ends the reading of one polytope. */
  public Parsed parsed(InputFormat format, Description description) {
    StringBuilder summary = new StringBuilder(format.id()).append(": ");
    summary.append(
        description instanceof Points points
            ? NumberWords.plural(points.points().size(), "point")
            : NumberWords.plural(((Constraints) description).constraints().size(), "constraint"));
    summary.append(" in dimension ").append(description.ambientDimension());
    for (String fact : facts) {
      summary.append("; ").append(fact);
    }
    summary.append("; ").append(encoding);
    Parsed parsed = new Parsed(description, format, summary.toString(), List.copyOf(notes), chart);
    chart = Optional.empty();
    return parsed;
  }
}
