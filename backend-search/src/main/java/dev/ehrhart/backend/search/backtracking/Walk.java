package dev.ehrhart.backend.search.backtracking;

import dev.ehrhart.spi.Budget;
import java.util.Arrays;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Visits, in lexicographic order, the values of the first variables under which a formula may hold.
 */
final class Walk {
  static final long STEPS_PER_VALUE = 10;

  final long[] values;

  /** The last value in the interval of each variable. */
  final long[] ends;

  private final Formula formula;
  private final int fixed;
  private boolean started;

  /** Keeps the values of some first variables. */
  Walk(Formula formula, long[] prefix) {
    this.formula = formula;
    fixed = prefix.length;
    values = Arrays.copyOf(prefix, formula.lower.length);
    ends = new long[values.length];
  }

  /** Moves to the next values of so many variables, and tells whether there are any. */
  boolean next(int length) {
    int variable = started ? length - 1 : fixed;
    boolean fresh = !started;
    started = true;
    if (!formula.isPossible || length == fixed) {
      return formula.isPossible && fresh;
    }
    while (variable >= fixed) {
      if (fresh) {
        limit(variable);
      } else {
        values[variable]++;
      }
      while (values[variable] <= ends[variable] && !passes(variable)) {
        values[variable]++;
      }
      fresh = values[variable] <= ends[variable];
      if (fresh && variable == length - 1) {
        return true;
      }
      variable += fresh ? 1 : -1;
    }
    return false;
  }

  /** Returns how many values a variable can have after those before it. */
  long choices(int variable) {
    limit(variable);
    if (formula.tests[variable].length == 0) {
      return Math.max(0, ends[variable] - values[variable] + 1);
    }
    long count = 0;
    for (; values[variable] <= ends[variable]; values[variable]++) {
      count += passes(variable) ? 1 : 0;
    }
    return count;
  }

  /** Sets a variable to the start of the interval that its rows leave it. */
  void limit(int variable) {
    Budget.spend(formula.limitSteps[variable] + STEPS_PER_VALUE);
    long low = formula.lower[variable];
    long high = formula.upper[variable];
    values[variable] = 0;
    for (Condition.Row row : formula.limits[variable]) {
      long own = row.coefficients()[Arrays.binarySearch(row.columns(), variable)];
      for (int sign = 1; sign >= (row.relation() == Condition.Relation.EQUAL ? -1 : 1); sign -= 2) {
        long room =
            sign
                * (row.bound()
                    - row.extreme(sign, values, variable + 1, formula.lower, formula.upper));
        long most = Math.floorDiv(room, Math.abs(own));
        high = sign * own > 0 ? Math.min(high, most) : high;
        low = sign * own < 0 ? Math.max(low, -most) : low;
      }
    }
    values[variable] = low;
    ends[variable] = high;
  }

  boolean passes(int variable) {
    Budget.spend(formula.testSteps[variable] + STEPS_PER_VALUE);
    for (Condition test : formula.tests[variable]) {
      if (!test.mayHold(values, variable + 1, formula.lower, formula.upper)) {
        return false;
      }
    }
    return true;
  }

  /** Streams the values of so many variables. */
  Stream<long[]> stream(int length) {
    return StreamSupport.stream(
        new Spliterators.AbstractSpliterator<long[]>(Long.MAX_VALUE, Spliterator.ORDERED) {
          private boolean more = true;

          @Override
          public boolean tryAdvance(Consumer<? super long[]> action) {
            more = more && next(length);
            if (more) {
              action.accept(Arrays.copyOf(values, length));
            }
            return more;
          }
        },
        false);
  }
}
