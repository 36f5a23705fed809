package dev.ehrhart.formats.output;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.StepExpression;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The sums, floors and ceilings that some formulas share, and that are worth writing only once.
 * Sharing is by identity, so finding them takes two walks that enter each of them once.
 */
final class Abbreviations {
  static final Abbreviations NONE = new Abbreviations(List.of());

  // In numbers and names. What is as short as floor((N + M)/2) reads better than a name for it.
  private static final int LEAST_SIZE = 6;
  // In the same unit, about a line of text.
  private static final int LEAST_SAVING = 32;

  private final IdentityHashMap<StepExpression, Use> uses = new IdentityHashMap<>();
  private final List<StepExpression> definitions = new ArrayList<>();

  private static final class Use {
    private int count;
    private long size;
    private int index = -1;
  }

  Abbreviations(List<Chamber> chambers) {
    List<StepExpression> formulas = new ArrayList<>();
    for (Chamber chamber : chambers) {
      formulas.add(chamber.witness());
      formulas.add(chamber.finitePart());
    }
    for (StepExpression formula : formulas) {
      count(formula);
    }
    for (StepExpression formula : formulas) {
      measure(formula);
    }
  }

  /** Returns the abbreviated expressions, each after those that it uses. */
  List<StepExpression> definitions() {
    return definitions;
  }

  /** Returns the place of an expression among the definitions, or −1. */
  int indexOf(StepExpression expression) {
    Use use = isEligible(expression) ? uses.get(expression) : null;
    return use == null ? -1 : use.index;
  }

  private void count(StepExpression expression) {
    if (isEligible(expression)) {
      CancelledException.throwIfInterrupted();
      Use use = uses.get(expression);
      if (use == null) {
        use = new Use();
        uses.put(expression, use);
      }
      if (use.count++ > 0) {
        return;
      }
    }
    for (StepExpression operand : expression.operands()) {
      count(operand);
    }
  }

  /** Returns how many numbers and names are written for an expression. */
  private long measure(StepExpression expression) {
    Use use = isEligible(expression) ? uses.get(expression) : null;
    if (use != null && use.size > 0) {
      return use.size;
    }
    long size = expression.operands().isEmpty() ? 1 : 0;
    for (StepExpression operand : expression.operands()) {
      size += isRounding(expression) ? leaves(operand) : measure(operand);
    }
    if (use != null) {
      if (size >= LEAST_SIZE && (use.count - 1) * size >= LEAST_SAVING) {
        use.index = definitions.size();
        definitions.add(expression);
        size = 1;
      }
      use.size = size;
    }
    return size;
  }

  /** Measures the argument of a floor, which is always written out. */
  private static long leaves(StepExpression expression) {
    long size = expression.operands().isEmpty() ? 1 : 0;
    for (StepExpression operand : expression.operands()) {
      size += leaves(operand);
    }
    return size;
  }

  // Products and powers are most of the nodes, and are large only if one of their operands is.
  private static boolean isEligible(StepExpression expression) {
    return expression.kind() == StepExpression.Kind.SUM || isRounding(expression);
  }

  private static boolean isRounding(StepExpression expression) {
    return expression.kind() == StepExpression.Kind.FLOOR
        || expression.kind() == StepExpression.Kind.CEILING;
  }
}
