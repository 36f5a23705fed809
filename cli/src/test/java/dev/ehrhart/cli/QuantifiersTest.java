package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.ParametricSum;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.formats.PolytopeReader;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Random formulas of isl with quantifiers, against a count that tries every value. */
class QuantifiersTest {
  private static final int TRIALS = Integer.getInteger("trials", 24);
  private static final int REACH = 4;
  private static final Ehrhart EHRHART = Ehrhart.create();

  /** The first value is twice the parameter, and the others are the variables. */
  private record Formula(String text, Predicate<int[]> holds) {}

  @Test
  void valuesAndChambersHaveThePlainCounts() {
    for (int trial = 0; trial < TRIALS; trial++) {
      Random random = new Random(trial);
      Formula formula = exists(random, 2, 2);
      formula = trial % 3 == 0 ? not(formula) : formula;
      String text = "[N] -> { [v1] : -9 <= v1 <= 9 and " + formula.text + " }";
      ParametricSum sum =
          EHRHART.sum(
              PolytopeReader.create().parse(text).get(0).parametric().orElseThrow(), Weight.ONE);
      for (int twice = -7; twice <= 12; twice++) {
        Point n = Point.of(List.of(Rational.of(twice, 2)));
        Rational expected = Rational.of(count(formula, twice));
        if (twice % 5 == 0) {
          assertThat(sum.at(n)).as("%s at %s", text, n).isEqualTo(expected);
        }
        if (twice % 2 == 0) {
          assertThat(valueIn(sum.integerChambers(), n)).as("%s at %s", text, n).isEqualTo(expected);
        }
        if (trial % 4 == 1) {
          assertThat(valueIn(sum.chambers(), n))
              .as("%s at the real %s", text, n)
              .isEqualTo(expected);
        }
      }
    }
  }

  private static long count(Formula formula, int twice) {
    return IntStream.rangeClosed(-9, 9)
        .filter(x -> formula.holds.test(new int[] {twice, x}))
        .count();
  }

  static Rational valueIn(List<Chamber> chambers, Point n) {
    List<Chamber> own = chambers.stream().filter(chamber -> chamber.contains(n)).toList();
    assertThat(own).hasSizeLessThan(2);
    return own.isEmpty() ? Rational.ZERO : own.get(0).at(n).orElseThrow();
  }

  private static Formula exists(Random random, int known, int depth) {
    Formula body =
        depth == 2 && random.nextBoolean()
            ? exists(random, known + 1, 1)
            : join(formula(random, known + 1, depth - 1), row(random, known + 1), true);
    return new Formula(
        "(exists v%1$d : -%2$d <= v%1$d <= %2$d and %3$s)".formatted(known, REACH, body.text),
        values -> {
          int[] more = Arrays.copyOf(values, known + 1);
          for (more[known] = -REACH; more[known] <= REACH; more[known]++) {
            if (body.holds.test(more)) {
              return true;
            }
          }
          return false;
        });
  }

  private static Formula formula(Random random, int known, int depth) {
    return switch (random.nextInt(depth > 0 ? 4 : 3)) {
      case 0 -> row(random, known);
      case 1, 2 -> join(row(random, known), row(random, known), random.nextInt(3) > 0);
      default -> not(exists(random, known, depth));
    };
  }

  private static Formula not(Formula formula) {
    return new Formula("not " + formula.text, formula.holds.negate());
  }

  private static Formula join(Formula one, Formula other, boolean both) {
    return new Formula(
        "(" + one.text + (both ? " and " : " or ") + other.text + ")",
        both ? one.holds.and(other.holds) : one.holds.or(other.holds));
  }

  private static Formula row(Random random, int known) {
    int[] factors = random.ints(known, -3, 4).toArray();
    factors[0] = random.nextInt(3) - 1;
    int constant = random.nextInt(7) - 3;
    int kind = random.nextInt(7);
    String form =
        IntStream.range(0, known)
            .mapToObj(i -> "(" + factors[i] + ")*" + (i == 0 ? "N" : "v" + i))
            .collect(Collectors.joining(" + ", "", " + (" + constant + ")"));
    ToIntFunction<int[]> twice =
        values ->
            2 * constant
                + IntStream.range(0, known)
                    .map(i -> factors[i] * values[i] * (i == 0 ? 1 : 2))
                    .sum();
    return switch (kind) {
      case 0, 1 -> new Formula(form + " = 0", values -> twice.applyAsInt(values) == 0);
      case 2 ->
          new Formula(
              "floor((" + form + ")/3) = v1",
              values -> Math.floorDiv(twice.applyAsInt(values), 6) == values[1]);
      default -> new Formula(form + " >= 0", values -> twice.applyAsInt(values) >= 0);
    };
  }
}
