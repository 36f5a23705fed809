package dev.ehrhart.algebra.numbers;

import dev.ehrhart.api.CancelledException;
import java.math.BigInteger;
import java.util.List;

/** Steps on truncated power series with integer coefficients, the constant first, in place. */
public final class PowerSeries {
  private PowerSeries() {}

  /** Multiplies by 1 − z^exponent. */
  public static void multiply(List<BigInteger> series, int exponent) {
    CancelledException.throwIfInterrupted();
    for (int i = series.size() - 1; i >= exponent; i--) {
      series.set(i, series.get(i).subtract(series.get(i - exponent)));
    }
  }

  /** Divides by 1 − z^exponent. */
  public static void divide(List<BigInteger> series, int exponent) {
    CancelledException.throwIfInterrupted();
    for (int i = exponent; i < series.size(); i++) {
      series.set(i, series.get(i).add(series.get(i - exponent)));
    }
  }

  /** Returns a view without the trailing zeros. */
  public static List<BigInteger> trim(List<BigInteger> series) {
    int length = series.size();
    while (length > 0 && series.get(length - 1).signum() == 0) {
      length--;
    }
    return series.subList(0, length);
  }
}
