package dev.ehrhart.backend.lp;

import dev.ehrhart.api.Rational;
import java.util.List;
import java.util.Optional;

/** A solver's copy of one {@link Program}. It belongs to one thread. */
interface Model extends AutoCloseable {
  /** Returns the basis that the solver takes to be optimal, if it found one. */
  Optional<Basis> propose(List<Rational> rightSide);

  /** Frees whatever the solver holds. */
  @Override
  default void close() {}
}
