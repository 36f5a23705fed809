package dev.ehrhart.internal.function;

import dev.ehrhart.algebra.levels.Cells;
import dev.ehrhart.algebra.levels.LevelFunction;
import dev.ehrhart.algebra.levels.LevelPlans;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.internal.geometry.Flattening;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.internal.Plans;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Puts questions about P to a {@link PolytopeCounter}, which sees only the flattened image Q. */
final class WholeRoute {
  private static final String POINT = "point";

  private final PolytopeCounter counter;
  private final Polytope polytope;
  private final Flattening flat;
  private final String pointMethod;
  private final int dimension;

  WholeRoute(PolytopeCounter counter, Polytope polytope, Flattening flat, Optional<String> method) {
    this.counter = counter;
    this.polytope = polytope;
    this.flat = flat;
    // A point needs no counter, so every method can answer for it.
    pointMethod = method.orElse(POINT);
    dimension = polytope.dimension();
  }

  /** Plans L(P,t) for any t in any order. */
  List<Plan<List<BigInteger>>> values(List<Rational> dilations) {
    Reduction reduction = new Reduction(flat, dilations);
    return mapAll(imageValues(reduction.samples()), reduction::recover);
  }

  /** Plans the step function of the closed polytope. */
  List<Plan<StepFunction>> levels() {
    Rational period = polytope.period();
    if (flat.spacing().isPresent() || dimension == 0) {
      Cells cells = flat.breakpoints().cells(Interval.of(Rational.ZERO, true, period, false));
      return mapAll(
          values(cells.samples(period, dimension + 1)),
          values -> LevelFunction.fromValues(cells, values, dimension, period).steps());
    }
    List<Plan<StepFunction>> plans = new ArrayList<>(counter.levels(flat.image()));
    if (plans.isEmpty()) {
      for (Plan<List<BigInteger>> probe : imageValues(List.of(Rational.of(1, 2)))) {
        plans.add(
            LevelPlans.levelsFromValues(
                probe.method(), flat.image(), samples -> sameMethod(probe, samples)));
      }
    }
    return mapAll(
        plans,
        levels -> LevelFunction.of(levels, flat.image()).stretch(flat.scale().inverse()).steps());
  }

  /** Plans the closed form of L(P,t). */
  List<Plan<StepPolynomial>> formula() {
    List<Plan<StepPolynomial>> plans =
        dimension == 0
            ? trivial(
                StepPolynomial.of(
                    List.of(StepPolynomial.Term.of(Polynomial.of(Rational.ONE), Map.of()))))
            : counter.formula(flat.image());
    return mapAll(
        plans,
        formula -> {
          StepPolynomial scaled = Formulas.substitute(formula, flat.scale(), Rational.ONE);
          return flat.spacing().map(scaled::withSpacing).orElse(scaled);
        });
  }

  private List<Plan<List<BigInteger>>> imageValues(List<Rational> samples) {
    if (dimension == 0 || samples.isEmpty()) {
      return trivial(Collections.nCopies(samples.size(), BigInteger.ONE));
    }
    List<Plan<List<BigInteger>>> plans = new ArrayList<>(counter.values(flat.image(), samples));
    if (plans.isEmpty()) {
      for (Plan<StepFunction> plan : counter.levels(flat.image())) {
        plans.add(LevelPlans.valuesFromLevels(plan, flat.image(), samples));
      }
    }
    if (plans.isEmpty()) {
      return mapAll(counter.formula(flat.image()), formula -> Formulas.values(formula, samples));
    }
    return plans;
  }

  private Plan<List<BigInteger>> sameMethod(Plan<?> probe, List<Rational> samples) {
    return imageValues(samples).stream()
        .filter(plan -> plan.method().equals(probe.method()))
        .findFirst()
        .orElseThrow();
  }

  private <R> List<Plan<R>> trivial(R answer) {
    return List.of(Plans.of(pointMethod, enough -> 0, runner -> answer));
  }

  private static <A, B> List<Plan<B>> mapAll(List<Plan<A>> plans, Function<A, B> last) {
    List<Plan<B>> mapped = new ArrayList<>();
    for (Plan<A> plan : plans) {
      mapped.add(Plans.map(plan, last));
    }
    return mapped;
  }
}
