package dev.ehrhart.internal.top;

import dev.ehrhart.api.PeriodicPolynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.geometry.Flattening;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.questions.CoefficientFormula;
import dev.ehrhart.internal.questions.CoefficientValues;
import dev.ehrhart.internal.reductions.Choices;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.internal.ConeCounter;
import dev.ehrhart.spi.internal.Plans;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * The count's c_k depends only on the faces of dimension k and more, which a {@link ConeCounter}
 * visits in full dimension. There L(P,t) = L(Q, scale·t) gives c_k(P,t) = scale^k·c_k(Q, scale·t).
 */
final class CoefficientFromFaces implements Reduction {
  private final Choices choices;

  CoefficientFromFaces(Choices choices) {
    this.choices = choices;
  }

  @Override
  public void offer(Question<?> question, Offers offers) {
    CoefficientQuery query = CoefficientQuery.of(question, offers);
    if (!query.isCount() || query.dimension() < 1 || query.k() > query.degree()) {
      return;
    }
    for (PolytopeCounter backend : choices.wholeCounters()) {
      if (backend instanceof ConeCounter counter) {
        Flattening flat = query.set().flattening();
        if (question instanceof CoefficientValues asked) {
          choices.offer(asked, backend, () -> List.of(values(counter, flat, asked)), offers);
        } else if (question instanceof CoefficientFormula asked) {
          choices.offer(asked, backend, () -> List.of(formula(counter, flat, asked.k())), offers);
        }
      }
    }
  }

  private static Plan<List<Rational>> values(
      ConeCounter counter, Flattening flat, CoefficientValues asked) {
    List<Rational> scaled = new ArrayList<>();
    for (Rational t : asked.dilations()) {
      if (flat.meetsLattice(t)) {
        scaled.add(t.multiply(flat.scale()));
      }
    }
    Rational factor = flat.scale().pow(asked.k());
    return Plans.map(
        counter.coefficientValues(flat.image(), asked.k(), scaled),
        met -> {
          Iterator<Rational> next = met.iterator();
          List<Rational> values = new ArrayList<>();
          for (Rational t : asked.dilations()) {
            values.add(flat.meetsLattice(t) ? next.next().multiply(factor) : Rational.ZERO);
          }
          return values;
        });
  }

  private static Plan<PeriodicPolynomial> formula(ConeCounter counter, Flattening flat, int k) {
    Rational factor = flat.scale().pow(k);
    return Plans.map(
        counter.coefficient(flat.image(), k),
        formula -> {
          PeriodicTerms scaled = new PeriodicTerms();
          for (Map.Entry<Map<Rational, Integer>, Rational> term : formula.terms().entrySet()) {
            Map<Rational, Integer> powers = new HashMap<>();
            term.getKey()
                .forEach((slope, exponent) -> powers.put(slope.multiply(flat.scale()), exponent));
            scaled.add(powers, term.getValue().multiply(factor));
          }
          return scaled.on(flat.spacing());
        });
  }
}
