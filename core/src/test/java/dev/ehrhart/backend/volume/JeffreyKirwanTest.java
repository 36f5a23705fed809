package dev.ehrhart.backend.volume;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.Shipping;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToLongBiFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Iterated residues, against published probabilities and the other methods. */
class JeffreyKirwanTest {
  private static final Runner RUNNER = Solids.runner();

  /**
   * Gehrlein's probabilities that there is a Condorcet winner, if all tallies are equally likely.
   */
  @Test
  void condorcetWinnersHaveTheirKnownProbabilities() {
    assertThat(probability(3, residues(condorcet(3)))).isEqualTo(Rational.of(15, 16));
    assertThat(probability(4, residues(condorcet(4)))).isEqualTo(Rational.of(1717, 2048));
    assertThat(VolumeMethod.LAWRENCE.volume(RationalPolytope.of(condorcet(4)), RUNNER))
        .contains(residues(condorcet(4)));
  }

  /**
   * By symmetry, one of five candidates has more first places than three others in 1/4 of all
   * cases.
   */
  @Test
  void thePlannerFindsAPluralityAmongFiveCandidates() {
    Constraints first =
        election(
            5,
            3,
            (ranking, rival) -> ranking.get(0) == 0 ? 1 : ranking.get(0).equals(rival) ? -1 : 0);
    assertThat(Ehrhart.create().of(first).volume().multiply(Solids.factorial(119)))
        .isEqualTo(Rational.of(1, 4));
  }

  /** Small entries and right sides put b on many walls, and leave some variables no room. */
  @Test
  void repeatedColumnsAgreeWithLawrence() {
    Random random = new Random(1);
    int compared = 0;
    for (int round = 0; round < 60; round++) {
      int rows = 1 + random.nextInt(4);
      List<long[]> columns = new ArrayList<>();
      for (int kinds = 2 + random.nextInt(5); kinds > 0; kinds--) {
        long[] column = random.longs(rows, -2, 3).toArray();
        column[0] = 1L + random.nextInt(3);
        for (int copies = 1 + random.nextInt(3); copies > 0; copies--) {
          int scale = 1 + random.nextInt(5) / 4;
          columns.add(LongStream.of(column).map(entry -> scale * entry).toArray());
        }
      }
      List<Constraint> system = orthant(columns.size());
      Rational size = Solids.length(random);
      for (int i = 0; i < rows; i++) {
        int row = i;
        Point normal = Point.of(columns.stream().mapToLong(column -> column[row]).toArray());
        Rational bound = size.multiply(Rational.of(i == 0 ? 2 : random.nextInt(2)));
        system.add(
            random.nextBoolean()
                ? Constraint.atMost(normal, bound)
                : Constraint.equalTo(normal, bound));
      }
      RationalPolytope set = RationalPolytope.of(Constraints.of(columns.size(), system));
      Optional<Rational> volume = VolumeMethod.RESIDUES.volume(set, RUNNER);
      if (volume.isPresent()) {
        assertThat(volume).as("%s", set).isEqualTo(VolumeMethod.LAWRENCE.volume(set, RUNNER));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(40);
  }

  @Test
  void aSerialisedJobGivesTheSameTallies() {
    Runner remote =
        new Runner() {
          @Override
          public <U extends Serializable> Tally run(Job<U> job) {
            return job.units().map(Shipping.copy(job)::run).reduce(Tally.empty(), Tally::add);
          }
        };
    assertThat(VolumeMethod.RESIDUES.volume(RationalPolytope.of(condorcet(3)), remote))
        .contains(Rational.of(5, 16 * 120));
  }

  private static Rational residues(Constraints system) {
    return VolumeMethod.RESIDUES.volume(RationalPolytope.of(system), RUNNER).orElseThrow();
  }

  /** Turns the volume where one candidate wins into the probability that any does. */
  private static Rational probability(int candidates, Rational volume) {
    return volume
        .multiply(Solids.factorial(Solids.permutations(candidates).size() - 1))
        .multiply(Rational.of(candidates));
  }

  private static Constraints condorcet(int candidates) {
    return election(
        candidates,
        candidates - 1,
        (ranking, rival) -> ranking.indexOf(0) < ranking.indexOf(rival) ? 1 : -1);
  }

  /** Returns the shares of the rankings for which candidate 0 has a lead over each rival. */
  private static Constraints election(
      int candidates, int rivals, ToLongBiFunction<List<Integer>, Integer> lead) {
    List<List<Integer>> rankings = Solids.permutations(candidates);
    List<Constraint> rows = orthant(rankings.size());
    rows.add(
        Constraint.equalTo(
            Point.of(rankings.stream().mapToLong(ranking -> 1).toArray()), Rational.ONE));
    for (int i = 1; i <= rivals; i++) {
      int rival = i;
      long[] leads =
          rankings.stream().mapToLong(ranking -> lead.applyAsLong(ranking, rival)).toArray();
      rows.add(Constraint.atLeast(Point.of(leads), Rational.ZERO));
    }
    return Constraints.of(rankings.size(), rows);
  }

  private static List<Constraint> orthant(int variables) {
    List<Constraint> rows = new ArrayList<>();
    for (IntVector unit : IntVector.units(variables)) {
      rows.add(Constraint.atLeast(unit.toPoint(), Rational.ZERO));
    }
    return rows;
  }
}
