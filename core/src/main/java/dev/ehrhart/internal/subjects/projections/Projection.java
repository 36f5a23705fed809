package dev.ehrhart.internal.subjects.projections;

import dev.ehrhart.algebra.systems.SetFormulas;
import dev.ehrhart.api.AffineForm;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Local;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.subjects.sets.Definitions;
import dev.ehrhart.internal.subjects.sets.SignedSum;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A set with locals as disjoint conjunctions, in which each further variable is determined by the
 * point.
 */
public final class Projection {
  private final int variables;
  private final int parameters;
  private final Quotients quotients;
  private final Simplifier simplifier;
  private final Scope scope;
  private final List<Conjunction> conjunctions;

  private Projection(PolyhedralSet set, Rational t, int parameters, boolean integer) {
    int coordinates = set.ambientDimension();
    this.parameters = parameters;
    variables = coordinates - parameters;
    quotients =
        new Quotients(
            coordinates, i -> !integer && i >= coordinates - parameters && i < coordinates);
    simplifier = new Simplifier(quotients);
    scope = new Scope(quotients, coordinates, t);
    conjunctions = scope.conjunctions(set);
  }

  /** Takes the dilation of a set by t &gt; 0. */
  public static Projection at(PolyhedralSet set, Rational t) {
    return new Projection(set, t, 0, true);
  }

  /** Takes a set whose last coordinates are parameters, and whether those are integers. */
  public static Projection ofFamily(PolyhedralSet joint, int parameters, boolean integer) {
    return new Projection(joint, Rational.ONE, parameters, integer);
  }

  /** Tells whether a set has a local that need only exist, at any depth. */
  public static boolean isIn(PolyhedralSet set) {
    return set.kind() == PolyhedralSet.Kind.FIXED
        ? isIn(set.members().get(0))
        : Definitions.areNested(set)
            || set.locals().stream().anyMatch(local -> local.kind() == Local.Kind.ANY);
  }

  /**
   * Returns convex sets whose lattice points are those of the set, one to one. The coordinates of
   * each are the variables, its own floors and least witnesses, and the parameters.
   */
  public List<PolyhedralSet> pieces() {
    List<Conjunction> others = new ArrayList<>(conjunctions);
    List<Conjunction> last = List.of();
    // A witness cannot be negated, so only one conjunction can keep its own.
    Optional<Conjunction> hard =
        conjunctions.stream().filter(each -> !scope.unknowns(each).isEmpty()).findFirst();
    Optional<List<Conjunction>> least =
        hard.flatMap(each -> Elimination.byLeastWitness(each, scope.unknowns(each), quotients));
    if (least.isPresent()) {
      others.remove(hard.orElseThrow());
      last = least.get();
    }
    return disjoint(others, last).stream().map(this::withFloorsAsCoordinates).toList();
  }

  /** Returns the union in disjoint pieces. The last conjunctions are disjoint among themselves. */
  private List<Conjunction> disjoint(List<Conjunction> first, List<Conjunction> last) {
    List<Conjunction> pieces = new ArrayList<>();
    List<Conjunction> earlier = new ArrayList<>();
    for (Conjunction each : scope.eliminated(first)) {
      Optional<Conjunction> rows = simplifier.shortened(each);
      if (rows.isPresent() && pieces.addAll(simplifier.difference(rows.get(), earlier))) {
        earlier.add(rows.get());
      }
      SignedSum.requireFew(pieces.size());
    }
    for (Conjunction each : last) {
      pieces.addAll(simplifier.difference(each, earlier));
      SignedSum.requireFew(pieces.size());
    }
    // An unbounded piece would be refused, although it may have no lattice point.
    pieces.removeIf(piece -> parameters == 0 && isEmpty(piece));
    return pieces;
  }

  /** Returns the whole set, without parameters, with floors as its only locals. */
  public PolyhedralSet union() {
    List<Conjunction> pieces = disjoint(conjunctions, List.of());
    List<Integer> floors = floors(pieces.stream().flatMap(Conjunction::forms));
    int dimension = variables + floors.size();
    Function<Linear, AffineForm> placed = placing(floors);
    List<PolyhedralSet> members = new ArrayList<>();
    for (Conjunction piece : pieces) {
      members.add(
          SetFormulas.intersection(
              dimension,
              piece.sides().stream().map(side -> row(placed.apply(side), false)).toList()));
    }
    return (members.isEmpty() ? SetFormulas.nothing(dimension) : PolyhedralSet.anyOf(members))
        .withLocals(
            floors.stream()
                .map(q -> Local.floor(placed.apply(quotients.argument(q).orElseThrow())))
                .toList());
  }

  private boolean isEmpty(Conjunction piece) {
    Relaxation relaxation = new Relaxation(piece, quotients);
    Set<Integer> unknowns = new HashSet<>(scope.unknowns(piece));
    IntStream.range(0, variables).forEach(unknowns::add);
    return !relaxation.isBounded()
        && relaxation.hasIntegerPoint().isEmpty()
        && Elimination.of(piece, unknowns, quotients).isEmpty();
  }

  private PolyhedralSet withFloorsAsCoordinates(Conjunction piece) {
    // Each form tells whether it must be positive. A real floor with the coefficient ±1 can go.
    Map<Linear, Boolean> sides = new LinkedHashMap<>();
    for (Linear side : piece.sides()) {
      Optional<Integer> unit =
          side.terms().keySet().stream()
              .filter(q -> quotients.argument(q).filter(quotients::isReal).isPresent())
              .filter(q -> side.coefficient(q).abs().equals(Rational.ONE))
              .findFirst();
      boolean strict = unit.isPresent() && side.coefficient(unit.get()).signum() < 0;
      Linear form = unit.map(q -> side.with(q, quotients.argument(q).orElseThrow())).orElse(side);
      sides.merge(strict ? form.plus(Rational.ONE) : form, strict, Boolean::logicalOr);
    }
    List<Integer> floors = floors(sides.keySet().stream());
    for (int q : floors.stream().filter(each -> !quotients.isUnknown(each)).toList()) {
      Linear argument = quotients.argument(q).orElseThrow();
      List<Linear> bounds = quotients.bounds(argument, Linear.variable(q));
      sides.putIfAbsent(bounds.get(0), false);
      sides.merge(bounds.get(1), quotients.isReal(argument), Boolean::logicalOr);
    }
    List<PolyhedralSet> rows = new ArrayList<>();
    sides.forEach((form, strict) -> rows.add(row(placing(floors).apply(form), strict)));
    return SetFormulas.intersection(variables + floors.size() + parameters, rows);
  }

  private List<Integer> floors(Stream<Linear> forms) {
    return List.copyOf(quotients.variables(forms).tailSet(variables + parameters));
  }

  private Function<Linear, AffineForm> placing(List<Integer> floors) {
    return form ->
        form.in(
            variables + floors.size() + parameters,
            i ->
                i < variables
                    ? i
                    : i < variables + parameters
                        ? i + floors.size()
                        : variables + floors.indexOf(i));
  }

  private static PolyhedralSet row(AffineForm form, boolean strict) {
    return strict
        ? SetFormulas.outside(SetFormulas.row(form, false))
        : SetFormulas.inside(Constraint.atLeast(form.normal(), form.constant().negate()));
  }
}
