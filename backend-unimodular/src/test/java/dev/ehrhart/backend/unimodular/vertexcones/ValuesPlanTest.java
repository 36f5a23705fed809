package dev.ehrhart.backend.unimodular.vertexcones;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Forces each fallback of the vertex cones on a knapsack simplex, and compares with a recurrence.
 */
class ValuesPlanTest {
  private static final long[] WEIGHTS = {211, 317, 523, 701};
  private static final List<Rational> DILATIONS =
      List.of(Rational.ZERO, Rational.of(3001, 2), Rational.of(50_000), Rational.of(70_001));

  private final List<Tally> tallies = new ArrayList<>();

  private final Runner runner =
      new Runner() {
        @Override
        public <U extends Serializable> Tally run(Job<U> job) {
          Tally sum = Tally.empty();
          job.units().forEach(unit -> sum.add(job.run(unit)));
          tallies.add(sum);
          return sum;
        }
      };

  @ParameterizedTest
  @CsvSource({"1, 0", "3, 0", "5, 1", "7, 3", "2, 40"})
  void everySplitGivesTheSameValues(int parts, int depth) {
    assertThat(
            new ValuesPlan(new Knapsack(), DILATIONS, index -> PrimeField.largest(index).prime())
                .run(runner, parts, depth))
        .isEqualTo(expected());
    assertThat(tallies).hasSize(1);
  }

  @Test
  void aDirectionThatVanishesModuloAPrimeIsReplaced() {
    List<Long> small =
        Stream.iterate(BigInteger.valueOf(4099), BigInteger::nextProbablePrime)
            .limit(4000)
            .map(BigInteger::longValueExact)
            .toList();
    for (int first = 0; first < 2000 && tallies.size() < 2; first += 10) {
      int offset = first;
      tallies.clear();
      assertThat(
              new ValuesPlan(new Knapsack(), DILATIONS, index -> small.get(offset + index))
                  .run(runner, 1, 0))
          .isEqualTo(expected());
    }
    assertThat(tallies.get(0).keys()).contains(VertexConeJob.DEGENERATE);
  }

  @Test
  void theFormulaGivesTheSameValues() {
    StepPolynomial formula = VertexCones.formula(new Knapsack()).run(runner);
    assertThat(DILATIONS.stream().map(formula::at))
        .containsExactlyElementsOf(expected().stream().map(Rational::of).toList());
  }

  /** Counts the solutions of w·x ≤ t in nonnegative integers, one weight at a time. */
  private static List<BigInteger> expected() {
    long[] ways = new long[70_002];
    Arrays.fill(ways, 1);
    for (long weight : WEIGHTS) {
      for (int total = (int) weight; total < ways.length; total++) {
        ways[total] += ways[total - (int) weight];
      }
    }
    return DILATIONS.stream()
        .map(t -> BigInteger.valueOf(ways[t.floor().intValueExact()]))
        .toList();
  }

  /** The simplex w·x ≤ 1, x ≥ 0. */
  private static final class Knapsack implements Polytope {
    @Override
    public Description description() {
      return Points.of(vertices());
    }

    @Override
    public int ambientDimension() {
      return WEIGHTS.length;
    }

    @Override
    public int dimension() {
      return WEIGHTS.length;
    }

    @Override
    public List<Point> vertices() {
      List<Point> vertices = new ArrayList<>(List.of(Point.of(new long[WEIGHTS.length])));
      for (int i = 0; i < WEIGHTS.length; i++) {
        vertices.add(
            IntVector.units(WEIGHTS.length).get(i).toPoint().scale(Rational.of(1, WEIGHTS[i])));
      }
      return vertices;
    }

    @Override
    public List<Constraint> facets() {
      throw new AssertionError("a simplex that is given by its vertices needs no facets");
    }

    @Override
    public List<Constraint> equations() {
      return List.of();
    }

    @Override
    public Rational period() {
      return Rationals.period(vertices());
    }
  }
}
