package dev.ehrhart.spi;

import dev.ehrhart.api.CancelledException;
import java.util.List;

/**
 * What all extension points share. Every provider follows these rules.
 *
 * <ul>
 *   <li><b>Discovery.</b> It is a public class with a cheap public constructor without arguments,
 *       registered with {@link java.util.ServiceLoader} under each extension point that it serves.
 *   <li><b>Exactness.</b> A result is exact, or an exception is thrown. The same arguments give the
 *       same result.
 *   <li><b>Threads.</b> One instance is called from many threads at once.
 *   <li><b>Cancellation.</b> Every long loop calls {@link CancelledException#throwIfInterrupted},
 *       or {@link Budget#spend} with its steps. Within a second of an interrupt, these throw a
 *       {@link CancelledException} and leave the interrupt flag set. They also throw a {@link
 *       Budget.Exhausted} when the planner puts the work aside, and it may then be asked again.
 * </ul>
 */
public interface Provider {
  /**
   * Returns the name that selects it: lower-case letters, digits and hyphens, unique within its
   * extension point.
   */
  String name();

  /**
   * Returns every {@link Plan#method} that its plans can have, so that a misspelled one is refused
   * at once. The default, an empty list, leaves them undeclared.
   */
  default List<String> methodNames() {
    return List.of();
  }

  /** Tells whether it can run here. This may be slow: it is asked only on listing or before use. */
  default Availability availability() {
    return Availability.available("");
  }
}
