package dev.ehrhart.internal.reductions.volumes;

import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.FullVolume;
import dev.ehrhart.internal.questions.Integral;
import dev.ehrhart.internal.questions.Volume;
import dev.ehrhart.internal.reductions.counts.DirectBackend;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.spi.VolumeCounter;
import java.util.function.Function;

/** Puts volumes and integrals to each {@link VolumeCounter}. */
public final class VolumeCounters {
  private VolumeCounters() {}

  public static void full(FullVolume asked, Offers offers) {
    offers.addPlans(
        asked, offers.choices().of(VolumeCounter.class), counter -> counter.volume(asked.set()));
  }

  public static void relative(Volume asked, Offers offers) {
    if (offers.ask(new Dimension(asked.set())) > 0) {
      offers.addPlans(
          asked,
          offers.choices().of(VolumeCounter.class),
          counter -> counter.relativeVolume(asked.set()));
    }
  }

  public static void integral(Integral asked, Offers offers) {
    int dimension = offers.ask(new Dimension(asked.set()));
    if (dimension >= 0 && asked.weight().degree() > 0) {
      offers.addPlans(
          asked,
          offers.choices().of(VolumeCounter.class),
          counter -> counter.integral(asked.set(), dimension, asked.weight()));
    }
  }

  public static void volumeByFacets(Volume asked, Offers offers) {
    offerByFacets(asked, asked.set(), offers, Volume::new);
  }

  public static void integralByFacets(Integral asked, Offers offers) {
    offerByFacets(asked, asked.set(), offers, system -> new Integral(system, asked.weight()));
  }

  /** A backend or a method that the user has named may take only constraints. */
  private static void offerByFacets(
      Question<Rational> asked,
      RationalPolytope set,
      Offers offers,
      Function<RationalPolytope, Question<Rational>> ask) {
    if (!offers.choices().areFree() && set.description() instanceof Points) {
      offers.add(
          asked, Route.via("facets", ask.apply(DirectBackend.byFacets(set, offers)), same -> same));
    }
  }
}
