package dev.ehrhart.internal.providers;

import dev.ehrhart.api.EhrhartException;
import dev.ehrhart.api.ProviderFailedException;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Provider;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;

/** Puts a provider's name on whatever goes wrong inside it. */
public final class Faults {
  private Faults() {}

  /** Calls into a provider. The library's own exceptions pass unchanged. */
  public static <T> T blame(Provider provider, Supplier<T> call) {
    try {
      return Objects.requireNonNull(call.get(), "it returned null");
    } catch (EhrhartException | Budget.Exhausted e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new ProviderFailedException(
          "'"
              + provider.name()
              + "' ("
              + provider.getClass().getName()
              + ") failed: "
              + describe(e),
          e);
    }
  }

  /** Describes a failure and its direct cause on one line. */
  static String describe(Throwable failure) {
    String text =
        failure instanceof ServiceConfigurationError || failure instanceof EhrhartException
            ? String.valueOf(failure.getMessage())
            : failure.toString();
    return failure.getCause() == null ? text : text + ": " + failure.getCause();
  }
}
