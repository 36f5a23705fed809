package dev.ehrhart.internal.reductions.bases;

import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Series;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.EhrhartSeries;
import dev.ehrhart.internal.questions.Grid;
import dev.ehrhart.internal.reductions.counts.Denominator;
import dev.ehrhart.internal.subjects.polytopes.Census;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Runner;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The series of a small system with small determinants is a sum over its feasible bases. A {@link
 * BasisWalk} also finds the dimension and the poles, so this asks no other question, and is done
 * before a cold JVM has the convex hull.
 */
public final class BrionVergne {
  private BrionVergne() {}

  public static void offer(EhrhartSeries asked, Offers offers) {
    if (offers.choices().areFree()
        && asked.set().description() instanceof Constraints
        && asked.set().factors().isEmpty()) {
      offers.add(asked, Route.plan(null, new SumOverBases(asked, offers)));
    }
  }

  /** The walk is its estimate, and goes on from one turn to the next. */
  private static final class SumOverBases implements Plan<Series> {
    private final EhrhartSeries asked;
    private final Offers offers;
    private @Nullable BasisWalk walk;
    private @Nullable Denominator denominator;

    SumOverBases(EhrhartSeries asked, Offers offers) {
      this.asked = asked;
      this.offers = offers;
    }

    @Override
    public String method() {
      return "feasible bases";
    }

    @Override
    public double estimateSeconds(double enough) {
      Denominator poles = poles();
      return Objects.requireNonNull(walk).steps(poles.degree()) / Budget.STEPS_PER_SECOND;
    }

    @Override
    public Series run(Runner runner) {
      Denominator poles = poles();
      return poles.series(
          asked.region(),
          Objects.requireNonNull(walk).values(asked.region(), poles.degree(), runner));
    }

    private Denominator poles() {
      if (denominator == null) {
        walk =
            walk != null ? walk : new BasisWalk(asked.set().rows(), asked.set().ambientDimension());
        walk.finish();
        Census census = walk.census();
        offers.keep(new Dimension(asked.set()), walk.dimension());
        offers.keep(new Grid(asked.set(), true), census.unit());
        denominator = Denominator.of(census, walk.dimension(), offers.limits());
      }
      return denominator;
    }
  }
}
