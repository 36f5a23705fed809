package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.programs.LinearSystem;
import dev.ehrhart.algebra.vectors.Divisor;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepExpression;
import dev.ehrhart.internal.subjects.sets.HalfOpen;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The parameters, and the floors and ceilings that closed forms are polynomials in, each by a
 * number. They are brought to a normal form, so that like terms meet: ⌈−N⌉ is −⌊N⌋, and for an
 * integer N, ⌊(4N + 3)/3⌋ is N + 1 + ⌊N/3⌋.
 */
final class Atoms {
  final int parameters;
  final boolean integer;
  private final List<StepExpression> expressions = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<Integer, Periodic> fractions = new HashMap<>();

  /** The floor or the ceiling of a form on (p, 1) over a denominator. */
  record Step(IntVector form, BigInteger denominator, boolean up) {}

  /** A form on (p, 1) that is zero, and the parameter that it takes away. */
  record Substitution(IntVector zero, int pivot) {
    /** Returns a form without the pivot, times {@link #scale}. */
    IntVector apply(IntVector form) {
      return form.combine(
          scale(),
          zero.signum(pivot) > 0 ? form.get(pivot).negate() : form.get(pivot),
          zero,
          Divisor.ONE);
    }

    BigInteger scale() {
      return zero.get(pivot).abs();
    }
  }

  Atoms(int parameters, boolean integer) {
    this.parameters = parameters;
    this.integer = integer;
    for (int i = 0; i < parameters; i++) {
      expressions.add(StepExpression.parameter(i));
    }
  }

  StepExpression expression(int atom) {
    return expressions.get(atom);
  }

  /** Returns an atom that is no parameter. */
  Step step(int atom) {
    return steps.get(atom - parameters);
  }

  /** Returns all atoms so far that are no parameters. */
  Stream<Step> steps() {
    return steps.stream();
  }

  /** Returns those of a sum. */
  Stream<Step> steps(StepSum sum) {
    BitSet used = new BitSet();
    sum.forEach((monomial, coefficient) -> Arrays.stream(monomial).forEach(used::set));
    return used.stream().filter(atom -> atom >= parameters).mapToObj(this::step);
  }

  /** Returns what a floor cuts off, if that fits a table. */
  Periodic fraction(int atom) {
    return fractions.computeIfAbsent(atom, same -> Periodic.fraction(step(atom), parameters));
  }

  /** Returns that of which a step is the floor or the ceiling. */
  StepSum argument(Step step) {
    return affine(step.form.toPoint()).times(Rational.of(BigInteger.ONE, step.denominator));
  }

  /** Returns a sum as it is on a region, where a step may be constant. */
  StepSum on(HalfOpen region, StepSum sum) {
    LinearSystem closure = LinearSystem.of(region.system());
    StepSum reduced = sum;
    for (Substitution step : solve(region.equations)) {
      reduced = substitute(reduced, step);
    }
    return reduced.substitute(
        atom -> {
          Optional<BigInteger> highest =
              atom < parameters ? Optional.empty() : extreme(step(atom), closure, 1);
          return highest.isPresent() && highest.equals(extreme(step(atom), closure, -1))
              ? StepSum.constant(Rational.of(highest.get()))
              : StepSum.atom(atom);
        });
  }

  private Optional<BigInteger> extreme(Step step, LinearSystem region, int side) {
    return region
        .maximum(step.form.slice(0, parameters).scale(BigInteger.valueOf(side)))
        .map(
            most ->
                most.multiply(Rational.of(side))
                    .add(Rational.of(step.form.get(parameters)))
                    .divide(Rational.of(step.denominator)))
        .map(argument -> step.up ? argument.ceiling() : argument.floor());
  }

  /** Each equation takes away one parameter. */
  List<Substitution> solve(List<Constraint> equations) {
    List<IntVector> zeros = new ArrayList<>(equations.stream().map(Homogeneous::of).toList());
    List<Substitution> solved = new ArrayList<>();
    while (!zeros.isEmpty()) {
      IntVector zero = zeros.remove(0);
      // The smallest coefficient brings the fewest fractions.
      int pivot =
          Arrays.stream(zero.slice(0, parameters).support())
              .boxed()
              .min(Comparator.comparing(i -> zero.get(i).abs()))
              .orElseThrow();
      Substitution step = new Substitution(zero, pivot);
      zeros.replaceAll(step::apply);
      solved.add(step);
    }
    return solved;
  }

  StepSum substitute(StepSum sum, Substitution by) {
    return sum.substitute(
        atom ->
            atom < parameters
                ? argument(
                    new Step(
                        by.apply(IntVector.units(parameters + 1).get(atom)), by.scale(), false))
                : round(
                    by.apply(step(atom).form),
                    step(atom).denominator.multiply(by.scale()),
                    step(atom).up));
  }

  /** Returns a form on (p, 1). */
  StepSum affine(Point form) {
    StepSum sum = StepSum.constant(form.get(parameters));
    for (int i = 0; i < parameters; i++) {
      sum.add(StepSum.atom(i), form.get(i));
    }
    return sum;
  }

  /** Returns 1 where a form on (p, 1) is an integer, and 0 elsewhere. */
  StepSum isInteger(Point form) {
    BigInteger denominator = Rationals.period(List.of(form)).numerator();
    IntVector scaled =
        IntVector.generate(
            parameters + 1, i -> form.get(i).multiply(Rational.of(denominator)).numerator());
    return StepSum.constant(Rational.ONE)
        .add(round(scaled, denominator, false), Rational.ONE)
        .add(round(scaled, denominator, true), Rational.of(-1));
  }

  /** Returns the floor or the ceiling of a form on (p, 1) over a positive denominator. */
  StepSum round(IntVector form, BigInteger denominator, boolean up) {
    if (integer) {
      return floorOfIntegers(
          up ? plus(form, denominator.subtract(BigInteger.ONE)) : form, denominator);
    }
    IntVector linear = form.slice(0, parameters);
    Rational constant = Rational.of(form.get(parameters), denominator);
    if (linear.isZero()) {
      return StepSum.constant(Rational.of(up ? constant.ceiling() : constant.floor()));
    }
    if (linear.leadingSign() < 0) {
      return round(form.negate(), denominator, !up).times(Rational.of(-1));
    }
    return StepSum.constant(Rational.of(constant.floor()))
        .add(
            atom(linear.append(form.get(parameters).mod(denominator)), denominator, up),
            Rational.ONE);
  }

  private StepSum floorOfIntegers(IntVector form, BigInteger k) {
    IntVector linear = form.slice(0, parameters);
    IntVector rest = least(linear, k);
    if (IntVector.compare(least(linear.negate(), k), rest) > 0) {
      // ⌊e/k⌋ = −⌊(k − 1 − e)/k⌋.
      return floorOfIntegers(plus(form.negate(), k.subtract(BigInteger.ONE)), k)
          .times(Rational.of(-1));
    }
    BigInteger constant = form.get(parameters).mod(k);
    StepSum sum = affine(form.combine(1, -1, rest.append(constant), Divisor.of(k)).toPoint());
    if (rest.isZero()) {
      return sum;
    }
    BigInteger common = rest.content().value().gcd(k);
    IntVector lowest = rest.divide(Divisor.of(common));
    BigInteger modulus = k.divide(common);
    constant = constant.divide(common);
    if (modulus.equals(BigInteger.TWO) && constant.signum() != 0) {
      // ⌊(e + 1)/2⌋ = e − ⌊e/2⌋.
      IntVector even = lowest.append(BigInteger.ZERO);
      return sum.add(affine(even.toPoint()), Rational.ONE)
          .add(atom(even, modulus, false), Rational.of(-1));
    }
    return sum.add(atom(lowest.append(constant), modulus, false), Rational.ONE);
  }

  /** Returns the remainders in (−k/2, k/2]. */
  private static IntVector least(IntVector vector, BigInteger k) {
    return vector.negate().centered(Divisor.of(k)).negate();
  }

  private IntVector plus(IntVector form, BigInteger constant) {
    return form.slice(0, parameters).append(form.get(parameters).add(constant));
  }

  private StepSum atom(IntVector form, BigInteger denominator, boolean up) {
    IntVector lowest = form.append(denominator).primitive();
    return StepSum.atom(
        numbers.computeIfAbsent(
            lowest + (up ? "up" : "down"),
            key -> {
              StepExpression argument =
                  StepExpression.product(
                      List.of(
                          StepExpression.constant(
                              Rational.of(lowest.get(parameters + 1)).inverse()),
                          affine(lowest.toPoint()).expression(this)));
              steps.add(new Step(lowest.slice(0, parameters + 1), lowest.get(parameters + 1), up));
              expressions.add(
                  up ? StepExpression.ceiling(argument) : StepExpression.floor(argument));
              return expressions.size() - 1;
            }));
  }
}
