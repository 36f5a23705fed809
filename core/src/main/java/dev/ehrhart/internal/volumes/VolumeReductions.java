package dev.ehrhart.internal.volumes;

import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.questions.FullVolume;
import dev.ehrhart.internal.questions.Integral;
import dev.ehrhart.internal.questions.Volume;
import dev.ehrhart.internal.reductions.Choices;
import java.util.List;

/** Leads to the reductions for volumes and integrals, which no other question has to load. */
public final class VolumeReductions implements Reduction {
  private VolumeReductions() {}

  public static List<Reduction> of(Choices choices) {
    return List.of(new VolumeReductions());
  }

  @Override
  public void offer(Question<?> question, Offers offers) {
    if (question instanceof Volume asked) {
      Volumes.offer(asked, offers);
    } else if (question instanceof FullVolume asked) {
      Volumes.offer(asked, offers);
    } else if (question instanceof Integral asked) {
      Integrals.offer(asked, offers);
    }
  }
}
