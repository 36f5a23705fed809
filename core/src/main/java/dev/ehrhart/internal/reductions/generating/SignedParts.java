package dev.ehrhart.internal.reductions.generating;

import dev.ehrhart.api.GeneratingFunction;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import java.util.ArrayList;
import java.util.List;

/**
 * The generating function is additive. So that of a set is the signed sum over its half-open parts,
 * each of which is a closed polytope after rounding at t.
 */
public final class SignedParts {
  private SignedParts() {}

  public static void offer(Generating.OverSet asked, Offers offers) {
    SplitSet set = asked.set();
    if (set.plain().isPresent()) {
      Generating whole = new Generating.OverPolytope(set.plain().get(), set.region(), asked.t());
      offers.add(asked, Route.via("one polytope", whole, same -> same));
      return;
    }
    List<Generating> parts = new ArrayList<>();
    List<Long> times = new ArrayList<>();
    set.roundedAt(asked.t())
        .forEach(
            (part, multiplicity) -> {
              parts.add(new Generating.OverPolytope(part, Region.CLOSED, Rational.ONE));
              times.add(multiplicity);
            });
    offers.add(
        asked,
        Route.viaAll(
            "signed parts",
            parts,
            0,
            answers -> {
              LikeTerms sum = new LikeTerms(set.given().ambientDimension());
              for (int i = 0; i < answers.size(); i++) {
                for (GeneratingFunction.Term term : answers.get(i).terms()) {
                  sum.add(term, times.get(i), v -> v, u -> u);
                }
              }
              return sum.collect(offers.limits());
            }));
  }
}
