package dev.ehrhart.conformance;

import dev.ehrhart.spi.Provider;
import java.util.List;
import java.util.ServiceLoader;

/** The providers on the class path. */
final class Shipped {
  private Shipped() {}

  static <P extends Provider> List<P> all(Class<P> extensionPoint) {
    return ServiceLoader.load(extensionPoint).stream().map(ServiceLoader.Provider::get).toList();
  }

  static List<String> names(Class<? extends Provider> extensionPoint) {
    return all(extensionPoint).stream().map(Provider::name).sorted().toList();
  }

  static <P extends Provider> P named(Class<P> extensionPoint, String name) {
    return all(extensionPoint).stream()
        .filter(provider -> provider.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
