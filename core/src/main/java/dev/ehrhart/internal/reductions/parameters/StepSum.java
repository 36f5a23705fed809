package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepExpression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;

/**
 * A polynomial in the {@link Atoms}, while it is being summed. A monomial lists its atoms in order.
 */
final class StepSum {
  private final TreeMap<int[], Rational> terms = new TreeMap<>(StepSum::compare);

  static StepSum constant(Rational value) {
    return new StepSum().add(new int[0], value);
  }

  static StepSum atom(int number) {
    return new StepSum().add(new int[] {number}, Rational.ONE);
  }

  int size() {
    return terms.size();
  }

  /** Returns the value, if there is no atom. */
  Optional<Rational> constantValue() {
    Rational constant = constantTerm();
    return terms.size() == Math.abs(constant.signum()) ? Optional.of(constant) : Optional.empty();
  }

  Rational constantTerm() {
    return terms.getOrDefault(new int[0], Rational.ZERO);
  }

  /** Adds a multiple of another sum to this one. */
  StepSum add(StepSum other, Rational factor) {
    other.terms.forEach((monomial, coefficient) -> add(monomial, coefficient.multiply(factor)));
    return this;
  }

  StepSum times(Rational factor) {
    return new StepSum().add(this, factor);
  }

  StepSum times(StepSum other) {
    StepSum product = new StepSum();
    terms.forEach(
        (left, factor) ->
            other.terms.forEach(
                (right, second) -> product.add(merge(left, right), factor.multiply(second))));
    return product;
  }

  /** Returns a polynomial of this, by Horner's rule. */
  StepSum into(Polynomial polynomial) {
    StepSum value = new StepSum();
    for (int power = polynomial.degree(); power >= 0; power--) {
      value = value.times(this).add(new int[0], polynomial.coefficient(power));
    }
    return value;
  }

  /** Replaces each atom by a sum. */
  StepSum substitute(IntFunction<StepSum> replacement) {
    Map<Integer, StepSum> replaced = new HashMap<>();
    StepSum sum = new StepSum();
    terms.forEach(
        (monomial, coefficient) -> {
          StepSum product = constant(coefficient);
          for (int atom : monomial) {
            product = product.times(replaced.computeIfAbsent(atom, replacement::apply));
          }
          sum.add(product, Rational.ONE);
        });
    return sum;
  }

  /** Hands over each monomial with its coefficient. */
  void forEach(BiConsumer<int[], Rational> action) {
    terms.forEach(action);
  }

  static StepSum monomial(int[] atoms) {
    return new StepSum().add(atoms, Rational.ONE);
  }

  StepExpression expression(Atoms atoms) {
    List<StepExpression> summands = new ArrayList<>();
    terms.forEach(
        (monomial, coefficient) -> {
          List<StepExpression> factors =
              new ArrayList<>(List.of(StepExpression.constant(coefficient)));
          for (int start = 0, end = 1; start < monomial.length; end++) {
            if (end == monomial.length || monomial[end] != monomial[start]) {
              factors.add(atoms.expression(monomial[start]).pow(end - start));
              start = end;
            }
          }
          summands.add(StepExpression.product(factors));
        });
    return StepExpression.sum(summands);
  }

  /** Returns a text that is equal just for equal sums. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    terms.forEach(
        (monomial, coefficient) -> text.append(coefficient).append(Arrays.toString(monomial)));
    return text.toString();
  }

  private StepSum add(int[] monomial, Rational coefficient) {
    CancelledException.throwIfInterrupted();
    if (coefficient.signum() != 0
        && terms.merge(monomial, coefficient, Rational::add).signum() == 0) {
      terms.remove(monomial);
    }
    return this;
  }

  private static int[] merge(int[] left, int[] right) {
    int[] both = Arrays.copyOf(left, left.length + right.length);
    System.arraycopy(right, 0, both, left.length, right.length);
    Arrays.sort(both);
    return both;
  }

  /** The highest degree comes first. */
  static int compare(int[] left, int[] right) {
    return left.length != right.length
        ? Integer.compare(right.length, left.length)
        : Arrays.compare(left, right);
  }
}
