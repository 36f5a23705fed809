package dev.ehrhart.formats.internal.normaliz;

import static dev.ehrhart.formats.internal.normaliz.NormalizType.CONE;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.CONE_AND_LATTICE;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.CONGRUENCES;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.DEHOMOGENIZATION;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.GRADING;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.INHOM_CONGRUENCES;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.LATTICE;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.OFFSET;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.POLYTOPE;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.RATIONAL_LATTICE;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.RATIONAL_OFFSET;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.REES_ALGEBRA;
import static dev.ehrhart.formats.internal.normaliz.NormalizType.SATURATION;

import dev.ehrhart.algebra.cones.DoubleDescription;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.Chart;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.Rows;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the polytope of a Normaliz file: the part of its cone where a linear form, the level, is 1,
 * in coordinates of its lattice. At integer t, tP then holds what Normaliz counts in degree t. An
 * unbounded polyhedron with a grading is a {@link NormalizFamily}.
 */
public final class NormalizReader {

  /** A basis with more entries would swamp the one line of the summary. */
  private static final int LISTED_ENTRIES = 100;

  private final NormalizInput input;
  private final Source source;
  private Cone cone;
  private @Nullable Point level;
  private List<Point> excluded;

  /** The grading of a polyhedron, which does not need it for its level. */
  private @Nullable Point degree;

  /** The warnings that hold for a polytope that is dilated, and not for a family. */
  private final List<String> dilationNotes = new ArrayList<>();

  /** The basis of the file's lattice, if it has one. */
  private @Nullable Chart chart;

  /** Whether the level is a last coordinate that the file's polytope does not have. */
  private boolean lifted;

  private NormalizReader(NormalizInput input, Source source) {
    this.input = input;
    this.source = source;
    lifted = input.isInhomogeneous() || input.has(POLYTOPE);
    cone = NormalizCone.of(input, source);
    excluded = input.excludedFaces();
  }

  public static PolyhedralSet read(NormalizInput input, Source source) {
    if (input.isSet("total_degree")) {
      Point ones = Point.of(Collections.nCopies(input.dimension(1), Rational.ONE));
      input.add(GRADING, List.of(ones), 1);
    }
    checkCombination(input);
    NormalizReader reader = new NormalizReader(input, source);
    reader.chooseLevel();
    reader.keepWeightedHeight();
    reader.changeLattice();
    PolyhedralSet family = reader.family();
    if (family != null) {
      return family;
    }
    reader.dilationNotes.forEach(source::note);
    input.weight(reader::coordinate).ifPresent(source::weight);
    return reader.withoutFaces(reader.slice());
  }

  /** Returns the slices of an unbounded polyhedron by degree, if they are bounded. */
  private @Nullable PolyhedralSet family() {
    Point form = level;
    Point grading = degree;
    if (form == null || grading == null || cone.hasOnlyGeneratorsAbove(form)) {
      return null;
    }
    Constraints polyhedron = constraints(cone.byConstraints(), form);
    NormalizFamily family = new NormalizFamily(polyhedron, constraint(grading, true));
    if (!family.isUnbounded()) {
      return null;
    }
    if (!family.isGraded()) {
      throw new InvalidInputException(
          "the polyhedron is unbounded, and the grading is not positive on its recession cone");
    }
    input.weight(i -> Rows.append(coordinate(i), Rational.ZERO)).ifPresent(source::weight);
    if (chart != null) {
      source.chart(chart.withParameter());
    }
    source.parameters(1);
    source.note(
        "the polyhedron is unbounded, so its points are counted by their degree, as in Normaliz's Hilbert series"
            + (excluded.isEmpty()
                ? ""
                : "; but the excluded faces are left out, which Normaliz 3.9 counts there"));
    return family.joint(excluded.stream().map(row -> constraint(row, false)).toList());
  }

  private static void checkCombination(NormalizInput input) {
    atMostOne(input, CONE, CONE_AND_LATTICE, POLYTOPE, REES_ALGEBRA);
    atMostOne(input, LATTICE, RATIONAL_LATTICE, SATURATION, CONE_AND_LATTICE);
    atMostOne(input, OFFSET, RATIONAL_OFFSET);
    atMostOne(input, POLYTOPE, GRADING);
    atMostOne(input, POLYTOPE, REES_ALGEBRA, DEHOMOGENIZATION);
    for (NormalizType type : List.of(POLYTOPE, REES_ALGEBRA, DEHOMOGENIZATION)) {
      if (input.has(type) && input.isInhomogeneous()) {
        throw new InvalidInputException(
            "Normaliz does not allow " + type.keyword() + " with inhomogeneous input");
      }
    }
    if (input.length() == 0) {
      throw new InvalidInputException("a cone needs an amb_space of at least 1");
    }
  }

  private static void atMostOne(NormalizInput input, NormalizType... types) {
    List<String> present = new ArrayList<>();
    for (NormalizType type : types) {
      if (input.has(type)) {
        present.add(type.keyword());
      }
    }
    if (present.size() > 1) {
      throw new InvalidInputException("Normaliz does not allow " + String.join(" with ", present));
    }
  }

  private void chooseLevel() {
    if (lifted) {
      level = Rows.unit(cone.length(), cone.length() - 1);
    } else if (input.has(DEHOMOGENIZATION) || input.has(GRADING)) {
      NormalizType type = input.has(DEHOMOGENIZATION) ? DEHOMOGENIZATION : GRADING;
      level = input.rows(type).get(0);
      source.fact("P is where the " + type.keyword() + " is 1");
    }
    if (input.has(GRADING) && !isGraded()) {
      degree = input.lifted(GRADING).get(0);
      dilationNotes.add("the grading is ignored, as the input describes a polyhedron without it");
    }
  }

  private boolean isGraded() {
    return input.has(GRADING) && !input.isInhomogeneous() && !input.has(DEHOMOGENIZATION);
  }

  private void keepWeightedHeight() {
    if (lifted && input.weightsLastCoordinate()) {
      lifted = false;
      dilationNotes.add(
          "the polynomial uses the last coordinate, x["
              + cone.length()
              + "], so P is placed at height 1, as in Normaliz; tP then holds lattice points only for integer t");
    }
  }

  /** Returns a coordinate of the file as a form in those of the set. A dropped height gives 0. */
  private Point coordinate(int index) {
    if (chart != null) {
      return chart.coordinate(index);
    }
    Point unit = Rows.unit(cone.length(), index);
    return lifted ? Rows.withoutLast(unit) : unit;
  }

  private PolyhedralSet withoutFaces(Description closure) {
    List<PolyhedralSet> members = new ArrayList<>(List.of(PolyhedralSet.of(closure)));
    for (Point row : excluded) {
      Constraint weak = constraint(row, false);
      members.add(PolyhedralSet.lessThan(weak.normal(), weak.bound()));
    }
    return PolyhedralSet.allOf(members);
  }

  private void changeLattice() {
    boolean defined = false;
    for (NormalizType type :
        List.of(
            LATTICE,
            RATIONAL_LATTICE,
            SATURATION,
            CONE_AND_LATTICE,
            OFFSET,
            RATIONAL_OFFSET,
            CONGRUENCES,
            INHOM_CONGRUENCES)) {
      defined |= !input.rows(type).isEmpty();
    }
    int shown = cone.length() - (lifted ? 1 : 0);
    NormalizLattice lattice = defined ? NormalizLattice.of(input) : null;
    if (lattice == null || lattice.isStandard()) {
      return;
    }
    if (lifted
        && lattice.contains(Rows.unit(cone.length(), cone.length() - 1))
        && lattice.basis().stream().allMatch(vector -> Rows.last(vector).isInteger())) {
      lattice = lattice.upright();
    } else if (lifted) {
      // A translation would do for integer t, but every other t would depend on its choice.
      lifted = false;
      dilationNotes.add(
          "the lattice misses the origin, so P is placed at height 1 in one more dimension, as in"
              + " Normaliz; tP then holds lattice points only for integer t");
    }
    cone = cone.in(lattice);
    excluded = excluded.stream().map(lattice::restrict).toList();
    level = level == null ? null : lattice.restrict(level);
    degree = degree == null ? null : lattice.restrict(degree);
    List<Point> vectors = lattice.basis().subList(0, cone.length() - (lifted ? 1 : 0));
    chart = new Chart(vectors, shown);
    source.chart(chart);
    List<String> basis = new ArrayList<>();
    for (Point vector : vectors) {
      basis.add("(" + (lifted ? Rows.withoutLast(vector) : vector) + ")");
    }
    boolean listed = basis.size() * input.length() <= LISTED_ENTRIES;
    source.fact(
        "coordinates in a basis of the lattice" + (listed ? ": " + String.join(" ", basis) : ""));
    dilationNotes.add(
        "the file changes the lattice: vertices, facets and volume refer to a basis of it");
  }

  private Description slice() {
    Point form = level;
    if (form == null) {
      return implicitlyGraded();
    }
    if (isGraded() && !input.isSet("NoGradingDenom")) {
      Rational divisor = Rationals.gcd(Cone.values(cone.latticeOfSpan(), form).coordinates());
      if (divisor.compareTo(Rational.ONE) > 0) {
        source.note(
            "Normaliz would divide the grading by "
                + divisor
                + "; here it is taken as written, so Normaliz's degree k is t = "
                + divisor
                + "k");
      }
    }
    return cone.generators().isEmpty() ? constraints(cone, form) : points(form);
  }

  private Description points(Point form) {
    List<Point> points = new ArrayList<>();
    for (Point generator : cone.generators()) {
      Rational height = form.dot(generator);
      if (height.signum() > 0) {
        Point point = generator.scale(height.inverse());
        points.add(lifted ? Rows.withoutLast(point) : point);
      } else if (!Rows.isZero(generator)) {
        throw new InvalidInputException(
            "the polyhedron is unbounded: the generator "
                + Line.quote(generator.toString())
                + (lifted ? " is a ray" : " has no positive degree"));
      }
    }
    return Rows.hull(points, cone.length() - (lifted ? 1 : 0));
  }

  private Constraints constraints(Cone cut, Point form) {
    List<Constraint> constraints = new ArrayList<>();
    for (Point row : cut.inequalities()) {
      constraints.add(constraint(row, false));
    }
    for (Point row : cut.equations()) {
      constraints.add(constraint(row, true));
    }
    if (!lifted) {
      constraints.add(Constraint.equalTo(form, Rational.ONE));
    }
    return Constraints.of(cone.length() - (lifted ? 1 : 0), constraints);
  }

  private Constraint constraint(Point row, boolean equation) {
    return lifted
        ? Rows.constantLast(row, equation)
        : Rows.constraint(row, Rational.ZERO, equation);
  }

  /** Without a grading, Normaliz takes an integer form that is 1 on all primitive extreme rays. */
  private Description implicitlyGraded() {
    List<Point> rays = Rows.points(Rows.directions(cone.generators()));
    if (rays.isEmpty() || !haveDegreeOne(rays)) {
      DoubleDescription extreme = cone.extreme();
      rays = Rows.points(extreme.rays());
      if (!extreme.lines().isEmpty() || !haveDegreeOne(rays)) {
        throw new InvalidInputException(
            "this is an unbounded cone: it has no grading, and its extreme rays imply none;"
                + " add a grading to choose the polytope");
      }
    }
    source.fact("P is where the implicit grading is 1");
    source.note("there is no grading; as in Normaliz, the primitive extreme rays get degree 1");
    return Rows.hull(rays, cone.length());
  }

  private boolean haveDegreeOne(List<Point> rays) {
    List<Point> equations = rays.stream().map(ray -> Rows.append(ray, Rational.ONE)).toList();
    List<Point> forms = Cone.orthogonal(equations, cone.length() + 1);
    return Rationals.gcd(forms.stream().map(Rows::last).toList()).equals(Rational.ONE);
  }
}
