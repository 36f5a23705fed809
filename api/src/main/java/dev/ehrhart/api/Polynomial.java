package dev.ehrhart.api;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A polynomial in one variable with rational coefficients. */
public final class Polynomial {
  private final List<Rational> coefficients;

  private Polynomial(List<Rational> coefficients) {
    this.coefficients = coefficients;
  }

  /** Returns the polynomial with these coefficients, the constant first. */
  public static Polynomial of(List<Rational> coefficients) {
    int length = coefficients.size();
    while (length > 0 && coefficients.get(length - 1).signum() == 0) {
      length--;
    }
    return new Polynomial(
        List.copyOf(
            length == coefficients.size() ? coefficients : coefficients.subList(0, length)));
  }

  /** Returns the polynomial with these coefficients, the constant first. */
  public static Polynomial of(Rational... coefficients) {
    return of(Arrays.asList(coefficients));
  }

  /** Returns the coefficients, the constant first, without trailing zeros. */
  public List<Rational> coefficients() {
    return coefficients;
  }

  /** Returns the coefficient of a power, which is zero beyond the degree. */
  public Rational coefficient(int power) {
    return power < coefficients.size() ? coefficients.get(power) : Rational.ZERO;
  }

  /** Returns the degree, or −1 for the zero polynomial. */
  public int degree() {
    return coefficients.size() - 1;
  }

  /** Returns the value at x. */
  public Rational at(Rational x) {
    Rational value = Rational.ZERO;
    for (int power = degree(); power >= 0; power--) {
      value = value.multiply(x).add(coefficients.get(power));
    }
    return value;
  }

  /** Returns this + other. */
  public Polynomial add(Polynomial other) {
    Rational[] sum = new Rational[Math.max(degree(), other.degree()) + 1];
    Arrays.setAll(sum, power -> coefficient(power).add(other.coefficient(power)));
    return of(sum);
  }

  /** Returns factor · this. */
  public Polynomial scale(Rational factor) {
    return multiply(of(factor));
  }

  /** Returns this · other. */
  public Polynomial multiply(Polynomial other) {
    Rational[] product = new Rational[coefficients.size() + other.coefficients.size()];
    Arrays.fill(product, Rational.ZERO);
    for (int i = 0; i <= degree(); i++) {
      for (int j = 0; j <= other.degree(); j++) {
        product[i + j] = product[i + j].add(coefficient(i).multiply(other.coefficient(j)));
      }
    }
    return of(product);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that && coefficients.equals(that.coefficients);
  }

  @Override
  public int hashCode() {
    return coefficients.hashCode();
  }

  /** Returns the list of coefficients. */
  @Override
  public String toString() {
    return coefficients.toString();
  }
}
