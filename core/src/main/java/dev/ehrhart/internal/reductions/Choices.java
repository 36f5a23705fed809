package dev.ehrhart.internal.reductions;

import dev.ehrhart.Decomposition;
import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.internal.discovery.Faults;
import dev.ehrhart.internal.discovery.Providers;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.spi.CoefficientBuilder;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.Provider;
import dev.ehrhart.spi.Triangulator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The providers that a function may use, after the user's wishes.
 *
 * @param wholeCounters the candidates for a whole polytope
 * @param simplexCounters the candidates for one simplex after another
 * @param directCounters the candidates that need no vertices
 * @param method the only method that is allowed, if the user named one
 */
public record Choices(
    List<PolytopeCounter> wholeCounters,
    List<DeterminedSetCounter> simplexCounters,
    List<DirectCounter> directCounters,
    Optional<String> method,
    Triangulator triangulator,
    Decomposition decomposition,
    CoefficientBuilder builder) {
  /** The name of the method that goes simplex by simplex. */
  static final String SIMPLICES = "simplices";

  private static final List<Class<? extends Provider>> BACKENDS =
      List.of(DeterminedSetCounter.class, PolytopeCounter.class, DirectCounter.class);

  public static Choices resolve(
      Providers providers,
      @Nullable String backend,
      @Nullable String method,
      @Nullable String triangulator,
      @Nullable String builder,
      @Nullable Decomposition decomposition) {
    List<PolytopeCounter> whole = candidates(providers, PolytopeCounter.class, backend);
    List<DeterminedSetCounter> simplex = candidates(providers, DeterminedSetCounter.class, backend);
    List<DirectCounter> direct = candidates(providers, DirectCounter.class, backend);
    if (whole.isEmpty() && simplex.isEmpty() && direct.isEmpty()) {
      throw providers.missing(
          backend == null ? "usable backend" : "backend '" + backend + "'", BACKENDS);
    }
    if (method != null && !method.equals(SIMPLICES)) {
      requireKnown(method, providers);
    }
    boolean bySimplices = triangulator != null || decomposition != null;
    if (bySimplices && method != null && !method.equals(SIMPLICES)) {
      throw new InvalidInputException(
          "a triangulator or decomposition needs the method '"
              + SIMPLICES
              + "', not '"
              + method
              + "'");
    }
    return new Choices(
        whole,
        simplex,
        direct,
        Optional.ofNullable(bySimplices ? SIMPLICES : method),
        named(
            providers,
            Triangulator.class,
            "triangulator",
            triangulator == null ? "placing" : triangulator),
        decomposition == null ? Decomposition.HALF_OPEN : decomposition,
        named(
            providers,
            CoefficientBuilder.class,
            "coefficient builder",
            builder == null ? "binomial" : builder));
  }

  private static void requireKnown(String method, Providers providers) {
    List<Provider> planning = new ArrayList<>(providers.unambiguous(PolytopeCounter.class));
    planning.addAll(providers.unambiguous(DirectCounter.class));
    Set<String> known = new TreeSet<>(Set.of(SIMPLICES));
    for (Provider backend : planning) {
      List<String> names = Faults.blame(backend, backend::methodNames);
      if (names.isEmpty() || names.contains(method)) {
        return;
      }
      known.addAll(names);
    }
    throw new BackendUnavailableException(
        "there is no method '" + method + "'; the methods are " + String.join(", ", known));
  }

  public boolean forcesSimplices() {
    return method.isPresent() && method.get().equals(SIMPLICES);
  }

  public boolean allows(String name) {
    return method.isEmpty() || method.get().equals(name);
  }

  String mismatch(Provider backend, String name) {
    return backend.name() + " has the method '" + name + "', not '" + method.orElseThrow() + "'";
  }

  /** Offers those of a backend's plans whose method is allowed. */
  public <R> void offer(
      Question<R> question, Provider backend, Supplier<List<Plan<R>>> plans, Offers offers) {
    for (Plan<R> plan : Faults.blame(backend, plans)) {
      String name = Faults.blame(backend, plan::method);
      if (allows(name)) {
        offers.add(question, Route.plan(backend, plan));
      } else {
        offers.decline(mismatch(backend, name));
      }
    }
  }

  private static <T extends Provider> List<T> candidates(
      Providers providers, Class<T> extensionPoint, @Nullable String name) {
    return name == null
        ? providers.unambiguous(extensionPoint)
        : providers.find(extensionPoint, name).stream().toList();
  }

  private static <T extends Provider> T named(
      Providers providers, Class<T> extensionPoint, String what, String name) {
    Optional<T> found = providers.find(extensionPoint, name);
    if (found.isEmpty()) {
      throw providers.missing(what + " '" + name + "'", List.of(extensionPoint));
    }
    return found.get();
  }
}
