package dev.ehrhart.algebra.volumes;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The exponent vectors e with e_0 + … + e_i ≤ room_i for every i, numbered lexicographically. A
 * power series that is cut off there is an array. The rooms must not decrease.
 */
public final class Staircase {
  /** The same without the last variable, if there is any. */
  public final @Nullable Staircase shorter;

  /** For each variable and each exponent vector, the vector with one less there, or −1. */
  public final int[][] lower;

  private final int[] degrees;
  // Where the vectors begin that extend each of the shorter staircase, and where the last end.
  private final int[] starts;

  /** Takes the first so many rooms. */
  public Staircase(int[] rooms, int variables) {
    if (variables == 0) {
      shorter = null;
      lower = new int[0][];
      degrees = new int[1];
      starts = new int[0];
      return;
    }
    Staircase heads = new Staircase(rooms, variables - 1);
    shorter = heads;
    starts = new int[heads.size() + 1];
    for (int head = 0; head < heads.size(); head++) {
      starts[head + 1] = starts[head] + rooms[variables - 1] - heads.degrees[head] + 1;
    }
    degrees = new int[starts[heads.size()]];
    lower = new int[variables][degrees.length];
    for (int head = 0; head < heads.size(); head++) {
      for (int at = starts[head], last = 0; at < starts[head + 1]; at++, last++) {
        degrees[at] = heads.degrees[head] + last;
        for (int i = 0; i < variables - 1; i++) {
          lower[i][at] = heads.lower[i][head] < 0 ? -1 : starts[heads.lower[i][head]] + last;
        }
        lower[variables - 1][at] = last == 0 ? -1 : at - 1;
      }
    }
  }

  /** Counts the vectors without listing them. */
  public static double size(int[] rooms, int variables) {
    double[] byDegree = {1};
    double size = 1;
    for (int i = 0; i < variables; i++) {
      byDegree = Arrays.copyOf(byDegree, rooms[i] + 1);
      size = byDegree[0];
      for (int degree = 1; degree < byDegree.length; degree++) {
        byDegree[degree] += byDegree[degree - 1];
        size += byDegree[degree];
      }
    }
    return size;
  }

  public int size() {
    return degrees.length;
  }

  /** Returns the terms of the highest degree, as a series over the shorter staircase. */
  public BigInteger[] top(BigInteger[] series) {
    BigInteger[] top = new BigInteger[starts.length - 1];
    for (int head = 0; head < top.length; head++) {
      top[head] = series[starts[head + 1] - 1];
    }
    return top;
  }
}
