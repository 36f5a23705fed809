package dev.ehrhart.api;

import org.jspecify.annotations.Nullable;

/** A provider threw an unexpected exception or broke a rule of its extension point. */
public final class ProviderFailedException extends EhrhartException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that names the provider, and what it threw, if anything. */
  public ProviderFailedException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
