package dev.ehrhart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Polytopes with far too many vertices, against closed formulas. */
class ProvenPeriodsTest {
  private static final int N = 26;

  /** The unit cube with a cut, and with the redundant row x_1 + 2x_2 + 3x_3 ≤ 100/7. */
  private static Constraints cubeWith(Constraint cut) {
    List<Constraint> rows = new ArrayList<>(List.of(cut));
    for (int i = 0; i < N; i++) {
      rows.add(Constraint.atLeast(Shapes.unit(N, i, Rational.ONE), Rational.ZERO));
      rows.add(Constraint.atMost(Shapes.unit(N, i, Rational.of(3)), Rational.of(3)));
    }
    rows.add(
        Constraint.atMost(Point.of(Arrays.copyOf(new long[] {1, 2, 3}, N)), Rational.of(100, 7)));
    return Constraints.of(N, rows);
  }

  private static Point ones() {
    return PlainSystem.vector(N, () -> Rational.ONE);
  }

  /** Counts the ways to write a sum with some parts, of which N are at most a side. */
  private static BigInteger compositions(int parts, BigInteger sum, BigInteger side) {
    BigInteger count = BigInteger.ZERO;
    for (int i = 0; i <= N && sum.signum() >= 0; i++) {
      BigInteger term =
          Rationals.binomial(BigInteger.valueOf(N), i)
              .multiply(Rationals.binomial(sum.add(BigInteger.valueOf(parts - 1L)), parts - 1));
      count = i % 2 == 0 ? count.add(term) : count.subtract(term);
      sum = sum.subtract(side).subtract(BigInteger.ONE);
    }
    return count;
  }

  @Test
  void aHypersimplexHasItsSeriesAndItsValuesAtAnyT() {
    EhrhartFunction function =
        Ehrhart.create().of(cubeWith(Constraint.equalTo(ones(), Rational.of(13))));
    UnaryOperator<BigInteger> count = t -> compositions(N, t.multiply(BigInteger.valueOf(13)), t);
    assertThat(function.series().expand(60))
        .isEqualTo(LongStream.range(0, 60).mapToObj(BigInteger::valueOf).map(count).toList());
    assertThat(function.at("10^30")).isEqualTo(count.apply(BigInteger.TEN.pow(30)));
    assertThat(function.at("pi")).isZero();
    assertThat(function.polytope().period()).isEqualTo(Rational.ONE);
    assertThat(function.integer().at(100))
        .isEqualTo(Rational.of(count.apply(BigInteger.valueOf(100))));
  }

  @Test
  void halfACubeHasItsVolumeItsTableAndItsFirstDilations() {
    EhrhartFunction function =
        Ehrhart.create().of(cubeWith(Constraint.atMost(ones(), Rational.of(13))));
    Function<Rational, BigInteger> count =
        t -> compositions(N + 1, t.multiply(Rational.of(13)).floor(), t.floor());
    assertThat(function.at("sqrt(2)")).isEqualTo(count.apply(Rational.parse("1.4142")));
    assertThat(function.volume()).isEqualTo(Rational.of(1, 2));
    assertThat(function.pieces()).hasSize(13);
    Rational t = Rational.parse("1000.4");
    Rational value = Rational.ZERO;
    for (int k = 0; k <= N; k++) {
      value = value.add(function.coefficient(k).at(t).multiply(t.pow(k)));
    }
    assertThat(value).isEqualTo(Rational.of(count.apply(t)));
    assertThat(function.first(count.apply(t)).orElseThrow().value())
        .isEqualTo(Rational.of(13_005, 13));
    assertThat(function.plan()).anyMatch(line -> line.contains("counts without vertices"));
  }
}
