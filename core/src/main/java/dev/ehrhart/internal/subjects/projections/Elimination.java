package dev.ehrhart.internal.subjects.projections;

import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.subjects.sets.SignedSum;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Removes integer unknowns from a conjunction, exactly. Equations are solved, and bounds are paired
 * as by Fourier and Motzkin, with floors where no coefficient is 1. Where that fails, it branches:
 * on the values of a narrow row, or into Pugh's dark shadow and splinters.
 */
final class Elimination {
  private final Quotients quotients;
  private final Simplifier simplifier;
  private final Set<Integer> unknowns;
  private final List<Conjunction> results = new ArrayList<>();
  private final Deque<Conjunction> open = new ArrayDeque<>();
  private int branches;
  private int mostBranches;

  /** The values from 0 to below a count, at which a nonnegative form is tried. */
  private record Slab(Linear form, BigInteger count) {}

  /** Some slabs, and the unknown whose dark shadow holds all else, if there is more. */
  private record Branching(List<Slab> slabs, OptionalInt shadowed) {
    BigInteger size() {
      return slabs.stream()
          .map(Slab::count)
          .reduce(BigInteger.valueOf(shadowed.stream().count()), BigInteger::add);
    }
  }

  private Elimination(Quotients quotients, Set<Integer> unknowns) {
    this.quotients = quotients;
    this.unknowns = new TreeSet<>(unknowns);
    simplifier = new Simplifier(quotients);
  }

  /** Returns conjunctions, which may overlap, whose union is the projection. */
  static List<Conjunction> of(Conjunction given, Set<Integer> unknowns, Quotients quotients) {
    Elimination elimination = new Elimination(quotients, unknowns);
    elimination.run(given, SignedSum.MAX_PARTS);
    SignedSum.requireFew(elimination.branches);
    return elimination.results;
  }

  /** Does the same, if that takes no branch. */
  static Optional<List<Conjunction>> ifEasy(
      Conjunction given, Set<Integer> unknowns, Quotients quotients) {
    Elimination elimination = new Elimination(quotients, unknowns);
    elimination.run(given, 0);
    return elimination.branches == 0 ? Optional.of(elimination.results) : Optional.empty();
  }

  /** Returns disjoint conjunctions that keep the {@link LeastWitness}, unless they are too many. */
  static Optional<List<Conjunction>> byLeastWitness(
      Conjunction given, Set<Integer> unknowns, Quotients quotients) {
    Elimination elimination = new Elimination(quotients, unknowns);
    return elimination
        .simplifier
        .shortened(elimination.withFloorsAsUnknowns(given))
        .map(rows -> LeastWitness.of(rows, elimination.unknowns, quotients))
        .orElse(Optional.of(List.of()));
  }

  private void run(Conjunction given, int most) {
    mostBranches = most;
    open.add(withFloorsAsUnknowns(given));
    while (!open.isEmpty() && branches <= most) {
      simplifier.tidy(open.remove()).ifPresent(this::step);
    }
  }

  private Conjunction withFloorsAsUnknowns(Conjunction given) {
    Conjunction plain = given;
    List<Integer> latestFirst = new ArrayList<>(quotients.variables(given.forms()));
    Collections.reverse(latestFirst);
    for (int variable : latestFirst) {
      Optional<Linear> argument = quotients.argument(variable);
      if (argument.isPresent()
          && !Collections.disjoint(unknowns, quotients.variables(argument.stream()))) {
        int unknown = quotients.newUnknown();
        unknowns.add(unknown);
        Linear value = Linear.variable(unknown);
        plain =
            plain
                .with(variable, value)
                .and(new Conjunction(List.of(), quotients.bounds(argument.get(), value)));
      }
    }
    return plain;
  }

  private void step(Conjunction given) {
    Optional<Linear> equation =
        given.equations().stream()
            .filter(form -> form.meets(unknowns))
            .min(Comparator.comparing(form -> form.coefficient(smallest(form)).abs()));
    if (equation.isPresent()) {
      open.push(solved(given, equation.get()));
      return;
    }
    Optional<Conjunction> shorter = simplifier.shortened(given);
    if (shorter.isEmpty()) {
      return;
    }
    Conjunction rows = shorter.get();
    List<Integer> left =
        quotients.variables(rows.forms()).stream().filter(unknowns::contains).toList();
    if (left.isEmpty()) {
      results.add(rows);
      return;
    }
    left.stream()
        .flatMap(
            unknown ->
                paired(rows, unknown, (lower, upper) -> exact(rows, unknown, lower, upper))
                    .stream())
        .min(
            Comparator.comparingInt((Conjunction each) -> quotients.variables(each.forms()).size())
                .thenComparingInt(each -> each.inequalities().size()))
        .ifPresentOrElse(open::push, () -> branch(rows, left));
  }

  private int smallest(Linear form) {
    return Collections.min(
        form.part(unknowns::contains).terms().keySet(),
        Comparator.comparing(x -> form.coefficient(x).abs()));
  }

  /** Substitutes for an unknown, or else takes one step of Euclid's algorithm. */
  private Conjunction solved(Conjunction rows, Linear equation) {
    int x = smallest(equation);
    Linear value = equation.without(x).times(equation.coefficient(x).inverse().negate());
    Linear others = value.part(unknowns::contains);
    if (others.terms().isEmpty() || equation.coefficient(x).abs().equals(Rational.ONE)) {
      return rows.with(x, quotients.floor(value));
    }
    Linear step = Linear.variable(x);
    for (Map.Entry<Integer, Rational> term : others.terms().entrySet()) {
      step =
          step.plus(
              Linear.variable(term.getKey()),
              Rational.of(term.getValue().add(Rational.of(1, 2)).floor()));
    }
    return rows.with(x, step);
  }

  /** Replaces the bounds on an unknown by a condition for each pair, if each has one. */
  private static Optional<Conjunction> paired(
      Conjunction rows, int x, BiFunction<Linear, Linear, Optional<Linear>> condition) {
    List<Linear> kept = new ArrayList<>(bounds(rows, x, 0));
    for (Linear lower : bounds(rows, x, 1)) {
      for (Linear upper : bounds(rows, x, -1)) {
        Optional<Linear> form = condition.apply(lower, upper);
        if (form.isEmpty()) {
          return Optional.empty();
        }
        kept.add(form.get());
      }
    }
    return Optional.of(new Conjunction(rows.equations(), kept));
  }

  private Optional<Linear> exact(Conjunction rows, int x, Linear lower, Linear upper) {
    Linear real = shadow(x, lower, upper, false);
    Linear dark = shadow(x, lower, upper, true);
    Conjunction between =
        new Conjunction(rows.equations(), bounds(rows, x, 0))
            .andNonnegative(real)
            .andNonnegative(dark.opposite());
    if (real.equals(dark) || simplifier.tidy(between).filter(simplifier::mayHavePoint).isEmpty()) {
      return Optional.of(real);
    }
    // The extreme integer within one bound must meet the other.
    return Stream.of(upper, lower)
        .filter(bound -> !bound.without(x).meets(unknowns))
        .map(
            bound -> {
              Rational a = bound.coefficient(x);
              Linear extreme =
                  quotients
                      .floor(bound.without(x).times(a.abs().inverse()))
                      .times(Rational.of(-a.signum()));
              return (a.signum() < 0 ? lower : upper).with(x, extreme);
            })
        .findFirst();
  }

  /** The real shadow has a real x between two bounds, and the dark one surely an integer. */
  private static Linear shadow(int x, Linear lower, Linear upper, boolean dark) {
    Rational a = lower.coefficient(x);
    Rational b = upper.coefficient(x).negate();
    Linear real = lower.times(b).plus(upper, a);
    return dark ? real.plus(a.subtract(Rational.ONE).multiply(Rational.ONE.subtract(b))) : real;
  }

  private void branch(Conjunction rows, List<Integer> left) {
    List<Branching> choices = new ArrayList<>();
    Relaxation relaxation = new Relaxation(rows, quotients);
    for (Linear form : rows.inequalities()) {
      relaxation
          .highest(form)
          .filter(most -> form.meets(unknowns))
          .ifPresent(
              most ->
                  choices.add(
                      new Branching(
                          List.of(new Slab(form, most.add(BigInteger.ONE))), OptionalInt.empty())));
    }
    for (int x : left) {
      choices.add(splinters(rows, x, 1));
      choices.add(splinters(rows, x, -1));
    }
    Branching best = Collections.min(choices, Comparator.comparing(Branching::size));
    branches += best.size().min(BigInteger.valueOf(SignedSum.MAX_PARTS + 1L)).intValueExact();
    if (branches > mostBranches) {
      return;
    }
    best.shadowed()
        .ifPresent(
            x ->
                paired(rows, x, (lower, upper) -> Optional.of(shadow(x, lower, upper, true)))
                    .ifPresent(open::add));
    for (Slab slab : best.slabs()) {
      for (int value = 0; value < slab.count().intValueExact(); value++) {
        open.add(rows.andZero(slab.form().plus(Rational.of(-value))));
      }
    }
  }

  /** Outside the dark shadow, a bound with the coefficient a has a slack of at most a − 1 − a/m. */
  private static Branching splinters(Conjunction rows, int x, int side) {
    Rational m =
        Collections.max(
            bounds(rows, x, -side).stream().map(form -> form.coefficient(x).abs()).toList());
    List<Slab> slabs = new ArrayList<>();
    for (Linear form : bounds(rows, x, side)) {
      Rational a = form.coefficient(x).abs();
      slabs.add(new Slab(form, a.subtract(a.divide(m)).floor()));
    }
    return new Branching(slabs, OptionalInt.of(x));
  }

  private static List<Linear> bounds(Conjunction rows, int x, int sign) {
    return rows.inequalities().stream()
        .filter(form -> form.coefficient(x).signum() == sign)
        .toList();
  }
}
