package dev.ehrhart.backend.search.roots;

import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Tells the equations apart: some share no variable and are blocks, and all others are margins. The
 * variables that are in no block, as in a symmetric table, form one more, whose equation is the sum
 * of the margins.
 *
 * <p>Each block must add a fixed amount to the sum of the margins. If all margins are right modulo
 * q and lie below q, none can then be too large.
 */
final class Layout {
  /**
   * No right side may be larger, since there is a series of that length for each of some hundred
   * points.
   */
  static final BigInteger MAX_SIDE = BigInteger.valueOf(20_000);

  private final List<Integer> margins = new ArrayList<>();
  // For each variable, its margins, each as often as its coefficient says.
  private final List<List<Integer>> columns = new ArrayList<>();
  // The weight of each variable, by the number of its block's equation.
  private final Map<Integer, Map<Integer, Integer>> blocks = new TreeMap<>();
  private final Map<Integer, Integer> rest = new TreeMap<>();
  private final int restUnit;

  /** Takes blocks greedily from the equation {@code seed} on, or none if that is negative. */
  private Layout(List<Map<Integer, Integer>> rows, int variables, int seed) {
    while (columns.size() < variables) {
      columns.add(new ArrayList<>());
    }
    Set<Integer> taken = new HashSet<>();
    for (int i = 0; i < rows.size(); i++) {
      int number = (Math.max(seed, 0) + i) % rows.size();
      Map<Integer, Integer> entries = rows.get(number);
      if (seed >= 0 && Collections.disjoint(taken, entries.keySet())) {
        blocks.put(number, entries);
        taken.addAll(entries.keySet());
      } else {
        for (Map.Entry<Integer, Integer> entry : entries.entrySet()) {
          columns.get(entry.getKey()).addAll(Collections.nCopies(entry.getValue(), margins.size()));
        }
        margins.add(number);
      }
    }
    long unit = 0;
    for (int i = 0; i < variables; i++) {
      unit = taken.contains(i) ? unit : Words.gcd(unit, columns.get(i).size());
    }
    restUnit = (int) Math.max(1, unit);
    for (int i = 0; i < variables; i++) {
      if (!taken.contains(i)) {
        rest.put(i, columns.get(i).size() / restUnit);
      }
    }
  }

  /** Tries the side of the first equation as blocks, none, and the side of one that it meets. */
  static List<Layout> of(Equations equations) {
    List<Map<Integer, Integer>> rows = equations.rows;
    List<Integer> seeds = new ArrayList<>(List.of(0, -1));
    for (int i = 1; i < rows.size(); i++) {
      if (!Collections.disjoint(rows.get(0).keySet(), rows.get(i).keySet())) {
        seeds.add(i);
        break;
      }
    }
    List<Layout> layouts = new ArrayList<>();
    for (int seed : seeds) {
      Layout layout = new Layout(rows, equations.variables, seed);
      if (layout.margins.size() < Assignments.MAX_STATES && layout.isHomogeneous()) {
        layouts.add(layout);
      }
    }
    return layouts;
  }

  /** Tells whether the right sides are small enough, also that of the last block. */
  boolean fits(Equations.Moved system) {
    return Collections.max(system.sides()).compareTo(MAX_SIDE) <= 0
        && restSide(system).compareTo(Rational.of(MAX_SIDE)) <= 0;
  }

  /** Returns the count of a system that {@link #fits}, or nothing if that is plainly 0. */
  Optional<Coefficient> coefficient(Equations.Moved system) {
    Budget.spend(10L * Budget.STEPS_PER_POLL * columns.size());
    Rational restSide = restSide(system);
    if (!restSide.isInteger()
        || restSide.signum() < 0
        || (rest.isEmpty() && restSide.signum() > 0)) {
      return Optional.empty();
    }
    Map<Block, List<Integer>> sides = new LinkedHashMap<>();
    for (Map.Entry<Integer, Map<Integer, Integer>> block : blocks.entrySet()) {
      add(block.getValue(), system.sides().get(block.getKey()).intValueExact(), system, sides);
    }
    if (!rest.isEmpty()) {
      add(rest, restSide.numerator().intValueExact(), system, sides);
    }
    List<Block> distinct = new ArrayList<>();
    List<Coefficient.Factor> factors = new ArrayList<>();
    for (Map.Entry<Block, List<Integer>> kind : sides.entrySet()) {
      int block = distinct.size();
      distinct.add(kind.getKey());
      for (int side : new TreeSet<>(kind.getValue())) {
        factors.add(
            new Coefficient.Factor(block, side, Collections.frequency(kind.getValue(), side)));
      }
    }
    List<Integer> sums = new ArrayList<>();
    for (int number : margins) {
      sums.add(system.sides().get(number).intValueExact());
    }
    Collections.sort(sums);
    return Optional.of(
        new Coefficient(List.copyOf(sums), List.copyOf(distinct), List.copyOf(factors)));
  }

  /**
   * Files a block's right side under its kind. A bound that its own equation implies is left out,
   * so that more counts share a series.
   */
  private void add(
      Map<Integer, Integer> weights,
      int side,
      Equations.Moved system,
      Map<Block, List<Integer>> sides) {
    List<Block.Variable> variables = new ArrayList<>();
    for (Map.Entry<Integer, Integer> entry : weights.entrySet()) {
      BigInteger most = system.most().get(entry.getKey());
      variables.add(
          new Block.Variable(
              columns.get(entry.getKey()),
              entry.getValue(),
              most != null && most.compareTo(BigInteger.valueOf(side / entry.getValue())) < 0
                  ? most.intValueExact()
                  : Block.UNBOUNDED));
    }
    sides.computeIfAbsent(Block.of(variables), kind -> new ArrayList<>()).add(side);
  }

  private Rational restSide(Equations.Moved system) {
    Rational side = Rational.ZERO;
    for (int number : margins) {
      side = side.add(Rational.of(system.sides().get(number)));
    }
    for (Map.Entry<Integer, Map<Integer, Integer>> block : blocks.entrySet()) {
      Rational share = share(block.getValue().entrySet().iterator().next());
      side = side.subtract(share.multiply(Rational.of(system.sides().get(block.getKey()))));
    }
    return side.divide(Rational.of(restUnit));
  }

  private boolean isHomogeneous() {
    for (Map<Integer, Integer> weights : blocks.values()) {
      Rational first = share(weights.entrySet().iterator().next());
      for (Map.Entry<Integer, Integer> weight : weights.entrySet()) {
        if (!share(weight).equals(first)) {
          return false;
        }
      }
    }
    return !margins.isEmpty() && !rest.containsValue(0);
  }

  /**
   * Returns what a unit of a block's right side adds to the sum of the margins, through one
   * variable with its weight.
   */
  private Rational share(Map.Entry<Integer, Integer> weight) {
    return Rational.of(columns.get(weight.getKey()).size(), weight.getValue());
  }
}
