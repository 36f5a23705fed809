package dev.ehrhart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PolytopeCounter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Products and presolve, against closed formulas and plain recurrences. No hull could do these. */
class ReductionsTest {
  private static final int TRIANGLES = 16;

  /** The triangles x, y ≥ 0, x + y ≤ (i + 1)/2, with x_i and y_i far apart in the list. */
  private static Constraints triangles() {
    List<Constraint> rows = new ArrayList<>();
    for (int i = 0; i < TRIANGLES; i++) {
      rows.add(Constraint.atLeast(sum(2 * TRIANGLES, i), Rational.ZERO));
      rows.add(Constraint.atMost(sum(2 * TRIANGLES, i, i + TRIANGLES), Rational.of(i + 1, 2)));
      rows.add(Constraint.atLeast(sum(2 * TRIANGLES, i + TRIANGLES), Rational.ZERO));
    }
    return Constraints.of(2 * TRIANGLES, rows);
  }

  private static BigInteger count(Rational t, Region region) {
    BigInteger product = BigInteger.ONE;
    for (int i = 0; i < TRIANGLES; i++) {
      Rational side = t.multiply(Rational.of(i + 1, 2));
      long m =
          region == Region.CLOSED
              ? side.floor().longValueExact() + 2
              : side.ceiling().longValueExact() - 1;
      product = product.multiply(BigInteger.valueOf(m * (m - 1) / 2));
    }
    return product;
  }

  @ParameterizedTest
  @ValueSource(strings = {"unimodular", "bruteforce"})
  void everyBackendCountsAProductByItsFactors(String backend) {
    EhrhartFunction function = Ehrhart.create().withBackend(backend).of(triangles());
    for (Rational t : List.of(Rational.ONE, Rational.of(22, 3), Rational.of(1000))) {
      assertThat(function.at(t)).isEqualTo(count(t, Region.CLOSED));
      assertThat(function.interior().at(t)).isEqualTo(count(t, Region.INTERIOR));
    }
    assertThat(function.series().expand(100))
        .isEqualTo(
            IntStream.range(0, 100).mapToObj(t -> count(Rational.of(t), Region.CLOSED)).toList());
  }

  @Test
  void aProductHasItsShapeAndItsTableWithoutItsVertices() {
    EhrhartFunction function = Ehrhart.create().of(triangles());
    Rational volume =
        Rational.of(Rationals.factorial(TRIANGLES)).pow(2).divide(Rational.of(8).pow(TRIANGLES));
    assertThat(function.volume()).isEqualTo(volume);
    assertThat(function.polytope().dimension()).isEqualTo(32);
    assertThat(function.polytope().period()).isEqualTo(Rational.of(2));
    assertThat(function.polytope().facets()).hasSize(48);
    assertThat(function.polytope().equations()).isEmpty();
    assertThatThrownBy(function.polytope()::vertices).hasMessageContaining("43046721 vertices");
    // 3.1415 and π lie between the same breakpoints.
    assertThat(function.at("pi")).isEqualTo(count(Rational.parse("3.1415"), Region.CLOSED));
    assertThat(function.plan()).anyMatch(line -> line.contains("product of 16 factors"));
    for (Piece piece : List.of(function.pieces().get(0), function.pieces().get(37))) {
      Rational r = piece.interval().from();
      Polynomial value = Polynomial.of(piece.coefficients().stream().map(c -> c.at(r)).toList());
      Rational t = r.add(Rational.of(100));
      assertThat(value.at(t)).isEqualTo(Rational.of(count(t, Region.CLOSED)));
    }
  }

  @Test
  void aSmallProductEqualsTheWholePolytopeInEveryResult() {
    // x = 1/2 misses the origin, y is a segment beside it, and z = 0 is the origin itself.
    for (String rows :
        List.of(
            "2 0 0 = 1; 0 -3 0 < -1; 0 2 0 < 5; 0 0 1 = 0",
            "-1 0 0 < 1; 3 0 0 < 2; 0 -1 0 < 0; 0 2 3 < 4; 0 0 -2 < 1")) {
      EhrhartFunction product = Ehrhart.create().of(system(rows));
      EhrhartFunction whole =
          Ehrhart.create().withBackend("bruteforce").withMethod("simplices").of(system(rows));
      List<Function<EhrhartFunction, Object>> results =
          List.of(
              EhrhartFunction::volume,
              EhrhartFunction::series,
              EhrhartFunction::pieces,
              EhrhartFunction::pieceBound,
              f -> f.interior().pieces(),
              f -> f.first(5),
              f -> f.polytope().vertices(),
              f -> f.polytope().period());
      for (Function<EhrhartFunction, Object> result : results) {
        assertThat(result.apply(product)).isEqualTo(result.apply(whole));
      }
    }
  }

  @Test
  void anEmptyFactorOutweighsAnUnboundedOneWhichIsOtherwiseNamed() {
    assertThat(Ehrhart.create().of(system("-1 0 < 0; 0 1 < 0; 0 -1 < -1")).series().numerator())
        .isEmpty();
    Constraints open = system("1 0 < 1; -1 0 < 0; 0 1 < 0").withVariables(List.of("rows", "depth"));
    assertThatThrownBy(() -> Ehrhart.create().of(open).at(1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("unbounded")
        .hasMessageContaining("depth falls");
  }

  @Test
  void presolveDropsTheItemsThatDoNotFit() {
    long[] weights = new long[60];
    Arrays.setAll(weights, i -> i < 4 ? 3L + 2L * i : 1000L * i * i + 1);
    List<Constraint> rows =
        new ArrayList<>(List.of(Constraint.atMost(Point.of(weights), Rational.of(15))));
    for (int i = 0; i < weights.length; i++) {
      rows.add(Constraint.atLeast(sum(weights.length, i), Rational.ZERO));
    }
    long[] ways = new long[100];
    Arrays.fill(ways, 1);
    for (long weight : weights) {
      for (int total = (int) weight; total < ways.length; total++) {
        ways[total] += ways[total - (int) weight];
      }
    }
    assertThat(
            Ehrhart.create()
                .withBackend("unimodular")
                .of(Constraints.of(weights.length, rows))
                .atEach(List.of("1", "0", "13/2", "1/10", "1")))
        .map(BigInteger::longValueExact)
        .containsExactly(ways[15], ways[0], ways[97], ways[1], ways[15]);
  }

  /**
   * Never ends its estimate or, if that is instant, its run. It looks at the interrupt as it must.
   */
  private record Endless(boolean estimates) implements PolytopeCounter {
    @Override
    public String name() {
      return "endless";
    }

    @Override
    public List<Plan<List<BigInteger>>> values(Polytope polytope, List<Rational> dilations) {
      return List.of(Plans.of("loop", enough -> estimates ? 0 : loop().size(), runner -> loop()));
    }

    private static List<BigInteger> loop() {
      while (true) {
        CancelledException.throwIfInterrupted();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPluginCannotHangTheOthers(boolean estimates) {
    assertThat(
            Ehrhart.create()
                .withProvider(new Endless(estimates))
                .of(Points.parse("0 0; 3 0; 0 3"))
                .at(1))
        .isEqualTo(10);
  }

  private static Point sum(int length, int... columns) {
    long[] normal = new long[length];
    for (int column : columns) {
      normal[column] = 1;
    }
    return Point.of(normal);
  }

  /** Reads rows such as "1 2 < 3", where the sign means at most. */
  private static Constraints system(String text) {
    List<Constraint> rows = new ArrayList<>();
    for (String row : text.split(";", -1)) {
      String[] sides = row.split("[<=]", -1);
      Point normal = Point.parse(sides[0]);
      Rational bound = Rational.parse(sides[1]);
      rows.add(
          row.contains("=") ? Constraint.equalTo(normal, bound) : Constraint.atMost(normal, bound));
    }
    return Constraints.of(rows.get(0).normal().dimension(), rows);
  }
}
