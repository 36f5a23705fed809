package dev.ehrhart.benchmarks;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.InputFormat;
import dev.ehrhart.formats.PolytopeReader;
import dev.ehrhart.formats.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A workload as each peer reads it. Writing it is not timed. */
final class PeerInput {
  private static final double HULL_SECONDS = 6;

  private final Workload workload;
  private final Reading reading;
  private final List<Constraint> constraints = new ArrayList<>();

  PeerInput(Workload workload, Stopwatch stopwatch) throws IOException, InterruptedException {
    this.workload = workload;
    this.reading = workload.reading();
    boolean counting = workload.goal() == Goal.SERIES || workload.goal() == Goal.COUNT;
    if (counting && !keepConstraints(reading)) {
      // Unlike a call, a process can be stopped if there are too many facets.
      List<String> command =
          List.of(Invocation.PRODUCT, "convert", workload.file().toString(), "--to", "latte");
      PolytopeReader reader = PolytopeReader.create().withFormat(InputFormat.LATTE);
      Invocation.Judge keep =
          folder -> keepConstraints(reader.read(folder.resolve(Invocation.OUTPUT)).get(0));
      stopwatch.once(new Invocation(command, "", Map.of(), keep), HULL_SECONDS);
    }
  }

  Goal goal() {
    return workload.goal();
  }

  boolean hasWeight() {
    return reading.weight().isPresent();
  }

  /** Tells whether there are constraints for LattE and barvinok: the file's, or the facets. */
  boolean hasConstraints() {
    return !constraints.isEmpty();
  }

  /** Tells whether the constraints are known to be irredundant. */
  boolean hasFacets() {
    return reading.description() instanceof Points;
  }

  String asGiven() throws IOException {
    return Files.readString(workload.file());
  }

  /** Returns the file itself if possible, and otherwise tP by the same kind of description. */
  String normaliz() throws IOException {
    if (reading.format() == InputFormat.NORMALIZ && workload.dilation().equals(Rational.ONE)) {
      return asGiven();
    }
    String space = "amb_space " + dimension() + "\n";
    if (reading.description() instanceof Points given) {
      return space
          + "vertices "
          + given.points().size()
          + "\n"
          + lines(
              given.points(),
              point -> cleared(point.scale(workload.dilation()), Rational.ONE, false));
    }
    return space + block("inhom_inequalities", false) + block("inhom_equations", true);
  }

  String latte() {
    List<String> equations =
        IntStream.range(0, constraints.size())
            .filter(i -> constraints.get(i).isEquation())
            .mapToObj(i -> Integer.toString(i + 1))
            .toList();
    return constraints.size()
        + " "
        + (dimension() + 1)
        + "\n"
        + lines(constraints, row -> slack(row, true))
        + (equations.isEmpty()
            ? ""
            : "linearity " + equations.size() + " " + String.join(" ", equations) + "\n");
  }

  /** For a series, the constant's column is that of a parameter t ≥ 0. */
  String polyLib() {
    boolean series = goal() == Goal.SERIES;
    return constraints.size()
        + " "
        + (dimension() + (series ? 3 : 2))
        + "\n"
        + lines(
            constraints,
            row -> (row.isEquation() ? "0 " : "1 ") + slack(row, false) + (series ? " 0" : ""))
        + (series ? "1 3\n1 1 0\n" : "");
  }

  private boolean keepConstraints(Reading source) {
    return source.description() instanceof Constraints given
        && constraints.addAll(given.constraints());
  }

  private int dimension() {
    return reading.description().ambientDimension();
  }

  private String block(String type, boolean equations) {
    List<Constraint> rows =
        ((Constraints) reading.description())
            .constraints().stream().filter(row -> row.isEquation() == equations).toList();
    return type + " " + rows.size() + "\n" + lines(rows, row -> slack(row, false));
  }

  /** Returns the coefficients of tb − ax for the constraint ax ≤ b. */
  private String slack(Constraint row, boolean constantFirst) {
    return cleared(
        row.normal().scale(Rational.of(-1)),
        row.bound().multiply(workload.dilation()),
        constantFirst);
  }

  /** Returns a vector and a constant, multiplied by their common denominator. */
  private static String cleared(Point vector, Rational constant, boolean constantFirst) {
    Rational factor = Rational.of(constant.denominator());
    for (int i = 0; i < vector.dimension(); i++) {
      factor = factor.multiply(Rational.of(vector.get(i).multiply(factor).denominator()));
    }
    return constantFirst
        ? constant.multiply(factor) + " " + vector.scale(factor)
        : vector.scale(factor) + " " + constant.multiply(factor);
  }

  private static <T> String lines(List<T> rows, Function<T, String> text) {
    return rows.stream().map(row -> text.apply(row) + "\n").collect(Collectors.joining());
  }
}
