package dev.ehrhart.internal.parameters;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepExpression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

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
    Rational constant = terms.getOrDefault(new int[0], Rational.ZERO);
    return terms.size() == Math.abs(constant.signum()) ? Optional.of(constant) : Optional.empty();
  }

  /** Adds a multiple of another sum to this one. */
  StepSum add(StepSum other, Rational factor) {
    other.terms.forEach((monomial, coefficient) -> add(monomial, coefficient.multiply(factor)));
    return this;
  }

  StepSum times(Rational factor) {
    return new StepSum().add(this, factor);
  }

  /** Returns a polynomial of this, by Horner's rule. */
  StepSum into(Polynomial polynomial) {
    StepSum value = new StepSum();
    for (int power = polynomial.degree(); power >= 0; power--) {
      StepSum next = constant(polynomial.coefficient(power));
      value.terms.forEach(
          (left, factor) ->
              terms.forEach(
                  (right, other) -> next.add(merge(left, right), factor.multiply(other))));
      value = next;
    }
    return value;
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
  private static int compare(int[] left, int[] right) {
    return left.length != right.length
        ? Integer.compare(right.length, left.length)
        : Arrays.compare(left, right);
  }
}
