package dev.ehrhart.internal.reductions.generating;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.GeneratingFunction;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.planner.Limits;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.subjects.polytopes.Flattening;
import dev.ehrhart.spi.ConeCounter;
import java.math.BigInteger;
import java.util.List;

/**
 * Brion's theorem: the generating function of a polytope is the sum of those of its vertex cones. A
 * {@link ConeCounter} gives them for the polytope's {@link Flattening}, and the exponents are
 * mapped back. A point needs no cones.
 *
 * <p>The interior follows by Stanley's reciprocity: an open cone at t·v has (−1)^n times the
 * function of the closed one at −t·v, with 1/z for z.
 */
public final class Brion {
  private Brion() {}

  public static void cones(Generating.OverCones asked, Offers offers) {
    offers.addPlans(
        asked,
        offers.choices().of(ConeCounter.class),
        counter -> counter.generatingFunction(asked.set(), asked.t()));
  }

  public static void polytope(Generating.OverPolytope asked, Offers offers) {
    if (offers.ask(new Dimension(asked.set())) < 0) {
      offers.add(asked, Route.answer("none (the polytope is empty)", zero(asked)));
    } else if (!offers.choices().has(ConeCounter.class)) {
      offers.decline("use the method 'vertex-cones' of the backend 'unimodular'");
    } else {
      offers.add(asked, route(asked, offers.limits()));
    }
  }

  private static Route<GeneratingFunction> route(Generating.OverPolytope asked, Limits limits) {
    Flattening flat = asked.set().flattening();
    if (!flat.meetsLattice(asked.t())) {
      return Route.answer("none (the affine hull misses the lattice)", zero(asked));
    }
    Rational t =
        asked
            .t()
            .multiply(asked.region() == Region.INTERIOR ? flat.scale().negate() : flat.scale());
    if (flat.image().dimension() == 0) {
      GeneratingFunction one = PlainList.of(0, List.of(Point.of()));
      return Route.answer("none (the polytope is a point)", mapBack(asked, t, one, limits));
    }
    return Route.via(
        "to full dimension",
        new Generating.OverCones(flat.image(), t),
        cones -> mapBack(asked, t, cones, limits));
  }

  /** Takes the sum over the cones of the image at t, which is negative for the interior. */
  private static GeneratingFunction mapBack(
      Generating.OverPolytope asked, Rational t, GeneratingFunction cones, Limits limits) {
    Flattening flat = asked.set().flattening();
    int ambient = asked.set().ambientDimension();
    boolean open = asked.region() == Region.INTERIOR;
    IntVector[] coordinates =
        IntVector.units(ambient).stream()
            .map(flat.pullback())
            .map(form -> open ? form.negate() : form)
            .toArray(IntVector[]::new);
    BigInteger height = t.multiply(flat.rate()).numerator();
    int sign = open && cones.ambientDimension() % 2 == 1 ? -1 : 1;
    LikeTerms sum = new LikeTerms(ambient);
    for (GeneratingFunction.Term term : cones.terms()) {
      sum.add(
          term,
          sign,
          v -> v.append(height).dots(coordinates),
          u -> u.append(BigInteger.ZERO).dots(coordinates));
    }
    return sum.collect(limits);
  }

  private static GeneratingFunction zero(Generating.OverPolytope asked) {
    return GeneratingFunction.of(asked.set().ambientDimension(), List.of());
  }
}
