package dev.ehrhart.tck;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.Points;
import dev.ehrhart.spi.CoefficientBuilder;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Triangulator;
import java.time.Duration;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Makes the kit for one provider, so that a test can call the kit's tests and see them fail. */
final class Kit {
  private Kit() {}

  static DeterminedSetCounterVerification of(DeterminedSetCounter counter) {
    return of(counter, Duration.ofSeconds(10));
  }

  static DeterminedSetCounterVerification of(DeterminedSetCounter counter, Duration patience) {
    return new DeterminedSetCounterVerification() {
      @Override
      protected DeterminedSetCounter create() {
        return counter;
      }

      @Override
      protected Duration patience() {
        return patience;
      }
    };
  }

  static PolytopeCounterVerification of(PolytopeCounter counter) {
    return new PolytopeCounterVerification() {
      @Override
      protected PolytopeCounter create() {
        return counter;
      }

      @Override
      protected int randomCases() {
        return 0;
      }
    };
  }

  static DirectCounterVerification of(DirectCounter counter, Duration patience) {
    return new DirectCounterVerification() {
      @Override
      protected Duration patience() {
        return patience;
      }

      @Override
      protected DirectCounter create() {
        return counter;
      }

      @Override
      protected int randomCases() {
        return 0;
      }
    };
  }

  /** Returns a plan that claims to be free. */
  static <R> Plan<R> plan(String method, Function<Runner, R> work) {
    return new Plan<>() {
      @Override
      public String method() {
        return method;
      }

      @Override
      public double estimateSeconds(double enough) {
        return 0;
      }

      @Override
      public R run(Runner runner) {
        return work.apply(runner);
      }
    };
  }

  /** Returns a plan whose estimate finds that it does not apply. */
  static <R> Plan<R> declining() {
    return new Plan<>() {
      @Override
      public String method() {
        return "choosy";
      }

      @Override
      public double estimateSeconds(double enough) {
        throw new BackendUnavailableException("it does not apply");
      }

      @Override
      public R run(Runner runner) {
        throw new AssertionError("a plan that had declined was run");
      }
    };
  }

  static TriangulatorVerification of(Triangulator triangulator) {
    return new TriangulatorVerification() {
      @Override
      protected Triangulator create() {
        return triangulator;
      }
    };
  }

  static CoefficientBuilderVerification of(CoefficientBuilder builder) {
    return new CoefficientBuilderVerification() {
      @Override
      protected CoefficientBuilder create() {
        return builder;
      }
    };
  }

  /** Returns a right provider, for a test to damage. */
  static <P> P shipped(Class<P> extensionPoint) {
    return ServiceLoader.load(extensionPoint).findFirst().orElseThrow();
  }

  /** Returns the message with which a test of the kit fails. */
  static String failure(ThrowingCallable test) {
    return Objects.requireNonNull(catchThrowableOfType(AssertionError.class, test), "it passed")
        .getMessage();
  }

  /** Returns the polytope that is printed when a test of the kit fails. */
  static Points witness(ThrowingCallable test) {
    return Points.parse(
        failure(test)
            .lines()
            .filter(line -> !line.startsWith("#"))
            .collect(Collectors.joining("\n")));
  }
}
