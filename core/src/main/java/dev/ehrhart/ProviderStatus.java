package dev.ehrhart;

import dev.ehrhart.internal.providers.Providers;
import dev.ehrhart.spi.Availability;
import dev.ehrhart.spi.Provider;

/** A provider that was found, under one of its extension points. */
public final class ProviderStatus {
  private final Providers.Status status;

  ProviderStatus(Providers.Status status) {
    this.status = status;
  }

  /** Returns the interface that it serves. */
  public Class<? extends Provider> extensionPoint() {
    return status.extensionPoint();
  }

  /** Returns the name that selects it. */
  public String name() {
    return status.name();
  }

  /** Returns the name of its class. */
  public String className() {
    return status.className();
  }

  /** Tells whether it can be used. It cannot if another provider has the same name. */
  public Availability availability() {
    return status.availability();
  }

  @Override
  public String toString() {
    return extensionPoint().getSimpleName() + " " + name() + ": " + availability();
  }
}
