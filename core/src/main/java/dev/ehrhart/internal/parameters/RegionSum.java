package dev.ehrhart.internal.parameters;

import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepExpression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The closed form on one region: vertex terms with their multiplicities, under each list of guards.
 */
final class RegionSum {
  static final RegionSum UNBOUNDED = new RegionSum(Map.of());

  // A polynomial of up to so many terms is easier to read than any sum over vertices.
  private static final int SHORT = 40;

  private final Map<Guard, Map<VertexTerm, Long>> sums;

  /** A product of factors that are 0 or 1. */
  record Guard(String key, StepExpression factor) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Guard that && key.equals(that.key);
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }
  }

  /** The finished closed form, with a key that is equal only for equal ones. */
  record Written(Object key, Optional<StepExpression> formula) {}

  private RegionSum(Map<Guard, Map<VertexTerm, Long>> sums) {
    this.sums = sums;
  }

  static RegionSum of(Guard guard, List<VertexTerm> vertices, long times) {
    Map<VertexTerm, Long> terms = new LinkedHashMap<>();
    vertices.forEach(vertex -> terms.put(vertex, times));
    return new RegionSum(Map.of(guard, terms));
  }

  RegionSum add(RegionSum other) {
    if (sums.isEmpty() || other.sums.isEmpty()) {
      return UNBOUNDED;
    }
    Map<Guard, Map<VertexTerm, Long>> both = new LinkedHashMap<>();
    for (RegionSum each : List.of(this, other)) {
      each.sums.forEach(
          (guard, terms) ->
              both.computeIfAbsent(guard, key -> new LinkedHashMap<>()).putAll(terms));
    }
    return new RegionSum(both);
  }

  Stream<VertexTerm> vertices() {
    return sums.values().stream().flatMap(terms -> terms.keySet().stream());
  }

  /**
   * Returns the closed form, or nothing for zero. It is multiplied out if allowed and if that is
   * shorter.
   */
  Optional<Written> write(Atoms atoms, boolean expands, UnaryOperator<StepSum> shorten) {
    if (sums.isEmpty()) {
      return Optional.of(new Written(this, Optional.empty()));
    }
    Map<Guard, Object> key = new HashMap<>();
    List<StepExpression> summands = new ArrayList<>();
    sums.forEach(
        (guard, terms) -> {
          StepSum whole = new StepSum();
          if (expands) {
            terms.forEach((vertex, times) -> whole.add(vertex.expanded(), Rational.of(times)));
          }
          StepSum sum = shorten.apply(whole);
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
    return key.isEmpty()
        ? Optional.empty()
        : Optional.of(new Written(key, Optional.of(StepExpression.sum(summands))));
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
