package dev.ehrhart.tck;

import dev.ehrhart.Decomposition;
import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.tck.reference.Reference;

/** The library, which carries a provider's results to whole functions. It sets no expectation. */
final class Library {
  static final Ehrhart ONE_THREAD = Ehrhart.create(Library.class.getClassLoader()).withThreads(1);

  /** Gives a triangulator or a builder a counter to work with, where no backend is installed. */
  static final Ehrhart PIPELINE =
      ONE_THREAD
          .withProvider(Reference.COUNTER)
          .withBackend(Reference.COUNTER.name())
          .withDecomposition(Decomposition.HALF_OPEN);

  private Library() {}

  /** Returns a polytope as a provider gets it. */
  static Polytope polytope(Description description) {
    return PIPELINE.of(description).polytope();
  }
}
