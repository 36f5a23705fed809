package dev.ehrhart.backend.search.roots;

import dev.ehrhart.spi.Budget;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one equation that is no margin, such as one line of a table. Each is x ≥ 0, and
 * stands for the series Σ (z^rows·y^weight)^x.
 */
record Block(List<Variable> variables) implements Serializable {
  static final int UNBOUNDED = -1;

  /**
   * One variable.
   *
   * @param rows its margins in ascending order, each as often as its coefficient says
   */
  record Variable(List<Integer> rows, int weight, int most)
      implements Serializable, Comparable<Variable> {
    /** Returns the margin after which its series is known. */
    int level() {
      return rows.isEmpty() ? 0 : rows.get(rows.size() - 1);
    }

    @Override
    public int compareTo(Variable other) {
      for (int i = 0; i < Math.min(rows.size(), other.rows.size()); i++) {
        if (!rows.get(i).equals(other.rows.get(i))) {
          return rows.get(i).compareTo(other.rows.get(i));
        }
      }
      return Arrays.compare(
          new int[] {rows.size(), weight, most},
          new int[] {other.rows.size(), other.weight, other.most});
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Variable variable && compareTo(variable) == 0;
    }

    @Override
    public int hashCode() {
      return Objects.hash(rows, weight, most);
    }
  }

  static Block of(List<Variable> variables) {
    List<Variable> sorted = new ArrayList<>(variables);
    Collections.sort(sorted);
    return new Block(List.copyOf(sorted));
  }

  // Every table is looked at, and the generated methods of a record cost a cold JVM 30 ms.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Block block && variables.equals(block.variables);
  }

  @Override
  public int hashCode() {
    return variables.hashCode();
  }

  /**
   * Tells whether the margins give the variables their values, once those of all other blocks are
   * known.
   */
  boolean followsFromMargins() {
    return variables.stream().allMatch(each -> each.rows.size() == 1)
        && variables.stream().map(Variable::rows).distinct().count() == variables.size();
  }

  /** Returns the number of solutions of its own equation, for each right side up to some degree. */
  BigInteger[] solutions(int degree) {
    BigInteger[] ways = new BigInteger[degree + 1];
    Arrays.fill(ways, BigInteger.ZERO);
    ways[0] = BigInteger.ONE;
    for (Variable each : variables) {
      Budget.spend((long) Budget.STEPS_PER_POLL * degree);
      for (int k = each.weight; k <= degree; k++) {
        ways[k] = ways[k].add(ways[k - each.weight]);
      }
      int beyond = each.weight * (each.most + 1);
      for (int k = degree; each.most != UNBOUNDED && k >= beyond; k--) {
        ways[k] = ways[k].subtract(ways[k - beyond]);
      }
    }
    return ways;
  }

  /** Moves each of the first few margins to the next, and the last of them to the first. */
  Block rotated(int few) {
    List<Variable> images = new ArrayList<>();
    for (Variable each : variables) {
      List<Integer> rows = new ArrayList<>();
      for (int row : each.rows) {
        rows.add(row < few ? (row + 1) % few : row);
      }
      Collections.sort(rows);
      images.add(new Variable(rows, each.weight, each.most));
    }
    return of(images);
  }
}
