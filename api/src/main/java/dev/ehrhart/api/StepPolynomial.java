package dev.ehrhart.api;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A closed form for all real t: the sum over some terms of g(Σ_i w_i·⌈s_i·t⌉), with a polynomial g,
 * integer weights w_i and rational slopes s_i in each term.
 *
 * <p>If there is a {@link #spacing}, that sum holds at its multiples and the value is 0 elsewhere.
 */
public final class StepPolynomial {
  private final List<Term> terms;
  private final @Nullable Rational spacing;

  private StepPolynomial(List<Term> terms, @Nullable Rational spacing) {
    this.terms = terms;
    this.spacing = spacing;
  }

  /** Returns the sum of some terms, valid at every t. */
  public static StepPolynomial of(List<Term> terms) {
    return new StepPolynomial(List.copyOf(terms), null);
  }

  /** Returns the same sum, made 0 wherever t is no integer multiple of a positive spacing. */
  public StepPolynomial withSpacing(Rational spacing) {
    if (spacing.signum() <= 0) {
      throw new IllegalArgumentException("the spacing must be positive");
    }
    return new StepPolynomial(terms, spacing);
  }

  /** Returns the terms. */
  public List<Term> terms() {
    return terms;
  }

  /** Returns the spacing, which a polytope has when its affine hull misses the origin. */
  public Optional<Rational> spacing() {
    return Optional.ofNullable(spacing);
  }

  /** Returns the value at t. */
  public Rational at(Rational t) {
    Rational sum = Rational.ZERO;
    if (spacing == null || t.divide(spacing).isInteger()) {
      for (Term term : terms) {
        BigInteger argument = BigInteger.ZERO;
        for (Map.Entry<Rational, BigInteger> step : term.weights.entrySet()) {
          argument = argument.add(step.getValue().multiply(step.getKey().multiply(t).ceiling()));
        }
        sum = sum.add(term.polynomial.at(Rational.of(argument)));
      }
    }
    return sum;
  }

  /** One term g(Σ_i w_i·⌈s_i·t⌉). */
  public static final class Term {
    private final Polynomial polynomial;
    private final SortedMap<Rational, BigInteger> weights;

    private Term(Polynomial polynomial, SortedMap<Rational, BigInteger> weights) {
      this.polynomial = polynomial;
      this.weights = weights;
    }

    /** Takes g, and the weight of each slope. */
    public static Term of(Polynomial polynomial, Map<Rational, BigInteger> weights) {
      return new Term(polynomial, Collections.unmodifiableSortedMap(new TreeMap<>(weights)));
    }

    /** Returns g. */
    public Polynomial polynomial() {
      return polynomial;
    }

    /** Returns the weight w_i of each slope s_i. */
    public SortedMap<Rational, BigInteger> weights() {
      return weights;
    }
  }
}
