package dev.ehrhart.formats.output;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.DeterminedPoint;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Simplex;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One format's way to write each result. Whatever it does not override, it has no form for. */
abstract class Notation {
  final View view;
  final Writer out;
  private final OutputFormat format;

  Notation(OutputFormat format, View view, Writer out) {
    this.format = format;
    this.view = view;
    this.out = out;
  }

  /** A half-open simplex with its points. */
  record DeterminedSet(Simplex simplex, List<DeterminedPoint> points) {}

  void function(EhrhartFunction function) throws IOException {
    throw unsupported("the real quasi-polynomial");
  }

  void integer(EhrhartFunction function) throws IOException {
    throw unsupported("the integer quasi-polynomial");
  }

  void series(EhrhartFunction function) throws IOException {
    throw unsupported("the series");
  }

  void formula(EhrhartFunction function) throws IOException {
    throw unsupported("the formula");
  }

  void levels(EhrhartFunction function) throws IOException {
    throw unsupported("the levels");
  }

  void determinedSets(EhrhartFunction function) throws IOException {
    throw unsupported("the points of determined sets");
  }

  void values(EhrhartFunction function, List<String> dilations) throws IOException {
    throw unsupported("values");
  }

  void first(EhrhartFunction function, BigInteger points) throws IOException {
    throw unsupported("a first dilation");
  }

  /** Writes points to the bytes that lie under {@link #out}. */
  void points(List<String> names, Region region, Stream<Point> points, OutputStream bytes)
      throws IOException {
    throw unsupported("points");
  }

  void info(EhrhartFunction function, String readAs) throws IOException {
    throw unsupported("the facts of a polytope");
  }

  final void line(String text) throws IOException {
    CancelledException.throwIfInterrupted();
    out.write(text);
    out.write('\n');
  }

  static boolean isInterior(EhrhartFunction function) {
    return function.region() == Region.INTERIOR;
  }

  /**
   * Tells whether the vertices are known to be integral, so that the numerator is the h*-vector.
   */
  static boolean hasHStar(EhrhartFunction function) {
    if (isInterior(function) || !function.series().denominator().keySet().equals(Set.of(1))) {
      return false;
    }
    try {
      return function.polytope().period().inverse().isInteger();
    } catch (LimitExceededException hullOutOfReach) {
      return false;
    }
  }

  /** Returns the n + 1 entries of the h*-vector. */
  static List<BigInteger> hStar(EhrhartFunction function) {
    List<BigInteger> entries = new ArrayList<>(function.series().numerator());
    entries.addAll(
        Collections.nCopies(function.polytope().dimension() + 1 - entries.size(), BigInteger.ZERO));
    return entries;
  }

  static List<DeterminedSet> collect(EhrhartFunction function) {
    List<DeterminedSet> sets = new ArrayList<>();
    function.forEachDeterminedSet(
        (simplex, points) -> sets.add(new DeterminedSet(simplex, points)));
    return sets;
  }

  static List<Integer> removedFacets(Simplex simplex) {
    return IntStream.rangeClosed(0, simplex.dimension())
        .filter(simplex::isRemoved)
        .boxed()
        .toList();
  }

  private InvalidInputException unsupported(String what) {
    return new InvalidInputException("the format " + format.id() + " has no form for " + what);
  }
}
