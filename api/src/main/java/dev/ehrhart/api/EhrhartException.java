package dev.ehrhart.api;

import org.jspecify.annotations.Nullable;

/** The common type of every failure that this library reports. Its message is meant for users. */
public abstract sealed class EhrhartException extends RuntimeException
    permits InvalidInputException,
        LimitExceededException,
        BackendUnavailableException,
        CancelledException,
        ProviderFailedException {
  private static final long serialVersionUID = 1L;

  EhrhartException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
