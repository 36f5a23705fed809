package dev.ehrhart.tck;

import dev.ehrhart.Decomposition;
import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.check.Answer;
import dev.ehrhart.internal.check.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The expected values, from {@link PlainCounter}. No backend has a part in them. */
final class Reference {
  static final PlainCounter COUNTER = new PlainCounter();
  static final Ehrhart LIBRARY =
      Ehrhart.create(Reference.class.getClassLoader()).withThreads(1).withProvider(COUNTER);
  static final Ehrhart PIPELINE =
      LIBRARY.withBackend(COUNTER.name()).withDecomposition(Decomposition.HALF_OPEN);

  // Every test of every provider asks about the same few polytopes.
  private static final Map<Points, EhrhartFunction> FUNCTIONS = new ConcurrentHashMap<>();

  private Reference() {}

  static Polytope hull(Description description) {
    return PIPELINE.of(description).polytope();
  }

  static Table table(Points points, Region region) {
    EhrhartFunction function = FUNCTIONS.computeIfAbsent(points, PIPELINE::of);
    return Table.of(region == Region.CLOSED ? function : function.interior());
  }

  /** Returns the volume, which a function that has counted nothing takes from determinants. */
  static Rational volume(Points points) {
    return PIPELINE.of(points).volume();
  }

  /** Fails unless an answer for a variant of a polytope has the right value wherever it has one. */
  static void requireRight(
      String who, Answer found, Points points, Variant variant, Region region) {
    Table right = table(points, region);
    if (variant.factor().equals(Rational.ONE) && right.equals(found)) {
      return;
    }
    Answer expected = new Stretched(right, variant.factor());
    Optional<Rational> t = Answer.firstDifference(found, expected);
    if (t.isPresent()) {
      Property.requireEqual(
          () -> who + ": L(" + (region == Region.CLOSED ? "P" : "interior") + ", " + t.get() + ")",
          found.at(t.get()),
          expected.at(t.get()));
    }
  }

  /** The function t ↦ L(factor·t). */
  private record Stretched(Table table, Rational factor) implements Answer {
    @Override
    public boolean covers(Rational t) {
      return true;
    }

    @Override
    public Rational at(Rational t) {
      return table.at(t.multiply(factor));
    }

    @Override
    public List<Rational> breakpoints() {
      return table.breakpoints().stream().map(t -> t.divide(factor)).toList();
    }
  }
}
