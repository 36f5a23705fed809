package dev.ehrhart.formats.internal.normaliz;

import static dev.ehrhart.formats.internal.normaliz.NormalizType.CONE_AND_LATTICE;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.CONGRUENCES;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.INHOM_CONGRUENCES;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.LATTICE;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.OFFSET;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.RATIONAL_LATTICE;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.RATIONAL_OFFSET;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.SATURATION;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.SUBSPACE;

import dev.ehrhart.algebra.lattices.Lattice;
import dev.ehrhart.algebra.lattices.Lll;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.RationalMatrix;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.Rows;
import java.util.ArrayList;
import java.util.List;

/** The lattice in which a Normaliz file counts, in the space of its cone. */
final class NormalizLattice {
  private final List<Point> basis;
  private final int length;
  private final List<Point> equations;
  private final List<Point> dualBasis;

  private NormalizLattice(List<Point> basis, int length) {
    this.basis = basis;
    this.length = length;
    equations = Cone.orthogonal(basis, length);
    dualBasis =
        basis.isEmpty()
            ? List.of()
            : RationalMatrix.ofRows(basis, length).transpose().leftInverse().rows();
  }

  static NormalizLattice of(NormalizInput input) {
    int length = input.length();
    input.reserve(length, length);
    List<Point> basis = generated(input);
    List<Point> congruences = input.lifted(CONGRUENCES);
    congruences.addAll(input.rows(INHOM_CONGRUENCES));
    for (Point congruence : congruences) {
      basis = satisfying(congruence, basis, length);
    }
    return new NormalizLattice(reduced(basis, length), length);
  }

  private static List<Point> generated(NormalizInput input) {
    int length = input.length();
    List<Point> generators = input.lifted(LATTICE, RATIONAL_LATTICE, CONE_AND_LATTICE);
    if (!input.rows(CONE_AND_LATTICE).isEmpty()) {
      generators.addAll(input.lifted(SUBSPACE));
    }
    generators.addAll(Cone.orthogonal(Cone.orthogonal(input.lifted(SATURATION), length), length));
    List<Point> offsets = input.lifted(OFFSET, RATIONAL_OFFSET);
    if (generators.isEmpty() && offsets.isEmpty()) {
      return Rows.units(length, length);
    }
    if (input.isInhomogeneous()) {
      Point up = Rows.unit(length, length - 1);
      generators.add(offsets.isEmpty() ? up : offsets.get(0).add(up));
    }
    return reduced(generators, length);
  }

  /** Returns a short basis of the lattice that some rational vectors generate. */
  private static List<Point> reduced(List<Point> generators, int length) {
    Rational scale = Rationals.period(generators);
    List<IntVector> integral = new ArrayList<>();
    for (Point generator : generators) {
      integral.add(IntVector.generate(length, i -> generator.get(i).multiply(scale).numerator()));
    }
    return Lll.reduce(Lattice.generatedBy(integral, length).basis()).stream()
        .map(vector -> vector.toPoint().scale(scale.inverse()))
        .toList();
  }

  /** For the row (c, m), solves c·x + m·k = 0 in the coordinates of x and one more integer k. */
  private static List<Point> satisfying(Point congruence, List<Point> basis, int length) {
    RationalMatrix vectors = RationalMatrix.ofRows(basis, length);
    Point equation =
        Rows.append(vectors.times(Rows.withoutLast(congruence)), Rows.last(congruence));
    RationalMatrix columns = vectors.transpose();
    return Cone.orthogonal(List.of(equation), basis.size() + 1).stream()
        .map(solution -> columns.times(Rows.withoutLast(solution)))
        .toList();
  }

  boolean isStandard() {
    return basis.stream().allMatch(Rows::isIntegral)
        && Rows.units(length, length).stream().allMatch(this::contains);
  }

  boolean contains(Point vector) {
    return Rows.isZero(Cone.values(equations, vector)) && Rows.isIntegral(coordinates(vector));
  }

  /** Returns a basis that ends with the last unit vector, and is otherwise at height 0. */
  NormalizLattice upright() {
    Point up = Rows.unit(length, length - 1);
    List<Point> flat = basis.stream().map(v -> v.subtract(up.scale(Rows.last(v)))).toList();
    List<Point> upright = new ArrayList<>(reduced(flat, length));
    upright.add(up);
    return new NormalizLattice(upright, length);
  }

  List<Point> basis() {
    return basis;
  }

  /** Returns the equations of the lattice's span. */
  List<Point> equations() {
    return equations;
  }

  /** Returns the coordinates of a vector of the span. */
  Point coordinates(Point vector) {
    return Cone.values(dualBasis, vector);
  }

  /** Returns a linear form as it acts on coordinates. */
  Point restrict(Point form) {
    return Cone.values(basis, form);
  }
}
