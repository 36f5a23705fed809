package dev.ehrhart;

import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LatticeSum;
import dev.ehrhart.api.ParametricSet;
import dev.ehrhart.api.ParametricSum;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.function.LazyFamily;
import dev.ehrhart.internal.function.LazyFunction;
import dev.ehrhart.internal.function.LazySum;
import dev.ehrhart.internal.planner.Limits;
import dev.ehrhart.internal.planner.Planner;
import dev.ehrhart.internal.providers.Choices;
import dev.ehrhart.internal.providers.Providers;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.wiring.Reductions;
import dev.ehrhart.internal.work.Checkpoint;
import dev.ehrhart.internal.work.Execution;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Provider;
import dev.ehrhart.spi.Runner;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives the real Ehrhart quasi-polynomial of a rational polytope.
 *
 * <pre>{@code
 * var function = Ehrhart.create().of(Points.parse("0 0 0; 1 1 0; 1 0 1; 0 1 1"));
 * function.at("1000*sqrt(2)");
 * function.interior().at(7);
 * }</pre>
 *
 * <p>An instance is immutable and safe to share: each {@code with} method returns a changed copy.
 * By default every question goes to the backend and method with the lowest estimate, on all cores.
 */
public final class Ehrhart {
  private static final long DEFAULT_MAX_PIECES = 4_000_000;
  private static final double DEFAULT_MAX_SECONDS = 1e6;

  // The fields change only in a fresh copy, before a final field publishes it.
  private final Settings settings;

  private Ehrhart(Settings settings) {
    this.settings = settings;
  }

  Ehrhart(Providers providers) {
    this(new Settings(providers));
  }

  /** Uses the providers that the thread's context class loader finds. */
  public static Ehrhart create() {
    return new Ehrhart(Providers.discover());
  }

  /** Uses the providers that a class loader finds. One that fails to load is only listed. */
  public static Ehrhart create(ClassLoader loader) {
    return new Ehrhart(Providers.discover(loader));
  }

  /**
   * Returns the function of a polytope. Nothing is computed until the function is asked, so an
   * unbounded polyhedron is reported then, as an {@link InvalidInputException}.
   *
   * @throws BackendUnavailableException if a provider that was named is missing or cannot run
   */
  public EhrhartFunction of(Description description) {
    return LazyFunction.of(RationalPolytope.of(description), settings.planner());
  }

  /**
   * Returns the sum of a weight over the lattice points of a set, which may have strict
   * inequalities and be a union. {@link Weight#ONE} counts them. Nothing is computed until the sum
   * is asked.
   *
   * @throws InvalidInputException if the weight has another number of coordinates than the set
   * @throws BackendUnavailableException if a provider that was named is missing or cannot run
   */
  public LatticeSum sum(PolyhedralSet set, Weight weight) {
    return LazySum.of(set, weight, settings.planner());
  }

  /**
   * Returns the sum of a weight over a family of sets, as a function of its parameters. The weight
   * is a polynomial in the variables followed by the parameters, and {@link Weight#ONE} counts.
   */
  public ParametricSum sum(ParametricSet set, Weight weight) {
    return new LazyFamily(set, weight, settings.planner());
  }

  /** Lists every provider, with whether it can run. */
  public List<ProviderStatus> providers() {
    return settings.providers.statuses().stream().map(ProviderStatus::new).toList();
  }

  /** Returns one message for each provider that failed to load. */
  public List<String> loadingFailures() {
    return settings.providers.failures();
  }

  /** Adds a provider under each extension point that it implements, in place of its namesakes. */
  public Ehrhart withProvider(Provider provider) {
    return with(copy -> copy.providers = copy.providers.with(provider));
  }

  /** Uses only the counters of this name, whatever is asked. A question beyond them is refused. */
  public Ehrhart withBackend(String name) {
    return with(copy -> copy.backend = name);
  }

  /**
   * Uses only the plans of this name: a {@link Plan#method}, or {@code simplices} for a {@link
   * DeterminedSetCounter} on one simplex after another.
   */
  public Ehrhart withMethod(String name) {
    return with(copy -> copy.method = name);
  }

  /** Counts simplex by simplex, with this triangulator. The default is {@code placing}. */
  public Ehrhart withTriangulator(String name) {
    return with(copy -> copy.triangulator = name);
  }

  /** Counts simplex by simplex, with this decomposition. The default is the half-open one. */
  public Ehrhart withDecomposition(Decomposition decomposition) {
    return with(copy -> copy.decomposition = decomposition);
  }

  /** Expands coefficient functions with this builder. The default is {@code binomial}. */
  public Ehrhart withCoefficientBuilder(String name) {
    return with(copy -> copy.builder = name);
  }

  /** Works on so many threads. Results do not depend on it. */
  public Ehrhart withThreads(int threads) {
    requirePositive("the number of threads", threads);
    return with(copy -> copy.threads = threads);
  }

  /** Reports the progress of long work. */
  public Ehrhart withProgress(ProgressListener listener) {
    return with(copy -> copy.listener = listener);
  }

  /**
   * Saves partial sums to a file at an interval, on cancellation and at the end. If the file
   * exists, the same questions, asked in the same order, resume from it. A file that is damaged, is
   * in use or belongs to other work is left as it is, and reported as an {@link
   * InvalidInputException}.
   */
  public Ehrhart withCheckpoint(Path file, Duration interval) {
    return with(copy -> copy.checkpoint = new Checkpoint(file, interval));
  }

  /** Runs all long work on a runner, which takes over threads, progress and checkpoints. */
  public Ehrhart withRunner(Runner runner) {
    return with(copy -> copy.runner = runner);
  }

  /** Refuses results with more pieces or terms than this. The default is 4,000,000. */
  public Ehrhart withMaxPieces(long pieces) {
    requirePositive("the limit on pieces", (double) pieces);
    return with(copy -> copy.maxPieces = pieces);
  }

  /** Refuses jobs estimated at more seconds of one core than this. The default is 1,000,000. */
  public Ehrhart withMaxEstimatedSeconds(double seconds) {
    requirePositive("the limit on seconds", seconds);
    return with(copy -> copy.maxSeconds = seconds);
  }

  private Ehrhart with(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    return new Ehrhart(copy);
  }

  private static void requirePositive(String what, double value) {
    if (!(value > 0)) {
      throw new InvalidInputException(what + " must be positive");
    }
  }

  private static final class Settings {
    Providers providers;
    @Nullable String backend;
    @Nullable String method;
    @Nullable String triangulator;
    @Nullable String builder;
    @Nullable Decomposition decomposition;
    @Nullable Runner runner;
    @Nullable ProgressListener listener;
    @Nullable Checkpoint checkpoint;
    int threads = Runtime.getRuntime().availableProcessors();
    long maxPieces = DEFAULT_MAX_PIECES;
    double maxSeconds = DEFAULT_MAX_SECONDS;

    Settings(Providers providers) {
      this.providers = providers;
    }

    Planner planner() {
      Choices choices =
          Choices.resolve(
              providers, new Choices.Wishes(backend, method, triangulator, builder, decomposition));
      return new Planner(
          new Reductions(choices),
          choices,
          new Limits(maxPieces, maxSeconds),
          runner != null
              ? Execution.on(runner)
              : Execution.onThreads(threads, listener, checkpoint));
    }

    Settings copy() {
      Settings copy = new Settings(providers);
      copy.backend = backend;
      copy.method = method;
      copy.triangulator = triangulator;
      copy.builder = builder;
      copy.decomposition = decomposition;
      copy.runner = runner;
      copy.listener = listener;
      copy.checkpoint = checkpoint;
      copy.threads = threads;
      copy.maxPieces = maxPieces;
      copy.maxSeconds = maxSeconds;
      return copy;
    }
  }
}
