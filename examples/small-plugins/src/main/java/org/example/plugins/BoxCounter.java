package org.example.plugins;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Model;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.SetCounter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Counts any model by trying each point of its box. */
public final class BoxCounter implements SetCounter {
  private static final long STEPS_PER_POINT = 1000;

  @Override
  public String name() {
    return "box";
  }

  @Override
  public List<Plan<BigInteger>> count(Model model) {
    double steps = STEPS_PER_POINT;
    for (int i = 0; i < model.variables(); i++) {
      steps *= model.upper(i).subtract(model.lower(i)).doubleValue() + 1;
    }
    return List.of(
        new QuickPlan<>(
            "every-point", steps / Budget.STEPS_PER_SECOND, () -> count(model, new ArrayList<>())));
  }

  private static BigInteger count(Model model, List<Rational> start) {
    Budget.spend(STEPS_PER_POINT);
    int next = start.size();
    if (next == model.variables()) {
      return model.contains(Point.of(start)) ? BigInteger.ONE : BigInteger.ZERO;
    }
    BigInteger sum = BigInteger.ZERO;
    BigInteger last = model.upper(next);
    for (BigInteger x = model.lower(next); x.compareTo(last) <= 0; x = x.add(BigInteger.ONE)) {
      start.add(Rational.of(x));
      sum = sum.add(count(model, start));
      start.remove(next);
    }
    return sum;
  }
}
