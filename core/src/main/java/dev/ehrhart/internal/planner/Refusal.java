package dev.ehrhart.internal.planner;

import dev.ehrhart.api.BackendUnavailableException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the most telling reason why a question has no affordable route. */
final class Refusal {
  private final List<Throwable> failures = new ArrayList<>();
  private final Set<String> reasons = new LinkedHashSet<>();

  private Refusal() {}

  static RuntimeException of(Choice<?> root, Inquiry inquiry) {
    Optional<Throwable> run = inquiry.failedRun();
    if (run.isPresent()) {
      return unchecked(run.get());
    }
    if (root.seconds().isPresent()) {
      return inquiry.planner.limits().tooLong(root.seconds().getAsDouble(), Outline.method(root));
    }
    Refusal refusal = new Refusal();
    refusal.collect(root);
    if (!refusal.failures.isEmpty()) {
      return unchecked(refusal.failures.get(0));
    }
    return new BackendUnavailableException(
        "no chosen backend gives "
            + root.question.noun()
            + (refusal.reasons.isEmpty() ? "" : ": " + String.join("; ", refusal.reasons)));
  }

  private void collect(Choice<?> choice) {
    reasons.addAll(choice.reasons);
    for (Rival<?> rival : choice.rivals) {
      if (rival.failure instanceof BackendUnavailableException unavailable) {
        reasons.add(String.valueOf(unavailable.getMessage()));
      } else if (rival.failure != null) {
        failures.add(rival.failure);
      }
      rival.parts().forEach(this::collect);
    }
  }

  private static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return (RuntimeException) failure;
  }
}
