package org.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.algebra.jobs.Plans;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.spi.ConeCounter;
import dev.ehrhart.spi.Model;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.SetCounter;
import dev.ehrhart.spi.VolumeCounter;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The planner takes a plugin where it is cheapest, even on a small input, and not where it is dear.
 */
class PluginChoiceTest {
  private static final Points TRIANGLE = Points.parse("0 0; 3 0; 0 5/2");
  private static final Rational MARK = Rational.of(777);

  /** It answers with a mark, and its name comes after all others. */
  private record Marking(double seconds) implements SetCounter, VolumeCounter, ConeCounter {
    @Override
    public String name() {
      return "zzz";
    }

    @Override
    public List<Plan<BigInteger>> count(Model model) {
      return plan(MARK.numerator());
    }

    @Override
    public List<Plan<Rational>> volume(Polytope polytope) {
      return plan(MARK);
    }

    @Override
    public List<Plan<List<Rational>>> sums(
        Polytope polytope, Weight weight, Rational rate, List<Rational> dilations) {
      return plan(Collections.nCopies(dilations.size(), MARK));
    }

    private <R> List<Plan<R>> plan(R answer) {
      return List.of(Plans.of("mark", enough -> seconds, runner -> answer));
    }
  }

  private static List<Rational> answers(double seconds) {
    Ehrhart ehrhart = Ehrhart.create().withProvider(new Marking(seconds));
    PolyhedralSet triangle = PolyhedralSet.of(TRIANGLE);
    PolyhedralSet offDiagonal =
        PolyhedralSet.allOf(
            List.of(triangle, PolyhedralSet.notEqual(Point.of(1, -1), Rational.ZERO)));
    return List.of(
        ehrhart.sum(offDiagonal, Weight.ONE).at(1),
        ehrhart.of(TRIANGLE).volume(),
        ehrhart.sum(triangle, Weight.linear(Point.of(1, 0))).at(1));
  }

  @Test
  void aCheapPluginOfEachKindIsChosen() {
    assertThat(answers(1e-9)).containsOnly(MARK);
  }

  /** The points are (0..3, 0), (0..1, 1) and (0, 2). */
  @Test
  void aDearOneIsNot() {
    assertThat(answers(100)).containsExactly(Rational.of(5), Rational.of(15, 4), Rational.of(7));
  }
}
