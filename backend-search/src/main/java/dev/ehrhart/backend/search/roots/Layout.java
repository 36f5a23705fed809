package dev.ehrhart.backend.search.roots;

import dev.ehrhart.algebra.systems.SparseRow;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
  private final List<List<Integer>> columns;
  // The weight of each variable, by the number of its block's equation.
  private final Map<Integer, Map<Integer, Integer>> blocks = new TreeMap<>();
  private final Map<Integer, Integer> rest = new TreeMap<>();
  private final int restUnit;

  private Layout(Equations equations, int seed) {
    columns = Stream.<List<Integer>>generate(ArrayList::new).limit(equations.variables).toList();
    BitSet taken = new BitSet();
    int count = equations.rows.size();
    for (int i = 0; i < count; i++) {
      int number = (Math.max(seed, 0) + i) % count;
      Map<Integer, Integer> entries = entries(equations.rows.get(number));
      if (seed >= 0 && entries.keySet().stream().noneMatch(taken::get)) {
        blocks.put(number, entries);
        entries.keySet().forEach(taken::set);
      } else {
        entries.forEach(
            (variable, a) -> columns.get(variable).addAll(Collections.nCopies(a, margins.size())));
        margins.add(number);
      }
    }
    taken.flip(0, equations.variables);
    restUnit =
        taken.stream()
            .mapToObj(i -> BigInteger.valueOf(columns.get(i).size()))
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .max(BigInteger.ONE)
            .intValue();
    taken.stream().forEach(i -> rest.put(i, columns.get(i).size() / restUnit));
  }

  /** Tries the side of the first equation as blocks, the side of one that it meets, and none. */
  static List<Layout> of(Equations equations) {
    Set<Integer> first = entries(equations.rows.get(0)).keySet();
    IntStream other =
        IntStream.range(1, equations.rows.size())
            .filter(i -> !Collections.disjoint(first, entries(equations.rows.get(i)).keySet()))
            .limit(1);
    return IntStream.concat(IntStream.of(0, -1), other)
        .mapToObj(seed -> new Layout(equations, seed))
        .filter(Layout::isHomogeneous)
        .toList();
  }

  /** Tells whether the right sides are small enough, also that of the last block. */
  boolean fits(Equations.Moved system) {
    return system.sides().stream().allMatch(side -> side.compareTo(MAX_SIDE) <= 0)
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
    Map<Block, Map<Integer, Integer>> exponents = new LinkedHashMap<>();
    BiConsumer<Map<Integer, Integer>, Integer> add =
        (weights, side) ->
            exponents
                .computeIfAbsent(block(weights, side, system), same -> new TreeMap<>())
                .merge(side, 1, Integer::sum);
    blocks.forEach(
        (number, weights) -> add.accept(weights, system.sides().get(number).intValueExact()));
    if (!rest.isEmpty()) {
      add.accept(rest, restSide.numerator().intValueExact());
    }
    List<Block> distinct = List.copyOf(exponents.keySet());
    List<Coefficient.Factor> factors = new ArrayList<>();
    exponents.forEach(
        (block, sides) ->
            sides.forEach(
                (side, times) ->
                    factors.add(new Coefficient.Factor(distinct.indexOf(block), side, times))));
    return Optional.of(
        new Coefficient(
            margins.stream()
                .map(number -> system.sides().get(number).intValueExact())
                .sorted()
                .toList(),
            distinct,
            List.copyOf(factors)));
  }

  /**
   * A bound that the block's own equation implies is left out, so that more counts share a series.
   */
  private Block block(Map<Integer, Integer> weights, int side, Equations.Moved system) {
    return Block.of(
        weights.entrySet().stream()
            .map(
                entry -> {
                  BigInteger most = system.most().get(entry.getKey());
                  boolean binds =
                      most != null
                          && most.compareTo(BigInteger.valueOf(side / entry.getValue())) < 0;
                  return new Block.Variable(
                      columns.get(entry.getKey()),
                      entry.getValue(),
                      binds ? Objects.requireNonNull(most).intValueExact() : Block.UNBOUNDED);
                }));
  }

  private Rational restSide(Equations.Moved system) {
    Rational side =
        Rational.of(
            margins.stream().map(system.sides()::get).reduce(BigInteger.ZERO, BigInteger::add));
    for (Map.Entry<Integer, Map<Integer, Integer>> block : blocks.entrySet()) {
      side =
          side.subtract(
              shares(block.getValue())
                  .findFirst()
                  .orElseThrow()
                  .multiply(Rational.of(system.sides().get(block.getKey()))));
    }
    return side.divide(Rational.of(restUnit));
  }

  private boolean isHomogeneous() {
    return !margins.isEmpty()
        && !rest.containsValue(0)
        && blocks.values().stream().allMatch(weights -> shares(weights).distinct().count() == 1);
  }

  /**
   * Returns what a unit of a block's right side adds to the sum of the margins, through each
   * variable.
   */
  private Stream<Rational> shares(Map<Integer, Integer> weights) {
    return weights.entrySet().stream()
        .map(entry -> Rational.of(columns.get(entry.getKey()).size(), entry.getValue()));
  }

  private static Map<Integer, Integer> entries(SparseRow row) {
    Map<Integer, Integer> entries = new TreeMap<>();
    for (int i = 0; i < row.size(); i++) {
      entries.put(row.column(i), row.coefficients().get(i).intValueExact());
    }
    return entries;
  }
}
