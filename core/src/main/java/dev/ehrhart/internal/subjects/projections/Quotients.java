package dev.ehrhart.internal.subjects.projections;

import dev.ehrhart.api.Rational;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * The variables of one elimination. Some stand for floors of earlier ones, and equal floors share
 * one. A real parameter occurs only in floors of the parameters, so all other forms are on
 * integers.
 */
final class Quotients {
  private final IntPredicate isReal;
  private final Map<Linear, Integer> numbers = new HashMap<>();
  private final Map<Integer, Linear> arguments = new HashMap<>();
  private final int coordinates;
  private int size;

  /** Takes the number of the first variables, and which of them are real. */
  Quotients(int coordinates, IntPredicate isReal) {
    this.coordinates = coordinates;
    size = coordinates;
    this.isReal = isReal;
  }

  int newUnknown() {
    return size++;
  }

  boolean isUnknown(int variable) {
    return variable >= coordinates && !arguments.containsKey(variable);
  }

  boolean isReal(int variable) {
    return isReal.test(variable);
  }

  boolean isReal(Linear form) {
    return form.terms().keySet().stream().anyMatch(this::isReal);
  }

  /** Returns that of which a variable is the floor, if it is one. */
  Optional<Linear> argument(int variable) {
    return Optional.ofNullable(arguments.get(variable));
  }

  /** Returns an integral form that is nonnegative just where a form is. */
  Linear nonnegative(Linear form) {
    return floor(form.times(form.part(variable -> !isReal(variable)).content().inverse()));
  }

  Linear floor(Linear form) {
    Linear whole = Linear.of(Rational.of(form.constant().floor()));
    for (Map.Entry<Integer, Rational> term : form.terms().entrySet()) {
      // The remainders lie in (−1/2, 1/2].
      Rational nearest = Rational.of(term.getValue().subtract(Rational.of(1, 2)).ceiling());
      whole = isReal(term.getKey()) ? whole : whole.plus(Linear.variable(term.getKey()), nearest);
    }
    Linear rest = form.plus(whole, Rational.of(-1));
    Linear onIntegers = rest.part(variable -> !isReal(variable));
    if (onIntegers.terms().isEmpty()) {
      return rest.terms().isEmpty() ? whole : whole.plus(named(rest), Rational.ONE);
    }
    // ⌊(a + b)/d⌋ = ⌊(a + ⌊b⌋)/d⌋ for an integer a.
    Rational d = Rational.of(onIntegers.content().denominator());
    Linear argument =
        onIntegers.plus(floor(rest.plus(onIntegers, Rational.of(-1)).times(d)), d.inverse());
    // ⌊e/d⌋ = −⌊(d − 1 − e)/d⌋, of which one is kept.
    return argument.coefficient(argument.terms().firstKey()).signum() > 0
        ? whole.plus(named(argument), Rational.ONE)
        : whole.plus(
            named(argument.negate().plus(Rational.ONE.subtract(d.inverse()))), Rational.of(-1));
  }

  /**
   * Returns the variables of some forms and of the floors in them, each after those that it needs.
   */
  SortedSet<Integer> variables(Stream<Linear> forms) {
    TreeSet<Integer> all = new TreeSet<>();
    forms.forEach(form -> all.addAll(form.terms().keySet()));
    for (Integer next = all.floor(size); next != null; next = all.lower(next)) {
      argument(next).ifPresent(form -> all.addAll(form.terms().keySet()));
    }
    return all;
  }

  /**
   * Returns the two nonnegative forms that make a value the floor of an argument. For a real one,
   * the second must be positive.
   */
  List<Linear> bounds(Linear argument, Linear value) {
    Linear gap = argument.plus(value, Rational.of(-1));
    Linear room = gap.negate().plus(Rational.ONE);
    return isReal(argument)
        ? List.of(gap, room)
        : List.of(nonnegative(gap), nonnegative(room.negate()).opposite());
  }

  private Linear named(Linear argument) {
    int variable = numbers.computeIfAbsent(argument, absent -> size++);
    arguments.put(variable, argument);
    return Linear.variable(variable);
  }
}
