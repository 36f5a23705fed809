package dev.ehrhart.internal.expression;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A real number built from rationals, π and e by arithmetic and square roots.
 *
 * <p>Without π and e its sign is always decided. Such a number is a quotient U/V of algebraic
 * integers whose conjugates are at most 2^top and 2^bottom. With k distinct roots it is zero or at
 * least 2^−(bottom + (2^k − 1)·top) in size (Burnikel, Funke, Mehlhorn, Schirra and Schmitt).
 */
final class Real {
  // About 39,000 digits. Refining must end somewhere, since a sum with π or e may be exactly zero.
  static final int MAX_BITS = 1 << 17;
  // Enough for nearly every t at the first try.
  private static final int FIRST_PRECISION = 64;
  // Keeps the bound 2^k·top within a long. With more roots it is far beyond MAX_BITS anyway.
  private static final int MAX_ROOTS = 30;

  static final Real PI =
      new Real(null, 2, 0, false, Set.of(), "pi", bits -> Optional.of(Constants.pi(bits)));
  static final Real E =
      new Real(null, 2, 0, false, Set.of(), "e", bits -> Optional.of(Constants.e(bits)));

  private final @Nullable Rational exact;
  private final long top;
  private final long bottom;
  private final boolean algebraic;
  private final Set<String> roots;
  private final String key;
  private final IntFunction<Optional<Enclosure>> encloser;
  private volatile @Nullable Enclosure latest;

  private Real(
      @Nullable Rational exact,
      long top,
      long bottom,
      boolean algebraic,
      Set<String> roots,
      String key,
      IntFunction<Optional<Enclosure>> encloser) {
    this.exact = exact;
    this.top = top;
    this.bottom = bottom;
    this.algebraic = algebraic;
    this.roots = roots;
    this.key = key;
    this.encloser = encloser;
  }

  static Real of(Rational value) {
    return new Real(
        value,
        value.numerator().abs().bitLength(),
        value.denominator().subtract(BigInteger.ONE).bitLength(),
        true,
        Set.of(),
        value.toString(),
        bits -> Optional.of(Enclosure.of(value, bits)));
  }

  /** Returns the value, if it is plainly rational. */
  Optional<Rational> rational() {
    return Optional.ofNullable(exact);
  }

  /** Returns a bound on the bits that are needed to write it. */
  long size() {
    return Math.max(top, bottom);
  }

  Real add(Real other) {
    if (exact != null && other.exact != null) {
      return of(exact.add(other.exact));
    }
    return join("+", other, Math.max(top + other.bottom, bottom + other.top) + 1, Enclosure::add);
  }

  Real multiply(Real other) {
    if (exact != null && other.exact != null) {
      return of(exact.multiply(other.exact));
    }
    return join("*", other, top + other.top, Enclosure::multiply);
  }

  Real negate() {
    return multiply(of(Rational.ONE.negate()));
  }

  Real inverse() {
    if (signum("a divisor cannot be told from zero") == 0) {
      throw new InvalidInputException("it divides by zero");
    }
    return exact != null
        ? of(exact.inverse())
        : new Real(
            null,
            bottom,
            top,
            algebraic,
            roots,
            "1/" + key,
            bits -> enclose(bits).flatMap(Enclosure::inverse));
  }

  Real sqrt() {
    int sign = signum("the argument of sqrt cannot be told from zero");
    if (sign < 0) {
      throw new InvalidInputException("the square root of a negative number is not real");
    }
    if (sign == 0) {
      return of(Rational.ZERO);
    }
    if (exact != null) {
      Rational guess =
          Rational.of(Enclosure.root(exact.numerator()), Enclosure.root(exact.denominator()));
      if (guess.pow(2).equals(exact)) {
        return of(guess);
      }
    }
    Set<String> more = new HashSet<>(roots);
    more.add(key);
    // √(U/V) = √(UV)/V.
    return new Real(
        null,
        (top + bottom + 1) / 2,
        bottom,
        algebraic,
        more,
        "sqrt(" + key + ")",
        bits -> enclose(bits).map(Enclosure::sqrt));
  }

  Real pow(int exponent) {
    if (exponent < 0) {
      return inverse().pow(-exponent);
    }
    if (exact != null || exponent == 0) {
      return of(exact == null ? Rational.ONE : exact.pow(exponent));
    }
    return new Real(
        null,
        top * exponent,
        bottom * exponent,
        algebraic,
        roots,
        "(" + key + ")^" + exponent,
        bits -> enclose(bits).map(base -> power(base, exponent)));
  }

  /**
   * Returns the sign, or fails with the given complaint if no precision within the limit shows it.
   */
  int signum(String complaint) {
    if (exact != null) {
      return exact.signum();
    }
    long separation =
        algebraic && roots.size() <= MAX_ROOTS
            ? bottom + ((1L << roots.size()) - 1) * top
            : Long.MAX_VALUE;
    Enclosure enclosure =
        refine(
            e ->
                !e.holdsZero()
                    || e.low().equals(e.high())
                    || e.precision() - e.high().subtract(e.low()).bitLength() >= separation,
            complaint);
    return enclosure.holdsZero() ? 0 : enclosure.low().signum();
  }

  /** Doubles the precision until an enclosure is good enough. */
  Enclosure refine(Predicate<Enclosure> isEnough, String complaint) {
    for (int precision = FIRST_PRECISION; precision <= MAX_BITS; precision *= 2) {
      Optional<Enclosure> enclosure = enclose(precision).filter(isEnough);
      if (enclosure.isPresent()) {
        return enclosure.get();
      }
    }
    throw new LimitExceededException(complaint + " within the limit of " + MAX_BITS + " bits");
  }

  private Optional<Enclosure> enclose(int precision) {
    CancelledException.throwIfInterrupted();
    Enclosure known = latest;
    if (known == null || known.precision() != precision) {
      known = encloser.apply(precision).orElse(null);
      latest = known;
    }
    return Optional.ofNullable(known);
  }

  private Real join(
      String operator, Real other, long joinedTop, BinaryOperator<Enclosure> operation) {
    Set<String> both = new HashSet<>(roots);
    both.addAll(other.roots);
    return new Real(
        null,
        joinedTop,
        bottom + other.bottom,
        algebraic && other.algebraic,
        both,
        "(" + key + operator + other.key + ")",
        bits ->
            enclose(bits)
                .flatMap(left -> other.enclose(bits).map(right -> operation.apply(left, right))));
  }

  private static Enclosure power(Enclosure base, int exponent) {
    if (exponent == 1) {
      return base;
    }
    Enclosure half = power(base, exponent / 2);
    return exponent % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(base);
  }
}
