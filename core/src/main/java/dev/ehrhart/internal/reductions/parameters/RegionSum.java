package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepExpression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The closed form on one region: vertex terms with their multiplicities, under each list of guards.
 * Unbounded parts add to a witness instead, which is positive where they have a lattice point.
 */
final class RegionSum {
  // A polynomial of up to so many terms is easier to read than any sum over vertices.
  private static final int SHORT = 40;
  // A longer one is not compared with those of its neighbours.
  private static final int MAX_TERMS = 600;

  private final Map<Guard, Map<VertexTerm, Long>> sums = new LinkedHashMap<>();
  private final Map<Guard, Map<VertexTerm, Long>> witnesses = new LinkedHashMap<>();
  // Under each of these, an unbounded part is known to have a lattice point.
  private final Set<Guard> unbounded = new LinkedHashSet<>();

  final List<Share> shares = new ArrayList<>();

  /** What one part adds, in all regions within one of its chambers. */
  record Share(List<VertexTerm> vertices, Lazy<Tabulated> table) {}

  /** A product of factors that are 0 or 1. */
  record Guard(String key, StepExpression factor, List<StepSum> factors) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Guard that && key.equals(that.key);
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }
  }

  /**
   * The finished closed form, with a key that is equal only for equal ones.
   *
   * @param expanded the same as one polynomial in the atoms, if it is finite, short and for
   *     integers
   * @param terms about how many terms the finite part has, unless there is a witness
   */
  record Written(
      Object key,
      StepExpression witness,
      StepExpression finitePart,
      Optional<StepSum> expanded,
      Optional<IntSupplier> terms) {}

  private RegionSum() {}

  static RegionSum of(Guard guard, List<VertexTerm> vertices, long times, Atoms atoms) {
    RegionSum sum = new RegionSum();
    sum.sums.put(guard, each(vertices, times));
    sum.shares.add(
        new Share(
            vertices,
            new Lazy<>(
                () -> {
                  Tabulated table = new Tabulated(atoms);
                  vertices.forEach(vertex -> table.add(vertex.tabulated()));
                  return Stream.concat(
                          Stream.of(StepSum.constant(Rational.of(times))), guard.factors.stream())
                      .map(factor -> Tabulated.of(factor, atoms))
                      .reduce(table.reduced(), Tabulated::times);
                })));
    return sum;
  }

  static RegionSum unboundedIf(Guard guard) {
    RegionSum sum = new RegionSum();
    sum.unbounded.add(guard);
    return sum;
  }

  static RegionSum unboundedUnlessZero(Guard guard, List<VertexTerm> vertices) {
    RegionSum sum = new RegionSum();
    sum.witnesses.put(guard, each(vertices, 1));
    return sum;
  }

  private static Map<VertexTerm, Long> each(List<VertexTerm> vertices, long times) {
    Map<VertexTerm, Long> terms = new LinkedHashMap<>();
    vertices.forEach(vertex -> terms.put(vertex, times));
    return terms;
  }

  RegionSum add(RegionSum other) {
    RegionSum both = new RegionSum();
    for (RegionSum each : List.of(this, other)) {
      merge(each.sums, both.sums);
      merge(each.witnesses, both.witnesses);
      both.unbounded.addAll(each.unbounded);
      both.shares.addAll(each.shares);
    }
    return both;
  }

  private static void merge(
      Map<Guard, Map<VertexTerm, Long>> from, Map<Guard, Map<VertexTerm, Long>> into) {
    from.forEach(
        (guard, terms) -> into.computeIfAbsent(guard, key -> new LinkedHashMap<>()).putAll(terms));
  }

  /** Returns the finite part, if all atoms fit one table. */
  Tabulated tabulated(Atoms atoms) {
    Tabulated sum = new Tabulated(atoms);
    shares.forEach(share -> sum.add(share.table.get()));
    return sum.reduced();
  }

  Stream<VertexTerm> vertices() {
    return Stream.concat(sums.values().stream(), witnesses.values().stream())
        .flatMap(terms -> terms.keySet().stream());
  }

  /**
   * Returns the closed form, or nothing for zero. It is multiplied out if allowed and if that is
   * shorter.
   */
  Optional<Written> write(Atoms atoms, boolean expands, UnaryOperator<StepSum> shorten) {
    Map<Guard, Object> witnessKey = new HashMap<>();
    Map<Guard, StepSum> whole = new LinkedHashMap<>();
    List<StepExpression> witness =
        summands(witnesses, witnessKey, new HashMap<>(), atoms, expands, shorten);
    unbounded.forEach(guard -> witness.add(guard.factor));
    if (witness.stream()
        .anyMatch(
            each -> each.kind() == StepExpression.Kind.CONSTANT && each.value().signum() > 0)) {
      return Optional.of(
          new Written(
              "unbounded",
              StepExpression.constant(Rational.ONE),
              StepExpression.constant(Rational.ZERO),
              Optional.empty(),
              Optional.empty()));
    }
    Map<Guard, Object> key = new HashMap<>();
    List<StepExpression> summands = summands(sums, key, whole, atoms, expands, shorten);
    return key.isEmpty() && witness.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Written(
                List.of(key, witnessKey, unbounded),
                StepExpression.sum(witness),
                StepExpression.sum(summands),
                atoms.integer && expands && witness.isEmpty() ? total(whole) : Optional.empty(),
                witness.isEmpty() ? Optional.of(() -> terms(whole, expands)) : Optional.empty()));
  }

  /**
   * Returns a summand for each guard whose sum is not zero, puts what determines it in a key, and
   * adds it to a total.
   */
  private static List<StepExpression> summands(
      Map<Guard, Map<VertexTerm, Long>> sums,
      Map<Guard, Object> key,
      Map<Guard, StepSum> shortened,
      Atoms atoms,
      boolean expands,
      UnaryOperator<StepSum> shorten) {
    List<StepExpression> summands = new ArrayList<>();
    sums.forEach(
        (guard, terms) -> {
          StepSum whole = new StepSum();
          if (expands) {
            terms.forEach((vertex, times) -> whole.add(vertex.expanded(), Rational.of(times)));
          }
          StepSum sum = shorten.apply(whole);
          shortened.put(guard, sum);
          if (!expands || sum.size() > 0) {
            key.put(guard, expands ? sum.toString() : terms);
            boolean isShort =
                expands
                    && sum.size()
                        <= Math.max(
                            SHORT, terms.keySet().stream().mapToInt(VertexTerm::size).sum());
            summands.add(
                StepExpression.product(
                    List.of(guard.factor, isShort ? sum.expression(atoms) : byVertices(terms))));
          }
        });
    return summands;
  }

  private int terms(Map<Guard, StepSum> whole, boolean expands) {
    int byVertices = Math.max(SHORT, vertices().mapToInt(VertexTerm::size).sum());
    int multipliedOut =
        whole.entrySet().stream()
            .mapToInt(
                each ->
                    each.getValue().size()
                        + each.getKey().factors.stream().mapToInt(StepSum::size).sum())
            .sum();
    return expands ? Math.min(multipliedOut, byVertices) : byVertices;
  }

  /** Multiplies each sum by its guard, unless that makes many terms. */
  private static Optional<StepSum> total(Map<Guard, StepSum> sums) {
    StepSum total = new StepSum();
    for (Map.Entry<Guard, StepSum> each : sums.entrySet()) {
      List<StepSum> factors = each.getKey().factors;
      double terms =
          factors.stream()
              .mapToDouble(StepSum::size)
              .reduce(each.getValue().size(), (a, b) -> a * b);
      if (total.size() + terms > MAX_TERMS) {
        return Optional.empty();
      }
      total.add(factors.stream().reduce(each.getValue(), StepSum::times), Rational.ONE);
    }
    return Optional.of(total);
  }

  private static StepExpression byVertices(Map<VertexTerm, Long> terms) {
    List<StepExpression> summands = new ArrayList<>();
    terms.forEach(
        (vertex, times) ->
            summands.add(
                times == 1
                    ? vertex.compact()
                    : StepExpression.product(
                        List.of(StepExpression.constant(Rational.of(times)), vertex.compact()))));
    return StepExpression.sum(summands);
  }
}
