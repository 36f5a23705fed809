package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepExpression;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Limits;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.ChamberList;
import dev.ehrhart.internal.questions.VolumeChambers;
import dev.ehrhart.internal.subjects.projections.Projection;
import dev.ehrhart.internal.subjects.sets.Conditions;
import dev.ehrhart.internal.subjects.sets.HalfOpen;
import dev.ehrhart.spi.ApexTerm;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds the closed forms of a family. It is a signed sum of half-open parts. On each chamber of a
 * part, Brion's theorem gives the sum over its vertices.
 */
public final class Chambers {
  private final int parameters;
  private final boolean integer;
  private final boolean integrates;
  private final Limits limits;
  private final Regions regions;
  private final Atoms atoms;
  private final Overlay overlay;
  // For each part, the question for its cones, and what is left to do once they are known.
  private final List<ApexTerms> questions = new ArrayList<>();
  private final List<Consumer<List<List<ApexTerm>>>> additions = new ArrayList<>();

  private Chambers(int parameters, boolean integer, boolean integrates, Limits limits) {
    this.integrates = integrates;
    this.parameters = parameters;
    this.integer = integer;
    this.limits = limits;
    regions = new Regions(parameters, integer);
    atoms = new Atoms(parameters, integer);
    overlay = new Overlay(regions, limits);
  }

  static void offer(ChamberList asked, List<Part> parts, Offers offers) {
    new Chambers(asked.parameters(), asked.integer(), false, offers.limits())
        .addRoute(asked, parts, offers);
  }

  /** Only the parts whose members have the highest dimension have any volume. */
  public static void volumes(VolumeChambers asked, Offers offers) {
    if (!asked.set().hasParts()) {
      throw new InvalidInputException("a set with floors or local variables has no volume");
    }
    int parameters = asked.parameters();
    NavigableMap<Integer, List<Part>> byDimension = new TreeMap<>(Map.of(0, new ArrayList<>()));
    for (Part part : Part.of(asked.set(), parameters, asked.weight(), false)) {
      Fibration members = new Fibration(part.set(), parameters);
      if (!members.isBounded()) {
        throw new InvalidInputException(
            "the set is unbounded for some parameters, and has no volume there");
      }
      byDimension.computeIfAbsent(members.n, n -> new ArrayList<>()).add(part);
    }
    new Chambers(parameters, false, true, offers.limits())
        .addRoute(asked, byDimension.lastEntry().getValue(), offers);
  }

  private void addRoute(Question<List<Chamber>> asked, List<Part> parts, Offers offers) {
    parts.forEach(this::add);
    offers.add(asked, Route.viaAll("sums over moving vertices", questions, 0, this::assemble));
  }

  private List<Chamber> assemble(List<List<List<ApexTerm>>> answers) {
    for (int part = 0; part < answers.size(); part++) {
      additions.get(part).accept(answers.get(part));
    }
    return overlay.chambers(atoms);
  }

  /** Two unbounded parts must not cancel, so if there is one, each ≠ becomes &lt; or &gt;. */
  public static Map<HalfOpen, Long> parts(PolyhedralSet joint, int parameters, boolean integer) {
    if (joint.kind() == PolyhedralSet.Kind.PROJECTED) {
      Map<HalfOpen, Long> all = new LinkedHashMap<>();
      for (PolyhedralSet piece : Projection.ofFamily(joint, parameters, integer).pieces()) {
        Conditions.partsOf(piece).forEach((part, times) -> all.merge(part, times, Long::sum));
      }
      return all;
    }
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
      case CLOSED, PROJECTED, FIXED -> set;
      case ALL, DIFFERENT -> PolyhedralSet.allOf(members);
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

  private void add(Part whole) {
    HalfOpen given = whole.set();
    boolean bounded = new Fibration(given, parameters).isBounded();
    (bounded ? Optional.of(given) : CrossSection.of(given, parameters))
        .flatMap(
            part ->
                integer
                    ? HalfOpen.space(part.ambient)
                        .cut(part.roundedAt(Rational.ONE).constraints(), List.of())
                    : Optional.of(part))
        .ifPresent(
            part ->
                addBounded(
                    new Fibration(part, parameters), whole.times(), whole.weight(), !bounded));
  }

  /** The points of a cross-section are only counted, as the witness of an unbounded part. */
  private void addBounded(Fibration part, long times, Weight weight, boolean isCrossSection) {
    RegionSum.Guard guard = guard(part);
    if (guard.factor().kind() == StepExpression.Kind.CONSTANT
        && guard.factor().value().signum() == 0) {
      return;
    }
    ChamberWalk walk = new ChamberWalk(part, limits);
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
    List<MovingVertex> vertices = walk.graph.vertices;
    Weight pulled = part.pull(isCrossSection ? Weight.ONE : weight);
    Weight summand = integrates ? homogeneous(pulled, part.n + parameters) : pulled;
    Map<Integer, Integer> coneOf = askForCones(part, vertices, used, summand);
    additions.add(
        decomposed -> {
          Map<Integer, VertexTerm> terms = new HashMap<>();
          coneOf.forEach(
              (vertex, cone) ->
                  terms.put(
                      vertex,
                      integrates
                          ? VertexTerm.ofIntegral(
                              vertices.get(vertex),
                              decomposed.get(cone),
                              part.n + summand.degree(),
                              atoms)
                          : new VertexTerm(vertices.get(vertex), decomposed.get(cone), atoms)));
          Map<HalfOpen, RegionSum> sums = new LinkedHashMap<>();
          chambers.forEach(
              (chamber, present) -> {
                List<VertexTerm> own =
                    present.stream()
                        .mapToObj(vertex -> Objects.requireNonNull(terms.get(vertex)))
                        .toList();
                sums.put(
                    chamber,
                    isCrossSection
                        ? witness(guard, own, present.stream().mapToObj(vertices::get))
                        : RegionSum.of(guard, own, times, atoms));
              });
          overlay.add(domain.get(), sums);
        });
  }

  /** Brings all terms to one degree, with the coordinate that stands for 1. */
  private static Weight homogeneous(Weight weight, int one) {
    Weight unit = Weight.linear(Point.sparse(one + 1, Map.of(one, Rational.ONE)));
    List<Weight> terms = new ArrayList<>();
    weight
        .terms()
        .forEach(
            (powers, coefficient) -> {
              Weight term = Weight.constant(coefficient);
              for (Map.Entry<Point, Integer> power : powers.entrySet()) {
                term = term.multiply(Weight.linear(power.getKey()).pow(power.getValue()));
              }
              terms.add(term.multiply(unit.pow(weight.degree() - term.degree())));
            });
    return Weight.sum(terms);
  }

  private RegionSum witness(
      RegionSum.Guard guard, List<VertexTerm> terms, Stream<MovingVertex> vertices) {
    return vertices.anyMatch(vertex -> vertex.isLatticePoint(integer))
        ? RegionSum.unboundedIf(guard)
        : RegionSum.unboundedUnlessZero(guard, terms);
  }

  private RegionSum.Guard guard(Fibration part) {
    Map<String, StepSum> factors = new TreeMap<>();
    for (Point form : integrates ? List.<Point>of() : part.guards) {
      StepSum factor = atoms.isInteger(form);
      if (!factor.constantValue().equals(Optional.of(Rational.ONE))) {
        factors.put(factor.toString(), factor);
      }
    }
    return new RegionSum.Guard(
        factors.keySet().toString(),
        StepExpression.product(
            factors.values().stream().map(factor -> factor.expression(atoms)).toList()),
        List.copyOf(factors.values()));
  }

  /** Returns the number of the cone of each vertex. Vertices on parallel rows share theirs. */
  private Map<Integer, Integer> askForCones(
      Fibration part, List<MovingVertex> vertices, BitSet used, Weight summand) {

    Map<List<Point>, Integer> cones = new LinkedHashMap<>();
    Map<Integer, Integer> coneOf = new LinkedHashMap<>();
    used.stream()
        .forEach(
            vertex ->
                coneOf.put(
                    vertex,
                    cones.computeIfAbsent(part.cone(vertices.get(vertex)), cone -> cones.size())));
    questions.add(
        new ApexTerms(
            new ApexTerms.Cones(List.copyOf(cones.keySet())), summand, part.n + parameters + 1));
    return coneOf;
  }
}
