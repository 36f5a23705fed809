package dev.ehrhart.formats.internal.text;

import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Weight;
import dev.ehrhart.formats.InputFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The plain text of one input, and the record of what its reader decided. */
public final class Source {
  private final String original;
  private final String text;
  private final String name;
  private final String encoding;
  private final boolean inline;
  private final List<String> facts = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private @Nullable List<Line> lines;
  private Optional<Chart> chart = Optional.empty();
  private Optional<Weight> weight = Optional.empty();
  private String polynomial = "";
  private List<String> askedParameters = List.of();
  private int ownParameters;
  private int added;
  private boolean isDilation;

  private Source(String text, String name, String encoding, boolean inline) {
    original = text;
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

  /** Returns the text with its typography, and only its line ends made plain. */
  public String original() {
    return original.replace("\r\n", "\n").replace('\r', '\n');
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

  /** Starts again, for another reader. */
  public void forget() {
    facts.clear();
    notes.clear();
    polynomial = "";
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

  /** Notes the file's weight, in the coordinates of its set. */
  public void weight(Weight polynomial) {
    weight = Optional.of(polynomial);
    fact("a weight of degree " + polynomial.degree());
  }

  /** Notes the text of the file's weight, which is read once the set has its names. */
  public void polynomial(String text) {
    polynomial = text;
  }

  public String polynomial() {
    return polynomial;
  }

  /** Notes the names that the user gave for the parameters. */
  public void askForParameters(List<String> names) {
    askedParameters = names;
  }

  public List<String> askedParameters() {
    return askedParameters;
  }

  /** Notes that the last few coordinates of the set, which must have names, are parameters. */
  public void parameters(int count) {
    ownParameters = count;
  }

  /**
   * Notes that so many coordinates before the parameters were not written, but follow from the
   * others.
   */
  public void added(int count) {
    added = count;
  }

  /** Notes that the one parameter was added, and multiplies constants. */
  public void dilation() {
    isDilation = true;
  }

  /** Ends the reading of one polytope. */
  public Parsed parsed(InputFormat format, Description description) {
    return parsed(format, PolyhedralSet.of(description));
  }

  /** Ends the reading of one set. */
  public Parsed parsed(InputFormat format, PolyhedralSet set) {
    if (askedParameters.isEmpty()) {
      return parsed(format, set, ownParameters, weight);
    }
    if (ownParameters > 0) {
      return parsed(
          format, Parameters.renamed(set, ownParameters, askedParameters), ownParameters, weight);
    }
    if (chart.isPresent()) {
      throw new InvalidInputException(
          "the coordinates of an input with a lattice of its own cannot become parameters");
    }
    Parameters chosen = new Parameters(set, askedParameters);
    return parsed(format, chosen.joint(), askedParameters.size(), weight.map(chosen::reordered));
  }

  private Parsed parsed(
      InputFormat format, PolyhedralSet set, int parameters, Optional<Weight> summand) {
    StringBuilder summary = new StringBuilder(format.id()).append(": ");
    int points = size(set, true);
    int constraints = size(set, false);
    boolean closed = set.kind() == PolyhedralSet.Kind.CLOSED;
    if (closed && set.polyhedron() instanceof Points) {
      summary.append(NumberWords.plural(points, "point"));
    } else {
      summary
          .append(closed ? "" : "a set of ")
          .append(points > 0 ? NumberWords.plural(points, "point") + " and " : "")
          .append(NumberWords.plural(constraints, "constraint"));
    }
    int dimension = set.ambientDimension() - parameters;
    summary.append(" in dimension ").append(dimension);
    if (parameters > 0) {
      summary
          .append(parameters == 1 ? "; parameter " : "; parameters ")
          .append(Line.listed(set.variables().subList(dimension, dimension + parameters)));
    }
    for (String fact : facts) {
      summary.append("; ").append(fact);
    }
    summary.append("; ").append(encoding);
    Parsed parsed =
        new Parsed(
            set,
            parameters,
            added,
            isDilation,
            summand,
            format,
            summary.toString(),
            List.copyOf(notes),
            chart);
    chart = Optional.empty();
    return parsed;
  }

  /** Counts the points, or else the constraints, from which a set is made. */
  private static int size(PolyhedralSet set, boolean ofPoints) {
    if (set.kind() == PolyhedralSet.Kind.CLOSED) {
      if (set.polyhedron() instanceof Points points) {
        return ofPoints ? points.points().size() : 0;
      }
      return ofPoints ? 0 : ((Constraints) set.polyhedron()).constraints().size();
    }
    if (set.kind() == PolyhedralSet.Kind.OUTSIDE || set.kind() == PolyhedralSet.Kind.DIFFERENT) {
      return ofPoints ? 0 : 1;
    }
    int size = 0;
    for (PolyhedralSet member : set.members()) {
      size += size(member, ofPoints);
    }
    return size;
  }
}
