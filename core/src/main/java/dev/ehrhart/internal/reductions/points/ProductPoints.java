package dev.ehrhart.internal.reductions.points;

import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Numbering;
import dev.ehrhart.internal.subjects.polytopes.Factor;
import java.util.ArrayList;
import java.util.List;

/** A point of a product, or of its interior, is one point of each factor. */
public final class ProductPoints {
  private ProductPoints() {}

  public static void offer(Numbering asked, Offers offers) {
    if (!offers.choices().allowsShortcuts() || asked.set().factors().isEmpty()) {
      return;
    }
    List<Numbering> parts = new ArrayList<>();
    for (Factor factor : asked.set().factors()) {
      // The cast stops at the largest long.
      long lookups = (long) ((double) asked.lookups() * factor.places().size());
      parts.add(new Numbering(factor.polytope(), asked.region(), asked.t(), lookups));
    }
    offers.add(
        asked,
        Route.viaAll("product", parts, 0, indices -> new ProductIndex(asked.set(), indices)));
  }
}
