package dev.ehrhart.internal.function;

import dev.ehrhart.algebra.levels.Breakpoints;
import dev.ehrhart.algebra.levels.LevelFunction;
import dev.ehrhart.api.DeterminedPoint;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.ProviderFailedException;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.internal.discovery.Faults;
import dev.ehrhart.internal.geometry.Flattening;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.pipeline.SimplexJob;
import dev.ehrhart.internal.pipeline.Simplices;
import dev.ehrhart.internal.work.Workshop;
import dev.ehrhart.spi.CoefficientBuilder;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.internal.Lazy;
import dev.ehrhart.spi.internal.Plans;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Answers the three basic questions about one polytope, for both regions, by the cheapest plan.
 *
 * <p>A whole-polytope counter gives the interior by reciprocity. Simplex by simplex it is computed
 * directly, so that reciprocity can be checked.
 */
final class Solver {
  private final RationalPolytope polytope;
  private final Choices choices;
  private final Limits limits;
  private final Workshop workshop;
  private final Lazy<Flattening> flat;
  private final Lazy<Breakpoints> breakpoints = new Lazy<>(this::findBreakpoints);
  // A step function that any question has computed serves all later ones.
  private final Map<Region, StepFunction> known = new ConcurrentHashMap<>();

  Solver(RationalPolytope polytope, Choices choices, Limits limits, Workshop workshop) {
    this.polytope = polytope;
    this.choices = choices;
    this.limits = limits;
    this.workshop = workshop;
    flat = new Lazy<>(() -> Flattening.of(polytope));
  }

  RationalPolytope polytope() {
    return polytope;
  }

  Limits limits() {
    return limits;
  }

  Flattening flattening() {
    return flat.get();
  }

  Breakpoints breakpoints() {
    return breakpoints.get();
  }

  boolean isEmpty() {
    return polytope.dimension() < 0;
  }

  boolean knowsLevels(Region region) {
    return known.containsKey(region);
  }

  /** Unless points also leave, a breakpoint has the value of the cell on one side of it. */
  BigInteger pieceBound() {
    if (isEmpty()) {
      return BigInteger.ONE;
    }
    BigInteger cuts =
        breakpoints().countBetween(Rational.ZERO, polytope.period()).add(BigInteger.ONE);
    return flattening().holdsOrigin() ? cuts : cuts.shiftLeft(1);
  }

  Function<List<BigInteger>, List<Polynomial>> expansion(Rational period, Region region) {
    if (isEmpty()) {
      return counts -> List.of();
    }
    CoefficientBuilder builder = choices.builder();
    Function<List<BigInteger>, List<Polynomial>> prepared =
        Faults.blame(builder, () -> builder.prepare(polytope.dimension(), period, region));
    return counts -> Faults.blame(builder, () -> prepared.apply(counts));
  }

  Simplices simplices(Region region) {
    return new Simplices(polytope, region, choices.triangulator(), choices.decomposition());
  }

  StepFunction levels(Region region) {
    StepFunction levels = known.get(region);
    if (levels == null) {
      limits.requireCount(pieceBound(), "the function", "pieces in a period");
      levels =
          isEmpty()
              ? StepFunction.builder().build()
              : answer(() -> region + " levels", levelsOffers(region), "the function");
      known.put(region, levels);
    }
    return levels;
  }

  /** Names the offer for the table or, if that is too long to make, for the value at 1. */
  String method(Region region) {
    if (isEmpty()) {
      return "none (the polytope is empty)";
    }
    return pieceBound().compareTo(BigInteger.valueOf(limits.maxPieces())) <= 0
        ? cheapest(levelsOffers(region), "the function").label()
        : cheapest(
                valuesOffers(region, List.of(flattening().spacing().orElse(Rational.ONE))),
                "values")
            .label();
  }

  List<BigInteger> values(Region region, List<Rational> dilations) {
    if (isEmpty() || dilations.isEmpty()) {
      return Collections.nCopies(dilations.size(), BigInteger.ZERO);
    }
    StepFunction levels = known.get(region);
    return Collections.unmodifiableList(
        levels != null
            ? evaluate(levels, region, dilations)
            : answer(() -> region + " " + dilations, valuesOffers(region, dilations), "values"));
  }

  StepPolynomial formula(Region region) {
    if (isEmpty()) {
      return StepPolynomial.of(List.of());
    }
    StepPolynomial closed = answer(() -> "formula", wholeOffers(WholeRoute::formula), "a formula");
    return region == Region.CLOSED
        ? closed
        : Formulas.substitute(closed, Rational.ONE.negate(), Rational.of(sign(BigInteger.ONE)));
  }

  /** Lists the points of one simplex, by the cheapest counter that visits them. */
  List<DeterminedPoint> points(Simplex simplex) {
    Rational period = polytope.period();
    List<Offer<Optional<List<DeterminedPoint>>>> offers = new ArrayList<>();
    for (DeterminedSetCounter counter : choices.simplexCounters()) {
      offers.add(
          new Offer<>(
              counter,
              Plans.of(
                  Choices.SIMPLICES,
                  enough -> counter.estimateSeconds(simplex, period).orElse(Double.NaN),
                  unused -> counter.points(simplex, period))));
    }
    while (true) {
      Offer<Optional<List<DeterminedPoint>>> offer =
          Offer.cheapest(
              offers,
              Optional.empty(),
              limits.maxSeconds(),
              unused -> 0,
              "the points of a determined set");
      Optional<List<DeterminedPoint>> points = offer.run(limits, workshop.runner(() -> "points"));
      if (points.isPresent()) {
        return points.get().stream().sorted(Comparator.comparing(DeterminedPoint::point)).toList();
      }
      offers.removeIf(other -> other.backend() == offer.backend());
    }
  }

  private List<Offer<StepFunction>> levelsOffers(Region region) {
    List<Offer<StepFunction>> offers = new ArrayList<>();
    for (Offer<StepFunction> closed : wholeOffers(WholeRoute::levels)) {
      offers.add(
          region == Region.CLOSED
              ? closed
              : new Offer<>(closed.backend(), Plans.map(closed.plan(), this::reflect)));
    }
    addSimplexOffers(offers, region, levels -> levels);
    return offers;
  }

  private List<Offer<List<BigInteger>>> valuesOffers(Region region, List<Rational> dilations) {
    List<Rational> closedDilations =
        region == Region.CLOSED ? dilations : dilations.stream().map(Rational::negate).toList();
    List<Offer<List<BigInteger>>> offers = new ArrayList<>();
    for (Offer<List<BigInteger>> closed : wholeOffers(route -> route.values(closedDilations))) {
      offers.add(
          region == Region.CLOSED
              ? closed
              : new Offer<>(
                  closed.backend(),
                  Plans.map(closed.plan(), values -> values.stream().map(this::sign).toList())));
    }
    addSimplexOffers(offers, region, levels -> evaluate(levels, region, dilations));
    return offers;
  }

  private <R> List<Offer<R>> wholeOffers(Function<WholeRoute, List<Plan<R>>> question) {
    List<Offer<R>> offers = new ArrayList<>();
    for (PolytopeCounter counter :
        choices.forcesSimplices() ? List.<PolytopeCounter>of() : choices.wholeCounters()) {
      WholeRoute route = new WholeRoute(counter, polytope, flattening(), choices.method());
      try {
        for (Plan<R> plan : Faults.blame(counter, () -> question.apply(route))) {
          offers.add(new Offer<>(counter, plan));
        }
      } catch (ProviderFailedException e) {
        offers.add(Offer.failed(counter, choices.method().orElse(""), e));
      }
    }
    return offers;
  }

  /** Adds the simplex pipeline of each backend that has made no offer for the whole polytope. */
  private <R> void addSimplexOffers(
      List<Offer<R>> offers, Region region, Function<StepFunction, R> answer) {
    Set<String> offered = new HashSet<>();
    for (Offer<R> offer : offers) {
      offered.add(offer.backend().name());
    }
    for (DeterminedSetCounter counter : choices.simplexCounters()) {
      if (!offered.contains(counter.name())) {
        offers.add(new Offer<>(counter, Plans.map(simplexPlan(counter, region), answer)));
      }
    }
  }

  private Plan<StepFunction> simplexPlan(DeterminedSetCounter counter, Region region) {
    return Plans.of(
        Choices.SIMPLICES,
        enough -> simplices(region).estimateSeconds(counter, enough),
        on -> {
          StepFunction levels = SimplexJob.levels(simplices(region), counter, on);
          known.put(region, levels);
          return levels;
        });
  }

  private <R> Offer<R> cheapest(List<Offer<R>> offers, String question) {
    return Offer.cheapest(offers, choices.method(), limits.maxSeconds(), unused -> 0, question);
  }

  private <R> R answer(Supplier<String> asked, List<Offer<R>> offers, String what) {
    Supplier<String> question = () -> asked.get() + " " + polytope.vertices();
    Function<Offer<R>, Supplier<String>> name = offer -> () -> offer.label() + question.get();
    return workshop.answer(
        question,
        () -> {
          if (workshop.holdsUnclaimedJobs()) {
            claim(offers, name, what);
          }
          Offer<R> best =
              Offer.cheapest(
                  offers,
                  choices.method(),
                  limits.maxSeconds(),
                  offer -> workshop.finishedShare(name.apply(offer)),
                  what);
          return best.run(limits, workshop.runner(name.apply(best)));
        });
  }

  /** Looks for the plan that wrote a checkpoint of version 1, the cheapest first. */
  private <R> void claim(
      List<Offer<R>> offers, Function<Offer<R>, Supplier<String>> name, String what) {
    List<Offer<R>> left = new ArrayList<>(offers);
    left.removeIf(
        offer -> !choices.method().orElse(offer.plan().method()).equals(offer.plan().method()));
    while (!left.isEmpty()) {
      Offer<R> next = cheapest(left, what);
      if (next.seconds() > limits.maxSeconds()) {
        break;
      }
      if (workshop.claim(name.apply(next), next.plan()).orElse(true)) {
        return;
      }
      left.removeIf(offer -> offer.plan() == next.plan());
    }
  }

  /** The paper's binomial formulas. For P° the remainder is taken in (0, d]. */
  private List<BigInteger> evaluate(StepFunction levels, Region region, List<Rational> dilations) {
    return new LevelFunction(levels, polytope.dimension(), polytope.period(), region)
        .values(dilations);
  }

  private StepFunction reflect(StepFunction levels) {
    return LevelFunction.of(levels, polytope).reflect().steps();
  }

  /** Returns (−1)^n·value. */
  private BigInteger sign(BigInteger value) {
    return polytope.dimension() % 2 == 0 ? value : value.negate();
  }

  private Breakpoints findBreakpoints() {
    return isEmpty() ? Breakpoints.every(Rational.ONE) : flattening().breakpoints();
  }
}
