package dev.ehrhart.tck;

import static dev.ehrhart.tck.Property.require;

import dev.ehrhart.spi.Availability;
import dev.ehrhart.spi.Provider;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.Arrays;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * The tests that all extension points share: how a {@link Provider} is named and found. Extend a
 * subclass. The first failure of any other test skips the rest.
 *
 * @param <P> the extension point
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@ExtendWith(FirstFailure.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@SuppressWarnings("exports") // Only JUnit reads the annotations that name hidden classes.
public abstract class BasicVerification<P extends Provider> {
  private final Class<P> extensionPoint;
  private @Nullable P provider;

  BasicVerification(Class<P> extensionPoint) {
    this.extensionPoint = extensionPoint;
  }

  /** Returns the provider to test. It is called once. */
  protected abstract P create();

  /** Returns how many random inputs each rule is tried on, after the fixed ones. */
  protected int randomCases() {
    return 30;
  }

  /** Returns the seed of the random inputs. */
  protected long seed() {
    return 1;
  }

  /** Returns how long to wait for what should take a second at most. A busy machine needs more. */
  protected Duration patience() {
    return Duration.ofSeconds(10);
  }

  final P provider() {
    if (provider == null) {
      provider = create();
    }
    return provider;
  }

  /** The name has only lower-case letters, digits and hyphens. */
  @Test
  @Order(Stage.REGISTRATION)
  public void hasAWellFormedName() {
    String name = provider().name();
    require(
        name.matches("[a-z0-9-]+"),
        () -> "name() returned '" + name + "', but may use only a-z, 0-9 and hyphens");
  }

  /** It can run on this machine, without which no other test means anything. */
  @Test
  @Order(Stage.PRESENCE)
  public void isAvailableHere() {
    Availability availability = provider().availability();
    require(
        availability.isAvailable(),
        () -> "availability() says that it cannot run: " + availability);
  }

  /** It is a public class with a public constructor, and {@link ServiceLoader} finds it. */
  @Test
  @Order(Stage.REGISTRATION)
  public void isFoundByServiceLoader() {
    Class<?> type = provider().getClass();
    require(
        Modifier.isPublic(type.getModifiers())
            && Arrays.stream(type.getConstructors()).anyMatch(c -> c.getParameterCount() == 0),
        () -> type.getName() + " must be public, with a public constructor without arguments");
    require(
        ServiceLoader.load(extensionPoint, type.getClassLoader()).stream()
            .anyMatch(found -> found.type() == type),
        () ->
            "ServiceLoader does not find it: add the line "
                + type.getName()
                + " to META-INF/services/"
                + extensionPoint.getName());
  }
}
