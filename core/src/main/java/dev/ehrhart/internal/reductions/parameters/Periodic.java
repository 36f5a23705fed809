package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A periodic function of integer parameters, as a table. The first parameter runs fastest. */
final class Periodic {
  /** No table is longer. */
  static final int MAX_RESIDUES = 4_096;

  final int[] periods;
  // Fractions of their own would spend all the time on common divisors.
  private final BigInteger[] numerators;
  private final BigInteger denominator;

  private Periodic(int[] periods, BigInteger[] numerators, BigInteger denominator) {
    this.periods = periods;
    this.numerators = numerators;
    this.denominator = denominator;
  }

  /** Tabulates the numerators. The function must not keep its argument. */
  private static Periodic of(
      int[] periods, BigInteger denominator, Function<long[], BigInteger> function) {
    BigInteger[] values = new BigInteger[size(periods)];
    CancelledException.throwIfInterrupted();
    long[] residue = new long[periods.length];
    for (int r = 0; r < values.length; r++) {
      values[r] = function.apply(residue);
      for (int i = 0; i < periods.length && ++residue[i] == periods[i]; i++) {
        residue[i] = 0;
      }
    }
    return new Periodic(periods, values, denominator);
  }

  static Periodic constant(Rational value, int parameters) {
    int[] periods = new int[parameters];
    Arrays.fill(periods, 1);
    return new Periodic(periods, new BigInteger[] {value.numerator()}, value.denominator());
  }

  /** Returns the length of a table. */
  static int size(int[] periods) {
    int size = 1;
    for (int period : periods) {
      size = Math.multiplyExact(size, period);
    }
    return size;
  }

  /** Returns the periods of some floors together, unless their table would be too long. */
  static Optional<int[]> periods(Stream<Atoms.Step> steps, int parameters) {
    BigInteger[] periods = new BigInteger[parameters];
    Arrays.fill(periods, BigInteger.ONE);
    steps.forEach(
        step ->
            Arrays.setAll(
                periods,
                i ->
                    Rationals.lcm(
                        periods[i],
                        Rational.of(step.form().get(i), step.denominator()).denominator())));
    BigInteger size = Arrays.stream(periods).reduce(BigInteger.ONE, BigInteger::multiply);
    return size.compareTo(BigInteger.valueOf(MAX_RESIDUES)) > 0
        ? Optional.empty()
        : Optional.of(Arrays.stream(periods).mapToInt(BigInteger::intValueExact).toArray());
  }

  /** Tells whether some functions have a common table that is not too long. */
  static boolean fit(List<Periodic> functions) {
    BigInteger size = BigInteger.ONE;
    for (int i = 0; !functions.isEmpty() && i < functions.get(0).periods.length; i++) {
      int parameter = i;
      size =
          size.multiply(
              functions.stream()
                  .map(each -> BigInteger.valueOf(each.periods[parameter]))
                  .reduce(BigInteger.ONE, Rationals::lcm));
    }
    return size.compareTo(BigInteger.valueOf(MAX_RESIDUES)) <= 0;
  }

  /** Returns the fractional part of the argument of a floor. */
  static Periodic fraction(Atoms.Step step, int parameters) {
    return of(
        periods(Stream.of(step), parameters).orElseThrow(),
        step.denominator(),
        residue -> value(step.form(), residue).mod(step.denominator()));
  }

  Rational[] values() {
    return Arrays.stream(numerators)
        .map(each -> Rational.of(each, denominator))
        .toArray(Rational[]::new);
  }

  boolean isZero() {
    return Arrays.stream(numerators).allMatch(value -> value.signum() == 0);
  }

  Periodic times(Rational factor) {
    return new Periodic(
        periods, scaled(factor.numerator()).numerators, denominator.multiply(factor.denominator()));
  }

  Periodic times(Periodic other) {
    return combine(other, denominator.multiply(other.denominator), BigInteger::multiply);
  }

  Periodic plus(Periodic other) {
    BigInteger common = Rationals.lcm(denominator, other.denominator);
    return scaled(common.divide(denominator))
        .combine(other.scaled(common.divide(other.denominator)), common, BigInteger::add);
  }

  /** Returns the coefficients of f(x + this) as a polynomial in x. */
  List<Periodic> shifting(Polynomial f) {
    int degree = f.degree();
    // With this = c/q, the polynomial g(y) = s·f(y/q) is integral, and is shifted by c.
    BigInteger scale =
        f.coefficients().stream().map(Rational::denominator).reduce(BigInteger.ONE, Rationals::lcm);
    BigInteger[] g = new BigInteger[degree + 1];
    Arrays.setAll(
        g,
        k ->
            f.coefficient(k)
                .multiply(Rational.of(scale))
                .numerator()
                .multiply(denominator.pow(degree - k)));
    Map<BigInteger, BigInteger[]> known = new HashMap<>();
    BigInteger[][] shifted =
        Arrays.stream(numerators)
            .map(c -> known.computeIfAbsent(c, same -> shifted(g, c)))
            .toArray(BigInteger[][]::new);
    return IntStream.rangeClosed(0, degree)
        .mapToObj(
            k ->
                new Periodic(
                    periods,
                    Arrays.stream(shifted).map(each -> each[k]).toArray(BigInteger[]::new),
                    scale.multiply(denominator.pow(degree - k))))
        .toList();
  }

  /** Returns the same function with its least periods. */
  Periodic reduced() {
    int[] least = periods.clone();
    for (int i = 0, stride = 1; i < least.length; stride *= periods[i++]) {
      least[i] = 1;
      while (periods[i] % least[i] != 0 || !repeats(stride * least[i], stride * periods[i])) {
        least[i]++;
      }
    }
    Periodic shortest = Arrays.equals(least, periods) ? this : of(least, denominator, this::at);
    BigInteger common = denominator;
    for (BigInteger value : shortest.numerators) {
      common = value.mod(common).signum() == 0 ? common : common.gcd(value);
    }
    BigInteger divisor = common;
    return of(least, denominator.divide(divisor), residue -> shortest.at(residue).divide(divisor));
  }

  /**
   * Returns a function without one parameter that is this one where a form on (p, 1) is zero, or
   * this one if that would be too long.
   */
  Periodic on(IntVector zero, int pivot) {
    if (periods[pivot] == 1) {
      return this;
    }
    // The pivot is this step's argument, and its residue repeats as that of the argument over its
    // period.
    IntVector form =
        IntVector.generate(
            zero.length(),
            i ->
                i == pivot
                    ? BigInteger.ZERO
                    : zero.get(i).multiply(BigInteger.valueOf(-zero.signum(pivot))));
    BigInteger scale = zero.get(pivot).abs();
    BigInteger period = BigInteger.valueOf(periods[pivot]);
    Optional<int[]> own =
        periods(Stream.of(new Atoms.Step(form, scale.multiply(period), false)), periods.length);
    if (own.isEmpty()) {
      return this;
    }
    int[] common = own.get();
    Arrays.setAll(common, i -> i == pivot ? 1 : lcm(common[i], periods[i]));
    if (Arrays.stream(common).asDoubleStream().reduce(1, (a, b) -> a * b) > MAX_RESIDUES) {
      return this;
    }
    return of(
        common,
        denominator,
        residue -> {
          long[] point = residue.clone();
          point[pivot] =
              Rational.of(value(form, residue), scale).floor().mod(period).longValueExact();
          return at(point);
        });
  }

  private BigInteger at(long[] point) {
    int index = 0;
    for (int i = periods.length - 1; i >= 0; i--) {
      index = index * periods[i] + (int) point[i] % periods[i];
    }
    return numerators[index];
  }

  private Periodic scaled(BigInteger factor) {
    return factor.equals(BigInteger.ONE)
        ? this
        : new Periodic(
            periods,
            Arrays.stream(numerators).map(factor::multiply).toArray(BigInteger[]::new),
            denominator);
  }

  private Periodic combine(Periodic other, BigInteger below, BinaryOperator<BigInteger> operation) {
    int[] common = new int[periods.length];
    Arrays.setAll(common, i -> lcm(periods[i], other.periods[i]));
    return of(common, below, residue -> operation.apply(at(residue), other.at(residue)));
  }

  private static BigInteger[] shifted(BigInteger[] polynomial, BigInteger by) {
    BigInteger[] shifted = polynomial.clone();
    for (int done = 0; done < shifted.length; done++) {
      for (int k = shifted.length - 2; k >= done; k--) {
        shifted[k] = shifted[k].add(shifted[k + 1].multiply(by));
      }
    }
    return shifted;
  }

  private static BigInteger value(IntVector form, long[] point) {
    long[] homogeneous = Arrays.copyOf(point, point.length + 1);
    homogeneous[point.length] = 1;
    return form.dot(IntVector.of(homogeneous));
  }

  /** Tells whether the values repeat after a shift, within each block of some length. */
  private boolean repeats(int shift, int block) {
    for (int r = 0; r < numerators.length; r++) {
      if (r % block >= shift && !numerators[r].equals(numerators[r - shift])) {
        return false;
      }
    }
    return true;
  }

  private static int lcm(int a, int b) {
    return a % b == 0
        ? a
        : Rationals.lcm(BigInteger.valueOf(a), BigInteger.valueOf(b)).intValueExact();
  }
}
