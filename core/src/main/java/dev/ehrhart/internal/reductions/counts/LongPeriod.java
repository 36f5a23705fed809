package dev.ehrhart.internal.reductions.counts;

import dev.ehrhart.algebra.series.Denominator;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.costs.CostModel;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.EhrhartSeries;
import dev.ehrhart.internal.questions.SomeMaxima;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.spi.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** One vertex with a huge denominator makes the series too long, whatever the others are. */
public final class LongPeriod {
  private static final int FORMS = 16;
  private static final int SPREAD = 10;

  private LongPeriod() {}

  public static void maxima(SomeMaxima asked, Offers offers) {
    offers.add(asked, Route.answer("linear programs", maxima(asked.set(), offers)));
  }

  public static void series(EhrhartSeries asked, Offers offers) {
    if (!asked.set().mayHaveManyVertices()) {
      return;
    }
    // The hull waits for a long turn, and may then make these programs needless.
    if (Budget.left() < CostModel.STEPS_FOR_A_LARGE_HULL) {
      throw Budget.postponed();
    }
    try {
      for (Rational maximum : offers.ask(new SomeMaxima(asked.set()))) {
        Denominator.requireShort(maximum.denominator(), offers.limits());
      }
    } catch (LimitExceededException tooLong) {
      offers.refuse(tooLong);
    }
  }

  private static List<Rational> maxima(RationalPolytope set, Offers offers) {
    List<Rational> maxima = new ArrayList<>();
    Random random = new Random(0);
    while (maxima.size() < FORMS && !EmptyPolytope.isEmpty(set, offers)) {
      // Nearly equal weights reach the vertices of a packing problem that have the most variables.
      long shift = maxima.size() % 2 == 0 ? 0 : (long) SPREAD * SPREAD;
      long[] form = random.longs(set.ambientDimension(), shift - SPREAD, shift + SPREAD).toArray();
      maxima.add(set.program().maximum(IntVector.of(form)).orElseThrow());
    }
    return maxima;
  }
}
