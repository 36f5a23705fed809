package dev.ehrhart.internal.parameters;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.ParametricSet;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepExpression;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.sets.Conditions;
import dev.ehrhart.internal.sets.HalfOpen;
import dev.ehrhart.spi.internal.ApexTerm;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Finds the closed forms of a family. It is a signed sum of half-open parts. On each chamber of a
 * part, Brion's theorem gives the sum over its vertices.
 */
final class Chambers {
  private final int parameters;
  private final Weight weight;
  private final boolean integer;
  private final Planner planner;
  private final Regions regions;
  private final Atoms atoms;
  private final Overlay overlay;

  private Chambers(int parameters, Weight weight, boolean integer, Planner planner) {
    this.parameters = parameters;
    this.weight = weight;
    this.integer = integer;
    this.planner = planner;
    regions = new Regions(parameters, integer);
    atoms = new Atoms(parameters, integer);
    overlay = new Overlay(regions, planner.limits());
  }

  static List<Chamber> of(ParametricSet set, Weight weight, boolean integer, Planner planner) {
    Chambers chambers = new Chambers(set.parameters().size(), weight, integer, planner);
    parts(set.joint(), set.parameters().size()).forEach(chambers::add);
    return chambers.overlay.chambers(chambers.atoms);
  }

  /** Two unbounded parts must not cancel, so if there is one, each ≠ becomes &lt; or &gt;. */
  static Map<HalfOpen, Long> parts(PolyhedralSet joint, int parameters) {
    Map<HalfOpen, Long> parts = Conditions.partsOf(joint);
    boolean mayCancel =
        parts.size() > 1
            && !parts.keySet().stream()
                .allMatch(part -> new Fibration(part, parameters).isBounded());
    return mayCancel ? Conditions.partsOf(withoutUnequal(joint)) : parts;
  }

  private static PolyhedralSet withoutUnequal(PolyhedralSet set) {
    List<PolyhedralSet> members = set.members().stream().map(Chambers::withoutUnequal).toList();
    return switch (set.kind()) {
      case CLOSED -> set;
      case ALL -> PolyhedralSet.allOf(members);
      case ANY -> PolyhedralSet.anyOf(members);
      case OUTSIDE -> {
        Constraint row = set.excluded();
        yield !row.isEquation()
            ? set
            : PolyhedralSet.anyOf(
                List.of(
                    PolyhedralSet.lessThan(row.normal(), row.bound()),
                    PolyhedralSet.lessThan(
                        row.normal().scale(Rational.of(-1)), row.bound().negate())));
      }
    };
  }

  private void add(HalfOpen given, long times) {
    boolean bounded = new Fibration(given, parameters).isBounded();
    (bounded ? Optional.of(given) : CrossSection.of(given, parameters))
        .flatMap(
            part ->
                integer
                    ? HalfOpen.space(part.ambient)
                        .cut(part.roundedAt(Rational.ONE).constraints(), List.of())
                    : Optional.of(part))
        .ifPresent(part -> addBounded(new Fibration(part, parameters), times, !bounded));
  }

  /** The points of a cross-section are only counted, as the witness of an unbounded part. */
  private void addBounded(Fibration part, long times, boolean isCrossSection) {
    RegionSum.Guard guard = guard(part);
    if (guard.factor().kind() == StepExpression.Kind.CONSTANT
        && guard.factor().value().signum() == 0) {
      return;
    }
    ChamberWalk walk = new ChamberWalk(part, planner.limits());
    Function<Collection<IntVector>, Optional<HalfOpen>> region =
        walls ->
            regions.of(
                part.equations,
                walls.stream()
                    .map(wall -> Regions.Side.of(wall, parameters, walk.includes(wall)))
                    .toList());
    Map<HalfOpen, BitSet> chambers = new LinkedHashMap<>();
    BitSet used = new BitSet();
    walk.chambers.forEach(
        (vertices, walls) ->
            region
                .apply(walls)
                .ifPresent(
                    chamber -> {
                      chambers.put(chamber, vertices);
                      used.or(vertices);
                    }));
    Optional<HalfOpen> domain = region.apply(walk.boundary);
    if (chambers.isEmpty() || domain.isEmpty()) {
      return;
    }
    Map<Integer, VertexTerm> terms =
        terms(part, walk.graph.vertices, used, isCrossSection ? Weight.ONE : weight);
    Map<HalfOpen, RegionSum> sums = new LinkedHashMap<>();
    chambers.forEach(
        (chamber, vertices) -> {
          List<VertexTerm> own =
              vertices.stream()
                  .mapToObj(vertex -> Objects.requireNonNull(terms.get(vertex)))
                  .toList();
          RegionSum sum;
          if (!isCrossSection) {
            sum = RegionSum.of(guard, own, times);
          } else if (vertices.stream()
              .anyMatch(vertex -> walk.graph.vertices.get(vertex).isLatticePoint(integer))) {
            sum = RegionSum.unboundedIf(guard);
          } else {
            sum = RegionSum.unboundedUnlessZero(guard, own);
          }
          sums.put(chamber, sum);
        });
    overlay.add(domain.get(), sums);
  }

  private RegionSum.Guard guard(Fibration part) {
    Map<String, StepExpression> factors = new TreeMap<>();
    for (Point form : part.guards) {
      StepSum factor = atoms.isInteger(form);
      if (!factor.constantValue().equals(Optional.of(Rational.ONE))) {
        factors.put(factor.toString(), factor.expression(atoms));
      }
    }
    return new RegionSum.Guard(
        factors.keySet().toString(), StepExpression.product(List.copyOf(factors.values())));
  }

  /** Vertices on parallel rows share their cone. */
  private Map<Integer, VertexTerm> terms(
      Fibration part, List<MovingVertex> vertices, BitSet used, Weight summand) {
    List<Point> normals =
        part.rows.stream().map(row -> row.slice(0, part.n).primitive().toPoint()).toList();
    Map<List<Point>, Integer> cones = new LinkedHashMap<>();
    Map<Integer, Integer> coneOf = new LinkedHashMap<>();
    used.stream()
        .forEach(
            vertex ->
                coneOf.put(
                    vertex,
                    cones.computeIfAbsent(
                        vertices.get(vertex).tight.stream()
                            .mapToObj(normals::get)
                            .sorted()
                            .toList(),
                        cone -> cones.size())));
    List<List<ApexTerm>> decomposed =
        planner.answer(
            new ApexTerms(
                new ApexTerms.Cones(List.copyOf(cones.keySet())),
                part.pull(summand),
                part.n + parameters + 1));
    Map<Integer, VertexTerm> terms = new HashMap<>();
    coneOf.forEach(
        (vertex, cone) ->
            terms.put(vertex, new VertexTerm(vertices.get(vertex), decomposed.get(cone), atoms)));
    return terms;
  }
}
