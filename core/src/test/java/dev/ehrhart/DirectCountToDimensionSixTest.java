package dev.ehrhart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Description;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both fast methods and the planner against a count of one point at a time, at real t. */
class DirectCountToDimensionSixTest {
  private static final Ehrhart PLANNER = Ehrhart.create();
  // Half of them are flat.
  private static final int CASES = 4;
  // The largest t makes the box this wide: enough for inner points, and quick in dimension 6.
  private static final int WIDTH = 11;
  // No breakpoint of these small polytopes lies so near a square root.
  private static final BigInteger PRECISION = BigInteger.TEN.pow(30);

  private int withInnerPoints;

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void fromPoints(int n) {
    forEachCase(
        n,
        (random, flat) -> {
          PlainPolytope full = PlainPolytope.drawNarrow(random, n);
          PlainPolytope plain = flat ? full.lifted(random) : full;
          require(Points.of(plain.points), plain.system(), random);
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void fromConstraints(int n) {
    forEachCase(n, (random, flat) -> require(draw(random, n, flat), random));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void fromBlocksWithShuffledVariables(int n) {
    forEachCase(
        n,
        (random, flat) -> {
          int size = 1 + random.nextInt(n - 1);
          PlainSystem product = draw(random, size, flat);
          for (int left = n - size; left > 0; left -= size) {
            size = 1 + random.nextInt(left);
            product = product.times(draw(random, size, false));
          }
          require(product, random);
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void fromBoundsThatFixAVariableAtSmallDilations(int n) {
    forEachCase(
        n, (random, flat) -> require(draw(random, n - 1, flat).withThinVariable(random), random));
  }

  private void forEachCase(int n, BiConsumer<Random, Boolean> test) {
    Random random = new Random(n);
    for (int i = 0; i < CASES; i++) {
      test.accept(random, i % 2 == 1);
    }
    assertThat(withInnerPoints).as("the cases with inner points").isGreaterThanOrEqualTo(CASES / 2);
  }

  /** Draws a system of dimension n, with one more variable if it is flat. */
  private static PlainSystem draw(Random random, int n, boolean flat) {
    return PlainSystem.draw(random, flat ? n + 1 : n, flat);
  }

  private void require(PlainSystem system, Random random) {
    PlainSystem shuffled = system.shuffled(random);
    require(shuffled.description(random.nextBoolean()), shuffled, random);
  }

  private void require(Description description, PlainSystem plain, Random random) {
    Rational large = Rational.of(Rational.of(WIDTH).divide(plain.width()).ceiling());
    // A multiple of 6 puts lattice points on the affine hull of every flat case.
    Rational whole = large.add(large.negate().mod(Rational.of(6)));
    Map<String, Rational> dilations = new LinkedHashMap<>();
    for (Rational t :
        List.of(
            Rational.ONE,
            Rational.of(2),
            Rational.of(1L + random.nextInt(17), 6),
            large.subtract(Rational.of(1, 2)),
            whole)) {
      dilations.put(t.toString(), t);
    }
    BigInteger square = large.numerator().pow(2).subtract(BigInteger.ONE);
    dilations.put(
        "sqrt(" + square + ")", Rational.of(square.multiply(PRECISION.pow(2)).sqrt(), PRECISION));
    List<String> texts = List.copyOf(dilations.keySet());
    for (Region region : Region.values()) {
      List<BigInteger> expected =
          dilations.values().stream().map(t -> BigInteger.valueOf(plain.count(t, region))).toList();
      Function<Ehrhart, EhrhartFunction> fresh =
          way -> region == Region.CLOSED ? way.of(description) : way.of(description).interior();
      String what = region + " of " + description + " at " + texts;
      for (Named<Ehrhart> route : Routes.whole()) {
        assertThat(fresh.apply(route.getPayload()).atEach(texts))
            .as("%s: %s", route.getName(), what)
            .isEqualTo(expected);
      }
      assertThat(fresh.apply(PLANNER).atEach(texts)).as("planner: %s", what).isEqualTo(expected);
      // Bounds fix a variable for one t at a time, and a function keeps what it has computed.
      assertThat(texts.stream().map(t -> fresh.apply(PLANNER).at(t)).toList())
          .as("planner, singly: %s", what)
          .isEqualTo(expected);
      if (region == Region.INTERIOR && Collections.max(expected).signum() > 0) {
        withInnerPoints++;
      }
    }
  }
}
