package dev.ehrhart;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.util.Types;
import dev.ehrhart.internal.providers.Providers;
import dev.ehrhart.spi.Provider;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Binds {@link Ehrhart} in a Guice application.
 *
 * <p>Each extension point is a {@link Multibinder} set that starts with what {@link ServiceLoader}
 * finds. Add to a set to contribute a provider with injected dependencies, or override this module
 * to replace a whole set.
 */
// Guice is optional, so the module does not pass it on to those who never use this class.
@SuppressWarnings("exports")
public final class EhrhartModule extends AbstractModule {
  /** Starts from the providers that the thread's context class loader finds. */
  public EhrhartModule() {}

  @Override
  protected void configure() {
    Providers discovered = Providers.discover();
    List<UnaryOperator<Providers>> sets = new ArrayList<>();
    for (Class<? extends Provider> extensionPoint : Providers.EXTENSION_POINTS) {
      sets.add(bindSet(extensionPoint, discovered));
    }
    com.google.inject.Provider<Ehrhart> composed =
        () -> {
          Providers providers = discovered;
          for (UnaryOperator<Providers> set : sets) {
            providers = set.apply(providers);
          }
          return new Ehrhart(providers);
        };
    bind(Ehrhart.class).toProvider(composed).in(Scopes.SINGLETON);
  }

  /** Binds one set, and returns the step that puts its injected members in place. */
  private <T extends Provider> UnaryOperator<Providers> bindSet(
      Class<T> extensionPoint, Providers discovered) {
    Multibinder<T> set = Multibinder.newSetBinder(binder(), extensionPoint);
    for (T provider : discovered.all(extensionPoint)) {
      set.addBinding().toInstance(provider);
    }
    com.google.inject.Provider<?> members =
        getProvider(Key.get(TypeLiteral.get(Types.setOf(extensionPoint))));
    return providers ->
        providers.replace(
            extensionPoint, ((Set<?>) members.get()).stream().map(extensionPoint::cast).toList());
  }
}
