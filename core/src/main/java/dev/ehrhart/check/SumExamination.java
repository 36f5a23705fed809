package dev.ehrhart.check;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.check.SumEvidence;
import dev.ehrhart.internal.check.SumLaw;
import dev.ehrhart.internal.discovery.Providers;
import dev.ehrhart.internal.sets.SplitSet;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.Provider;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The check of a set with a weight: each backend against a plain sum, and then the laws. */
final class SumExamination {
  // A plain sum tests every point of a box, so it gets fewer than a plain count.
  private static final double PLAIN_POINTS_PER_SECOND = 1e4;

  private final SumEvidence evidence;
  private final Duration limit;

  SumExamination(
      Ehrhart ehrhart, PolyhedralSet set, Weight weight, Polytope hull, double maxSeconds) {
    evidence = new SumEvidence(ehrhart, set, weight, hull, maxSeconds * PLAIN_POINTS_PER_SECOND);
    limit = Attempt.limit(maxSeconds);
  }

  /** Returns the convex hull of a set. */
  static Points hull(PolyhedralSet set) {
    List<Point> corners =
        SplitSet.of(set).closures().stream()
            .flatMap(part -> part.vertices().stream())
            .distinct()
            .toList();
    return corners.isEmpty() ? Points.empty(set.ambientDimension()) : Points.of(corners);
  }

  List<CheckRow> backends(Providers providers) {
    List<CheckRow> rows = new ArrayList<>();
    Stream.of(DeterminedSetCounter.class, PolytopeCounter.class, DirectCounter.class)
        .flatMap(point -> providers.all(point).stream())
        .map(Provider::name)
        .distinct()
        .forEach(
            name -> {
              SumEvidence forced =
                  new SumEvidence(
                      evidence.library().withBackend(name),
                      evidence.set(),
                      evidence.weight(),
                      evidence.hull(),
                      evidence.budget());
              Attempt.law(name + ", sums", limit, () -> SumLaw.PLAIN.check(forced))
                  .ifPresent(rows::add);
            });
    return rows;
  }

  List<CheckRow> laws() {
    List<CheckRow> rows = new ArrayList<>();
    for (SumLaw law : SumLaw.values()) {
      Attempt.law(law.title(), limit, () -> law.check(evidence)).ifPresent(rows::add);
    }
    return rows;
  }
}
