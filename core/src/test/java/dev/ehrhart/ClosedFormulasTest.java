package dev.ehrhart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Series;
import dev.ehrhart.api.Threshold;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ClosedFormulasTest {
  private static final String FAST = "dev.ehrhart.Routes#fast";
  private static final List<Rational> DILATIONS =
      Point.parse("0 1 7/3 12 1000000000000000000000000000001/7").coordinates();

  @ParameterizedTest
  @MethodSource(FAST)
  void aBoxIsAProduct(Ehrhart ehrhart) {
    Point sides = Point.parse("1/2 2 5/3 1");
    assertThat(ehrhart.of(Shapes.box(sides)).at(DILATIONS))
        .isEqualTo(DILATIONS.stream().map(t -> Shapes.boxCount(sides, t)).toList());
  }

  @ParameterizedTest
  @MethodSource(FAST)
  void aStandardSimplexIsABinomial(Ehrhart ehrhart) {
    Point ones = Point.of(LongStream.generate(() -> 1).limit(20).toArray());
    EhrhartFunction solid = ehrhart.of(Shapes.knapsack(Constraint.atMost(ones, Rational.ONE)));
    EhrhartFunction face = ehrhart.of(Shapes.knapsack(Constraint.equalTo(ones, Rational.ONE)));
    for (Rational t : DILATIONS) {
      assertThat(solid.at(t))
          .isEqualTo(Rationals.binomial(t.floor().add(BigInteger.valueOf(20)), 20));
      assertThat(face.at(t))
          .isEqualTo(
              t.isInteger()
                  ? Rationals.binomial(t.floor().add(BigInteger.valueOf(19)), 19)
                  : BigInteger.ZERO);
    }
  }

  @ParameterizedTest
  @MethodSource(FAST)
  void aCrossPolytopeHasBinomialsForItsHStarVector(Ehrhart ehrhart) {
    assertThat(ehrhart.of(Shapes.crossPolytope(6)).series())
        .hasToString("[1, 6, 15, 20, 15, 6, 1] / (1 - z^1)^7");
  }

  @ParameterizedTest
  @MethodSource(FAST)
  void aReeveTetrahedronHasItsPolynomial(Ehrhart ehrhart) {
    assertThat(ehrhart.of(Points.parse("0 0 0; 1 0 0; 0 1 0; 1 1 1000")).integer().constituents())
        .containsExactly(
            Polynomial.of(
                Rational.ONE, Rational.of(12 - 1000, 6), Rational.ONE, Rational.of(1000, 6)));
  }

  @Property(seed = "1", tries = 100)
  void picksTheoremHoldsBeyondSixtyFourBits(@ForAll long seed) {
    Random random = new Random(seed);
    int bits = 10 + random.nextInt(80);
    BigInteger[] c =
        Stream.generate(() -> new BigInteger(bits, random).add(BigInteger.ONE))
            .limit(4)
            .toArray(BigInteger[]::new);
    // The triangle 0, (a, b), (−c, d).
    BigInteger doubleArea = c[0].multiply(c[3]).add(c[1].multiply(c[2]));
    BigInteger boundary =
        c[0].gcd(c[1]).add(c[2].gcd(c[3])).add(c[0].add(c[2]).gcd(c[1].subtract(c[3])));
    EhrhartFunction function =
        Ehrhart.create().of(Points.parse("0 0;" + c[0] + " " + c[1] + "; -" + c[2] + " " + c[3]));
    assertThat(function.at(1))
        .isEqualTo(doubleArea.add(boundary).shiftRight(1).add(BigInteger.ONE));
    assertThat(function.interior().at(1))
        .isEqualTo(doubleArea.subtract(boundary).shiftRight(1).add(BigInteger.ONE));
    assertThat(function.volume()).isEqualTo(Rational.of(doubleArea, BigInteger.TWO));
  }

  @ParameterizedTest
  @MethodSource(FAST)
  void semiMagicSquaresHaveStanleysHStarVector(Ehrhart ehrhart) {
    assertThat(ehrhart.of(Shapes.birkhoff(4)).series())
        .hasToString("[1, 14, 87, 148, 87, 14, 1] / (1 - z^1)^10");
  }

  @ParameterizedTest
  @MethodSource(FAST)
  void makingChangeHasEulersProduct(Ehrhart ehrhart) {
    EhrhartFunction change =
        ehrhart.of(Shapes.knapsack(Constraint.equalTo(Point.of(1, 5, 10, 25, 50), Rational.ONE)));
    assertThat(change.at(100)).isEqualTo(292);
    assertThat(change.series())
        .isEqualTo(Series.of(List.of(BigInteger.ONE), Map.of(1, 1, 5, 1, 10, 1, 25, 1, 50, 1)));
    assertThat(change.integer().period()).isEqualTo(50);
  }

  /** The denominators make huge cones, which parallelepipeds split by lower rays. */
  @ParameterizedTest
  @MethodSource("dev.ehrhart.Routes#whole")
  void aBoxWithLargeDenominatorsIsStillAProduct(Ehrhart ehrhart) {
    Point sides = Point.parse("101/2 83/3 151/5 47/2");
    List<Rational> integers = LongStream.rangeClosed(0, 12).mapToObj(Rational::of).toList();
    assertThat(ehrhart.of(Shapes.box(sides)).at(integers))
        .isEqualTo(integers.stream().map(t -> Shapes.boxCount(sides, t)).toList());
  }

  @ParameterizedTest
  @MethodSource(FAST)
  void thePeriodOfMcAllisterAndWoodsTriangleCollapses(Ehrhart ehrhart) {
    EhrhartFunction function = ehrhart.of(Points.parse("0 0; 1 4/5; 5 0"));
    assertThat(function.polytope().period()).isEqualTo(Rational.of(5));
    assertThat(function.integer().constituents())
        .containsExactly(Polynomial.of(Rational.ONE, Rational.of(3), Rational.of(2)));
    assertThat(function.series()).hasToString("[1, 3] / (1 - z^1)^3");
  }

  @ParameterizedTest
  @MethodSource("dev.ehrhart.Routes#all")
  void aPointCountsWhenItIsIntegralAndTheEmptySetNever(Ehrhart ehrhart) {
    EhrhartFunction point = ehrhart.of(Points.parse("2/3 4/3"));
    assertThat(point.at(Point.parse("0 1 3/2 -3").coordinates()))
        .map(BigInteger::intValueExact)
        .containsExactly(1, 0, 1, 1);
    assertThat(point.first(BigInteger.ONE)).contains(Threshold.of(Rational.of(3, 2), true));
    assertThat(point.first(BigInteger.TWO)).isEmpty();
    assertThat(ehrhart.of(Points.parse("0 0")).interior().at("pi")).isOne();
    EhrhartFunction empty = ehrhart.of(Shapes.box(Point.of(1, -1)));
    assertThat(empty.polytope().dimension()).isEqualTo(-1);
    assertThat(empty.pieces()).map(Piece::toString).containsExactly("[0, 1): []");
    assertThat(List.of(empty.at(0), empty.interior().at("sqrt(2)"), empty.volume().numerator()))
        .containsOnly(BigInteger.ZERO);
    assertThat(empty.series().numerator()).isEmpty();
  }
}
