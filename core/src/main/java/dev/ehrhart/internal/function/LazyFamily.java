package dev.ehrhart.internal.function;

import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.algebra.systems.SetFormulas;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.weights.Weights;
import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.ParametricSet;
import dev.ehrhart.api.ParametricSum;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.RationalSeries;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.expression.RealPoint;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.questions.ChamberList;
import dev.ehrhart.internal.questions.VolumeChambers;
import dev.ehrhart.internal.reductions.parameters.Chambers;
import dev.ehrhart.internal.reductions.parameters.CrossSection;
import dev.ehrhart.internal.subjects.polytopes.Variables;
import dev.ehrhart.internal.subjects.projections.Projection;
import dev.ehrhart.internal.subjects.sets.Conditions;
import dev.ehrhart.internal.subjects.sets.HalfOpen;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The sum over a family of sets. A value is an ordinary sum, and the chambers are made when asked
 * for.
 */
public final class LazyFamily implements ParametricSum {
  private final ParametricSet set;
  private final Weight weight;
  private final Planner planner;
  private final Lazy<List<Chamber>> real = new Lazy<>(() -> find(false));
  private final Lazy<List<Chamber>> integer = new Lazy<>(() -> find(true));
  private final Lazy<FamilySeries> series = new Lazy<>(() -> FamilySeries.of(this, fresh()));

  public LazyFamily(ParametricSet set, Weight weight, Planner planner) {
    LazySum.requireFit(weight, set.joint());
    this.set = set;
    this.weight = weight;
    this.planner = planner;
  }

  /** Returns the family of the dilations by t ≥ 0 of a set with locals. */
  static LazyFamily ofDilations(PolyhedralSet set, Weight weight, Planner planner) {
    int n = set.ambientDimension();
    PolyhedralSet inner = set.members().get(0);
    PolyhedralSet rows =
        inner.kind() == PolyhedralSet.Kind.CLOSED
            ? PolyhedralSet.of(Conditions.system(inner.polyhedron()))
            : inner;
    PolyhedralSet cone =
        SetFormulas.and(
            SetFormulas.homogenized(rows.withLocals(set.locals())),
            SetFormulas.inside(
                Constraint.atLeast(Point.sparse(n + 1, Map.of(n, Rational.ONE)), Rational.ZERO)));
    return new LazyFamily(ParametricSet.of(cone, 1), Weights.widened(weight, n, 1), planner);
  }

  @Override
  public ParametricSet set() {
    return set;
  }

  @Override
  public Weight weight() {
    return weight;
  }

  @Override
  public Rational at(Point parameters) {
    requireOneEach(parameters.dimension());
    return at(
        new Slices(set.variables().size(), parameters),
        () -> parameters.toString().replace(" ", ", "));
  }

  @Override
  public Rational atExpressions(List<String> parameters) {
    requireOneEach(parameters.size());
    RealPoint values = new RealPoint(parameters);
    if (set.joint().kind() != PolyhedralSet.Kind.PROJECTED) {
      return at(new Slices(set.variables().size(), values), values::toString);
    }
    List<Rational> rational =
        IntVector.units(parameters.size()).stream()
            .flatMap(unit -> values.rationalValue(unit.toPoint()).stream())
            .toList();
    return rational.size() == parameters.size() ? at(Point.of(rational)) : byPieces(parameters);
  }

  /** Only a row can stand in for an irrational number, so the locals must go first. */
  private Rational byPieces(List<String> values) {
    Rational sum = Rational.ZERO;
    for (PolyhedralSet piece : Projection.ofFamily(set.joint(), values.size(), false).pieces()) {
      Weight wide =
          Weights.widened(
              weight,
              set.variables().size(),
              piece.ambientDimension() - set.joint().ambientDimension());
      sum =
          sum.add(
              new LazyFamily(ParametricSet.of(piece, values.size()), wide, planner)
                  .atExpressions(values));
    }
    return sum;
  }

  private void requireOneEach(int values) {
    if (values != set.parameters().size()) {
      throw new InvalidInputException(
          values + " values for the parameters " + String.join(", ", set.parameters()));
    }
  }

  private Rational at(Slices slices, Supplier<String> parameters) {
    PolyhedralSet slice = slices.of(set.joint()).withVariables(set.variables());
    try {
      return LazySum.of(slice, slices.of(weight), fresh()).at(1);
    } catch (InvalidInputException e) {
      if (slice.kind() == PolyhedralSet.Kind.PROJECTED) {
        throw e;
      }
      Map<HalfOpen, Long> parts = Chambers.parts(slice, 0, true);
      if (parts.keySet().stream().allMatch(part -> part.ray == null)) {
        throw e;
      }
      return overBoundedParts(parts, slices.of(weight), parameters.get());
    }
  }

  /** An unbounded part adds nothing if it has no lattice point, and is refused if it has one. */
  private Rational overBoundedParts(Map<HalfOpen, Long> parts, Weight summand, String parameters) {
    for (HalfOpen part : parts.keySet()) {
      IntVector ray = part.ray;
      if (ray != null
          && CrossSection.of(part, 0)
              .filter(cut -> sum(cut, Weight.ONE).signum() > 0)
              .isPresent()) {
        throw new InvalidInputException(
            "for "
                + String.join(", ", set.parameters())
                + " = "
                + parameters
                + " the set is unbounded: "
                + Variables.escape(set.variables(), ray)
                + ". The chambers show for which parameters it is unbounded");
      }
    }
    return parts.entrySet().stream()
        .filter(part -> part.getKey().ray == null)
        .map(part -> sum(part.getKey(), summand).multiply(Rational.of(part.getValue())))
        .reduce(Rational.ZERO, Rational::add);
  }

  private Rational sum(HalfOpen part, Weight summand) {
    return LazySum.of(PolyhedralSet.of(part.roundedAt(Rational.ONE)), summand, fresh()).at(1);
  }

  @Override
  public List<Chamber> chambers() {
    return real.get();
  }

  @Override
  public List<Chamber> integerChambers() {
    return integer.get();
  }

  @Override
  public List<Chamber> volumeChambers() {
    return fresh()
        .answer(new VolumeChambers(SplitSet.of(set.joint()), set.parameters().size(), weight));
  }

  @Override
  public RationalSeries series() {
    return series.get().series();
  }

  @Override
  public int seriesShift() {
    return series.get().shift();
  }

  private List<Chamber> find(boolean forIntegers) {
    return fresh()
        .answer(
            new ChamberList(
                SplitSet.of(set.joint()), set.parameters().size(), weight, forIntegers));
  }

  /** Each slice and each list of chambers is asked about once, so no answer is worth keeping. */
  private Planner fresh() {
    return planner.fresh();
  }
}
