package dev.ehrhart.plot;

import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.plot.Plot.Part;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What one picture shows, whatever its format. */
final class Figure {
  /**
   * The graphs of one part.
   *
   * @param part which part
   * @param heading the line above the graphs
   * @param guide the name of the dashed curve, or empty
   * @param graphs at least one
   */
  record Section(Part part, String heading, String guide, List<Graph> graphs) {}

  private static final String ENVELOPE = " (shaded: least to greatest value at each pixel)";

  private final EhrhartFunction function;
  private final String title;
  private final @Nullable Interval range;
  private final List<Section> sections = new ArrayList<>();
  private final int dimension;
  private final Rational period;
  private final boolean closed;
  private String note = "";
  private @Nullable Staircase staircase;

  /** Takes no parts to mean all that are within the limits. */
  Figure(
      EhrhartFunction function,
      String title,
      Set<Part> parts,
      @Nullable Interval range,
      @Nullable Integer coefficient) {
    this.function = function;
    this.title = printable(title);
    this.range = range;
    dimension = function.polytope().dimension();
    period = function.polytope().period();
    closed = function.region() == Region.CLOSED;
    // The table comes first, because it makes the values of the staircase cheap.
    try {
      if (parts.isEmpty() || parts.contains(Part.COEFFICIENTS)) {
        sections.add(coefficients(coefficient));
      }
      if (parts.isEmpty() || parts.contains(Part.LEVELS)) {
        sections.add(levels());
      }
    } catch (LimitExceededException e) {
      if (!parts.isEmpty()) {
        throw e;
      }
      note = "Coefficients and levels are left out: " + e.getMessage() + ".";
    }
    if (parts.isEmpty() || parts.contains(Part.STAIRCASE)) {
      sections.add(0, counts());
    }
  }

  EhrhartFunction function() {
    return function;
  }

  String title() {
    return title;
  }

  String subtitle() {
    Polytope polytope = function.polytope();
    String space = " in R" + Numbers.superscript(polytope.ambientDimension());
    return dimension < 0
        ? "the empty polytope" + space
        : "dimension "
            + dimension
            + space
            + ", period d = "
            + Numbers.brief(period)
            + ", volume "
            + Numbers.brief(function.volume());
  }

  List<Section> sections() {
    return sections;
  }

  /** Says what was left out and why, or is empty. */
  String note() {
    return note;
  }

  Staircase staircase() {
    if (staircase == null) {
      staircase = Staircase.of(function, range);
    }
    return staircase;
  }

  private Section counts() {
    Staircase stairs = staircase();
    Trace trace = new Trace(stairs.range());
    for (Staircase.Step step : stairs.steps()) {
      trace.add(Interval.point(step.from()), step.at());
      if (!step.from().equals(step.to())) {
        trace.add(Interval.of(step.from(), false, step.to(), false), step.after());
      }
    }
    Polynomial guide = null;
    String guideName = "";
    if (dimension > 0) {
      List<Rational> terms = new ArrayList<>(Collections.nCopies(dimension, Rational.ZERO));
      terms.add(function.volume());
      guide = Polynomial.of(terms);
      guideName = "vol(P)·t" + (dimension == 1 ? "" : Numbers.superscript(dimension));
    }
    Graph graph = trace.graph("t", closed ? "L(P, t)" : "L(P°, t)", true, stairs.complete(), guide);
    String heading =
        (closed ? "Lattice points in tP" : "Lattice points in the interior of tP")
            + (stairs.range().from().signum() < 0 ? ", continued to t < 0" : "");
    return stairs.complete()
        ? section(Part.STAIRCASE, heading, guideName, List.of(graph))
        : new Section(
            Part.STAIRCASE,
            heading + " (sampled at " + stairs.steps().size() + " values of t)",
            guideName,
            List.of(graph));
  }

  /** Reads each piece once for all k, since reading is what expands it. */
  private Section coefficients(@Nullable Integer only) {
    Interval remainders =
        closed
            ? Interval.closed(Rational.ZERO, period)
            : Interval.closed(period.negate(), Rational.ZERO);
    Map<Integer, Trace> traces = new TreeMap<>();
    if (only != null) {
      traces.put(only, new Trace(remainders));
    }
    for (int k = 0; only == null && k <= Math.max(0, dimension); k++) {
      traces.put(k, new Trace(remainders));
    }
    for (Piece piece : function.pieces()) {
      List<Polynomial> rows = piece.coefficients();
      traces.forEach(
          (k, trace) ->
              trace.add(piece.interval(), k < rows.size() ? rows.get(k) : Polynomial.of()));
    }
    List<Graph> graphs = new ArrayList<>();
    traces.forEach(
        (k, trace) ->
            graphs.add(trace.graph("r", "c" + Numbers.subscript(k) + "(r)", false, true, null)));
    String heading =
        (graphs.size() == 1 ? "Coefficient" : "Coefficients")
            + " over a period, with "
            + (closed ? "r = t − d⌊t/d⌋" : "r = t − d⌈t/d⌉");
    return section(Part.COEFFICIENTS, heading, "", graphs);
  }

  private Section levels() {
    Rational top = period.multiply(Rational.of(Math.max(0, dimension) + 1L));
    Trace trace = new Trace(Interval.closed(Rational.ZERO, top));
    Rational reached = Rational.ZERO;
    boolean covered = !closed;
    for (StepFunction.Step step : function.levels().steps()) {
      Interval interval = step.interval();
      addZero(trace, reached, !covered, interval.from(), !interval.includesFrom());
      trace.add(interval, step.value());
      reached = interval.to();
      covered = interval.includesTo();
    }
    addZero(trace, reached, !covered, top, !closed);
    Graph graph = trace.graph("ℓ", closed ? "#D(ℓ)" : "#D̄(ℓ), interior", true, true, null);
    return section(Part.LEVELS, "Levels", "", List.of(graph));
  }

  private static void addZero(
      Trace trace, Rational from, boolean includesFrom, Rational to, boolean includesTo) {
    if (from.compareTo(to) < 0 || (includesFrom && includesTo)) {
      trace.add(Interval.of(from, includesFrom, to, includesTo), BigInteger.ZERO);
    }
  }

  private static Section section(Part part, String heading, String guide, List<Graph> graphs) {
    boolean dense = graphs.stream().anyMatch(graph -> !graph.band().isEmpty());
    return new Section(part, dense ? heading + ENVELOPE : heading, guide, graphs);
  }

  /** Replaces what XML and UTF-8 cannot hold. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "\uFFFD");
  }
}
