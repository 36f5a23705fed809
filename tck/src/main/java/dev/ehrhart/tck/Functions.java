package dev.ehrhart.tck;

import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.check.Evidence;
import dev.ehrhart.internal.check.Finding;
import dev.ehrhart.internal.check.Law;
import dev.ehrhart.internal.check.Samples;
import dev.ehrhart.internal.check.SumEvidence;
import dev.ehrhart.internal.check.SumLaw;
import dev.ehrhart.internal.check.Tabulation;
import dev.ehrhart.internal.check.TimeLimit;
import dev.ehrhart.tck.reference.Reference;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Assumptions;

/** Checks the whole functions that the library computes with a provider. */
final class Functions {
  // In lattice points: enough for two periods of most cases, in some milliseconds each.
  private static final double PLAIN_COUNT_BUDGET = 3e4;

  private final Function<Points, List<Setup>> routes;
  private final List<Points> cases;
  private final Duration patience;
  private final Map<Points, List<Evidence>> evidence = new ConcurrentHashMap<>();

  Functions(Function<Points, List<Setup>> routes, List<Points> cases, Duration patience) {
    this.routes = routes;
    this.cases = cases;
    this.patience = patience;
  }

  void require(Law law) {
    requireSomeRoute();
    Property.forAll(
        cases,
        points -> {
          for (Evidence each : evidence.computeIfAbsent(points, this::gather)) {
            Finding finding = law.check(each);
            Property.require(finding.kind() != Finding.Kind.BROKEN, finding::detail);
          }
        });
  }

  void require(SumLaw law) {
    requireSomeRoute();
    AtomicInteger tried = new AtomicInteger();
    Property.forAll(
        Cases.FOR_SUMS,
        points -> {
          for (Setup route : routes.apply(points)) {
            try {
              Finding finding =
                  law.check(
                      new SumEvidence(
                          route.ehrhart(),
                          PolyhedralSet.of(route.describe().apply(points)),
                          SumEvidence.sampleWeight(points.ambientDimension(), 1),
                          Reference.hull(points),
                          PLAIN_COUNT_BUDGET));
              Property.require(
                  finding.kind() != Finding.Kind.BROKEN,
                  () -> "With " + route.name() + ", " + finding.detail());
              tried.incrementAndGet();
            } catch (BackendUnavailableException | LimitExceededException outOfItsReach) {
              CancelledException.throwIfInterrupted();
            }
          }
        });
    Assumptions.assumeTrue(tried.get() > 0, "it has no plan for the polytopes that this takes");
  }

  void requireRight(Variant variant) {
    requireSomeRoute();
    Property.forAll(cases, variant, points -> check(points, variant));
  }

  /** Shares the cases out among some variants. */
  void requireRightForEach(List<Variant> variants) {
    requireSomeRoute();
    for (Variant variant : variants) {
      Property.forAll(variant.share(cases, variants), variant, points -> check(points, variant));
    }
  }

  /** Checks what the provider can afford, and reports the test as skipped if that is not all. */
  void requireRightWhereAffordable(List<Variant> variants) {
    requireSomeRoute();
    AtomicReference<String> refusal = new AtomicReference<>();
    AtomicReference<String> timeout = new AtomicReference<>();
    for (Variant variant : variants) {
      Property.forAll(
          variant.share(cases, variants),
          variant,
          points -> {
            for (Setup route : routes.apply(variant.of(points))) {
              Setup limited = route.withMaxEstimatedSeconds(patience.toMillis() / 1000.0);
              try {
                if (timeout.get() == null) {
                  withinPatience(() -> check(limited, points, variant));
                }
              } catch (LimitExceededException e) {
                refusal.set(e.getMessage());
              } catch (TimeoutException e) {
                timeout.set(route.name() + " was stopped; with an estimate it would be refused");
              }
            }
          });
    }
    Assumptions.assumeTrue(timeout.get() == null, timeout::get);
    Assumptions.assumeTrue(refusal.get() == null, refusal::get);
  }

  private void withinPatience(Runnable work) throws TimeoutException {
    try {
      TimeLimit.within(patience, Executors.callable(work));
    } catch (ExecutionException e) {
      if (e.getCause() instanceof LimitExceededException refusal) {
        throw refusal;
      }
      Throwable cause = e.getCause();
      throw cause instanceof AssertionError failure ? failure : new AssertionError(cause);
    }
  }

  private void requireSomeRoute() {
    Assumptions.assumeTrue(
        cases.stream().anyMatch(points -> !routes.apply(points).isEmpty()),
        "it has no plan that gives a whole function");
  }

  private void check(Points points, Variant variant) {
    routes.apply(variant.of(points)).forEach(route -> check(route, points, variant));
  }

  /** Returns nothing if the plans of a route decline the polytope. */
  private static <T> Optional<T> unlessDeclined(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (BackendUnavailableException doesNotApply) {
      return Optional.empty();
    }
  }

  private static void check(Setup route, Points points, Variant variant) {
    Points input = variant.of(points);
    String who = "With " + route.name() + ", the library";
    Expected closed = Expected.of(points, variant, Region.CLOSED);
    Optional<Tabulation> table = unlessDeclined(() -> route.closed(input));
    if (table.isEmpty()) {
      return;
    }
    closed.require(who, table.get());
    if (route.direct()) {
      Expected.of(points, variant, Region.INTERIOR).require(who, route.interior(input));
    } else {
      // A whole-polytope counter has other plans for values than for the table.
      List<Rational> dilations = Samples.dilations(Reference.hull(input));
      List<Rational> values =
          route.function(input).at(dilations).stream().map(Rational::of).toList();
      closed.require(who, Samples.of(dilations, values));
    }
  }

  private List<Evidence> gather(Points points) {
    return routes.apply(points).stream()
        .map(
            route ->
                unlessDeclined(
                    () ->
                        new Evidence(
                            Reference.hull(points),
                            Reference.volume(points),
                            route.closed(points),
                            Optional.of(route.independentInterior(points)),
                            PLAIN_COUNT_BUDGET)))
        .flatMap(Optional::stream)
        .toList();
  }
}
