package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.spi.Budget;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The searches of one polytope in one order: their preparation and their estimates, each kept. */
final class Search {
  /** One set of points: tP or its interior. */
  record Target(Region region, Rational t) implements Serializable {
    TreeCursor cursor(Body body) {
      return new CentredDilation(body, region, t).cursor();
    }

    // Written out, because linking the generated methods takes longer than most estimates.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Target that && region == that.region && t.equals(that.t);
    }

    @Override
    public int hashCode() {
      return Objects.hash(region, t);
    }
  }

  // Shadows make a search at most about this many times quicker.
  private static final double MAX_GAIN = 30;
  // A small sample may be too large by chance, so it must exceed a limit by this factor.
  private static final double MARGIN = 3;
  // A unit of a job is about this many steps.
  private static final double STEPS_PER_UNIT = 2e7;
  private static final int MAX_UNITS = 1 << 14;

  private final Order order;
  private final Lazy<Body> plain;
  private final Lazy<Body> projected;
  private final Map<Target, TreeSurvey.Size> sizes = new HashMap<>();

  Search(Lazy<ReducedLattice> chart, Order order) {

    this.order = order;
    plain = new Lazy<>(() -> chart.get().body(order));
    projected = new Lazy<>(() -> plain.get().projected());
  }

  Body body() {
    return projected.get();
  }

  boolean meetsLattice(Rational t) {
    return plain.get().meetsLattice(t);
  }

  /** Estimates a search, or gives an incomplete figure above a limit on its steps. */
  TreeSurvey.Size size(Target target, double limit) {
    TreeSurvey.Size known = sizes.get(target);
    if (known != null && (known.complete() || known.steps() > MARGIN * limit)) {
      return known;
    }
    TreeSurvey.Size size = measure(target, MARGIN * limit);
    sizes.put(target, size);
    return size;
  }

  private TreeSurvey.Size measure(Target target, double limit) {
    if (!meetsLattice(target.t())) {
      return new TreeSurvey.Size(0, 0, 0, true);
    }
    if (limit < Double.POSITIVE_INFINITY) {
      double least = order == Order.REDUCED ? linesOfInnerBox(target.t()) : 0;
      if (least <= limit) {
        least = TreeSurvey.glance(target.cursor(plain.get()), MAX_GAIN * limit) / MAX_GAIN;
      }
      if (least > limit) {
        return new TreeSurvey.Size(least, 0, 0, false);
      }
    }
    Body body = body();
    Budget setup = new Budget(Double.POSITIVE_INFINITY);
    TreeSurvey.Size size = TreeSurvey.of(setup.cover(() -> target.cursor(body)), limit);
    return new TreeSurvey.Size(
        size.steps() + (double) setup.spent(), size.lines(), size.points(), size.complete());
  }

  /** In a reduced basis a polytope holds about a box, whose sides are its widths over n. */
  private double linesOfInnerBox(Rational t) {
    double[] widths = plain.get().frame().widths();
    double lines = 1;
    for (int j = 0; j < widths.length - 1 && Double.isFinite(widths[j]); j++) {
      double side = Math.floor(t.doubleValue() * widths[j] / widths.length);
      if (!(side >= 1)) {
        break;
      }
      lines *= side;
    }
    return Math.min(lines, Float.MAX_VALUE);
  }

  /** Returns into how many units a search of some steps is cut. */
  static int units(double steps) {
    return (int) Math.min(MAX_UNITS, 1 + steps / STEPS_PER_UNIT);
  }
}
