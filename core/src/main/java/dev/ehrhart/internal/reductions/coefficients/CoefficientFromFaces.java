package dev.ehrhart.internal.reductions.coefficients;

import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.api.PeriodicPolynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.questions.CoefficientFormula;
import dev.ehrhart.internal.questions.CoefficientQuestion;
import dev.ehrhart.internal.questions.CoefficientValues;
import dev.ehrhart.internal.subjects.polytopes.Flattening;
import dev.ehrhart.spi.ConeCounter;
import dev.ehrhart.spi.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * The count's c_k depends only on the faces of dimension k and more, which a {@link ConeCounter}
 * visits in full dimension. There L(P,t) = L(Q, scale·t) gives c_k(P,t) = scale^k·c_k(Q, scale·t).
 */
public final class CoefficientFromFaces {
  private CoefficientFromFaces() {}

  public static void offer(CoefficientQuestion<?> question, Offers offers) {
    CoefficientQuery query = CoefficientQuery.of(question, offers);
    List<ConeCounter> counters = offers.choices().of(ConeCounter.class);
    if (!query.isCount()
        || query.dimension() < 1
        || query.k() > query.degree()
        || counters.isEmpty()) {
      return;
    }
    Flattening flat = query.set().flattening();
    if (question instanceof CoefficientValues asked) {
      offers.addPlans(asked, counters, counter -> values(counter, flat, asked));
    } else if (question instanceof CoefficientFormula asked) {
      offers.addPlans(asked, counters, counter -> formula(counter, flat, asked.k()));
    }
  }

  private static List<Plan<List<Rational>>> values(
      ConeCounter counter, Flattening flat, CoefficientValues asked) {
    List<Rational> scaled = new ArrayList<>();
    for (Rational t : asked.dilations()) {
      if (flat.meetsLattice(t)) {
        scaled.add(t.multiply(flat.scale()));
      }
    }
    Rational factor = flat.scale().pow(asked.k());
    return Plans.mapEach(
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

  private static List<Plan<PeriodicPolynomial>> formula(
      ConeCounter counter, Flattening flat, int k) {
    Rational factor = flat.scale().pow(k);
    return Plans.mapEach(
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
