package dev.ehrhart.internal.function;

import dev.ehrhart.api.CoefficientFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.questions.SetCoefficientFormula;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The question for the pieces of one c_k, in a window or else in a whole period. */
public final class CoefficientTable implements Question<CoefficientFunction> {
  final IntegerFunction function;
  final SetCoefficientFormula formula;
  final @Nullable Interval window;

  CoefficientTable(
      IntegerFunction function, SetCoefficientFormula formula, @Nullable Interval window) {
    requireIndex(formula.k());
    this.function = function;
    this.formula = formula;
    this.window = window;
  }

  static void requireIndex(int k) {
    if (k < 0) {
      throw new InvalidInputException("there is no coefficient c_" + k + ": the index starts at 0");
    }
  }

  boolean isWhole() {
    return window == null || PieceTable.coversPeriod(window, function.period());
  }

  Interval range() {
    return window == null || isWhole()
        ? PieceTable.remainders(function.period(), function.region())
        : window;
  }

  @Override
  public SplitSet set() {
    return formula.set();
  }

  @Override
  public String noun() {
    return "the pieces of a coefficient";
  }

  @Override
  public List<?> details() {
    return window == null
        ? formula.details()
        : List.of(
            formula.details(),
            window.from(),
            window.includesFrom(),
            window.to(),
            window.includesTo());
  }

  @Override
  public boolean isKept() {
    return false;
  }

  @Override
  public boolean isKnownByItsParts() {
    return true;
  }
}
