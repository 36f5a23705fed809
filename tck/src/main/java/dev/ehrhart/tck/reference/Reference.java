package dev.ehrhart.tck.reference;

import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.check.Tabulation;
import dev.ehrhart.spi.DeterminedSetCounter;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The expected values. They are kept, since every test asks about the same few polytopes. */
public final class Reference {
  /** The definition of the determined sets. */
  public static final DeterminedSetCounter COUNTER = new PlainCounter();

  private static final Map<Points, Polytope> HULLS = new ConcurrentHashMap<>();
  private static final Map<Key, Tabulation> TABLES = new ConcurrentHashMap<>();

  private record Key(Points points, Region region) {}

  private Reference() {}

  public static Polytope hull(Points points) {
    return HULLS.computeIfAbsent(points, PlainHull::of);
  }

  public static Tabulation table(Points points, Region region) {
    return TABLES.computeIfAbsent(
        new Key(points, region), key -> PlainFunction.of(hull(points), region));
  }

  public static Rational volume(Points points) {
    return table(points, Region.CLOSED).volume();
  }
}
