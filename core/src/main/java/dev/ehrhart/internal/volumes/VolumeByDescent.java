package dev.ehrhart.internal.volumes;

import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.FullVolume;
import dev.ehrhart.spi.internal.Budget;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lets one {@link Descent} race the plans that have an estimate, as a hull does. */
final class VolumeByDescent implements Reduction {
  // So many faces take about as long as the shortest search for automorphisms.
  private static final int FEW_FACES = 32;

  private final FullVolume asked;
  private @Nullable Descent descent;
  private double spent;

  VolumeByDescent(FullVolume asked) {
    this.asked = asked;
  }

  @Override
  public void offer(Question<?> question, Offers offers) {
    // Planning may outlast a low limit on work, but this is the work itself.
    Budget budget = new Budget(offers.limits().maxSeconds() * Budget.STEPS_PER_SECOND - spent);
    try {
      Optional<Rational> volume = budget.attempt(this::volume);
      if (volume.isPresent()) {
        offers.add(asked, Route.answer("descent", volume.get()));
      } else if (spent + (double) budget.spent()
          < offers.limits().maxSeconds() * Budget.STEPS_PER_SECOND) {
        throw Budget.postponed();
      }
    } catch (LimitExceededException | OutOfMemoryError e) {
      descent = null;
      throw e;
    } finally {
      spent += (double) budget.spent();
    }
  }

  private Rational volume() {
    if (descent == null) {
      descent = new Descent(asked.set(), FEW_FACES);
    }
    return descent.volume();
  }
}
