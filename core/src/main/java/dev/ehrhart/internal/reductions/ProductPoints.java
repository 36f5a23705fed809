package dev.ehrhart.internal.reductions;

import dev.ehrhart.internal.geometry.Factor;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.points.ProductIndex;
import dev.ehrhart.internal.questions.Numbering;
import java.util.ArrayList;
import java.util.List;

/** A point of a product, or of its interior, is one point of each factor. */
final class ProductPoints implements Reduction {
  @Override
  public void offer(Question<?> question, Offers offers) {
    if (!(question instanceof Numbering asked) || asked.set().factors().isEmpty()) {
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
