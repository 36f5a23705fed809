package dev.ehrhart.internal.check;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The values of L at a few t. */
public record Samples(Map<Rational, Rational> values) implements Claim {
  // Multiples of d: negative, zero, within the first period and beyond it, and too large for a
  // long.
  private static final List<String> PERIODS =
      List.of("-7/3", "-1", "0", "1/2", "1", "17/7", "1e20");
  // Multiples of a facet's first breakpoint: a negative one, and one with a t just before and
  // after.
  private static final List<String> STEPS = List.of("-1", "299/100", "3", "301/100");
  // So many facets get those, which keeps the values cheap for a polytope with thousands.
  private static final int FACETS = 3;

  private static final List<Rational> SMALL =
      List.of(Rational.of(1, 2), Rational.ONE, Rational.of(2), Rational.of(7, 3));
  private static final Rational SHORT_PERIOD = Rational.of(12);
  private static final double QUICK_STEPS = 2e8;

  /** Pairs each t with its value. */
  public static Samples of(List<Rational> dilations, List<Rational> values) {
    Map<Rational, Rational> pairs = new HashMap<>();
    for (int i = 0; i < dilations.size(); i++) {
      pairs.put(dilations.get(i), values.get(i));
    }
    return new Samples(pairs);
  }

  /** Asks a function for its values. */
  public static Samples of(EhrhartFunction function, List<Rational> dilations) {
    return of(dilations, function.at(dilations).stream().map(Rational::of).toList());
  }

  /**
   * Asks for the values at ascending t: together if that is quick, or else while the seconds last.
   */
  public static Samples ofAffordable(
      EhrhartFunction function, List<Rational> dilations, double seconds) {
    Optional<Samples> all = within(new Budget(QUICK_STEPS), () -> of(function, dilations));
    if (all.isPresent()) {
      return all.get();
    }
    // The first is asked in any case, so that a refusal has its reason.
    List<Rational> values = new ArrayList<>(List.of(Rational.of(function.at(dilations.get(0)))));
    Budget budget = new Budget(seconds * Budget.STEPS_PER_SECOND);
    for (Rational t : dilations.subList(1, dilations.size())) {
      Optional<BigInteger> value = within(budget, () -> function.at(t));
      if (value.isEmpty()) {
        break;
      }
      values.add(Rational.of(value.get()));
    }
    return of(dilations.subList(0, values.size()), values);
  }

  private static <T> Optional<T> within(Budget budget, Supplier<T> work) {
    try {
      return budget.attempt(work);
    } catch (LimitExceededException refusal) {
      return Optional.empty();
    }
  }

  /** Chooses t in ascending order: zero, negative, huge, and on and beside some breakpoints. */
  public static List<Rational> dilations(Polytope polytope) {
    TreeSet<Rational> chosen = new TreeSet<>();
    for (String multiple : PERIODS) {
      chosen.add(Rational.parse(multiple).multiply(polytope.period()));
    }
    chosen.add(Rational.ONE);
    Stream.concat(polytope.equations().stream(), polytope.facets().stream())
        .map(Constraint::bound)
        .filter(bound -> bound.signum() != 0)
        .map(bound -> bound.abs().inverse())
        .distinct()
        .limit(FACETS)
        .forEach(
            step -> {
              for (String multiple : STEPS) {
                chosen.add(Rational.parse(multiple).multiply(step));
              }
            });
    return List.copyOf(chosen);
  }

  /**
   * Chooses a few small t in ascending order, for a method whose cost grows with t. A short period
   * is among them, since a flat polytope may have no points before it.
   */
  public static List<Rational> small(Optional<Rational> period) {
    TreeSet<Rational> chosen = new TreeSet<>(SMALL);
    period.filter(d -> d.compareTo(SHORT_PERIOD) <= 0).ifPresent(chosen::add);
    return List.copyOf(chosen);
  }

  @Override
  public boolean covers(Rational t) {
    return values.containsKey(t);
  }

  @Override
  public Rational at(Rational t) {
    return Objects.requireNonNull(values.get(t));
  }

  @Override
  public List<Rational> breakpoints() {
    return List.copyOf(values.keySet());
  }
}
