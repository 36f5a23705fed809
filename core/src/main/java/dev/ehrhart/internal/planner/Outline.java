package dev.ehrhart.internal.planner;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The chosen routes of a plan, for people.
 *
 * @param method the backend and method that do most of the work
 * @param lines a tree, in which each question is followed by those that its route asks
 */
public record Outline(String method, List<String> lines) {
  private static final int SHOWN_PARTS = 2;

  static Outline of(Choice<?> root) {
    List<String> lines = new ArrayList<>();
    describe(root, "", lines);
    return new Outline(method(root), List.copyOf(lines));
  }

  static String method(Choice<?> root) {
    return dearest(root).map(Rival::name).orElse("none (the answer is known)");
  }

  /** Follows the dearest part of each route to its end. */
  static Optional<Rival<?>> dearest(Choice<?> choice) {
    Rival<?> best = choice.best().orElse(null);
    if (best == null) {
      return Optional.empty();
    }
    Choice<?> dearest = null;
    for (Choice<?> part : best.parts()) {
      if (dearest == null || part.seconds().orElse(0) > dearest.seconds().orElse(0)) {
        dearest = part;
      }
    }
    return dearest == null ? Optional.of(best) : dearest(dearest);
  }

  private static void describe(Choice<?> choice, String indent, List<String> lines) {
    Rival<?> best = choice.best().orElse(null);
    String estimate = best instanceof PlanRival<?> ? time(choice.seconds().orElseThrow()) : "";
    lines.add(
        indent + choice.question.noun() + ": " + (best == null ? "known" : best.name()) + estimate);
    List<? extends Choice<?>> parts = best == null ? List.of() : best.parts();
    for (Choice<?> part : parts.subList(0, Math.min(SHOWN_PARTS, parts.size()))) {
      describe(part, indent + "  ", lines);
    }
    if (parts.size() > SHOWN_PARTS) {
      lines.add(indent + "  and " + (parts.size() - SHOWN_PARTS) + " more");
    }
  }

  private static String time(double seconds) {
    if (!Double.isFinite(seconds)) {
      return Double.isNaN(seconds) ? "" : ", beyond any limit";
    }
    return seconds < 1
        ? ", under 1 s"
        : ", about " + Limits.figure(BigDecimal.valueOf(seconds)) + " s";
  }
}
