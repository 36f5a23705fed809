package dev.ehrhart.plot;

import static dev.ehrhart.plot.Samples.figure;
import static dev.ehrhart.plot.Samples.svg;
import static dev.ehrhart.plot.Samples.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.ParametricSet;
import dev.ehrhart.api.ParametricSum;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.plot.Graph.Spot;
import dev.ehrhart.plot.Plot.Part;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SetPicturesTest {
  @Test
  void aHalfOpenUnionJumpsWhereAPlainCountDoes() {
    // 0 < 3x < 2 or 1 ≤ x ≤ 3/2, the second given by its ends.
    PolyhedralSet set =
        PolyhedralSet.anyOf(
            List.of(
                PolyhedralSet.allOf(List.of(below(0, -1), below(2, 3))),
                PolyhedralSet.of(Points.parse("1; 3/2"))));
    Staircase staircase =
        Staircase.of(
            Dilations.of(Ehrhart.create().sum(set, Weight.ONE)),
            Interval.closed(Rational.of(1, 12), Rational.of(7)));
    for (int twelfths = 1; twelfths <= 84; twelfths++) {
      int at = twelfths;
      long count =
          IntStream.range(1, 20)
              .filter(x -> 36 * x < 2 * at || (at <= 12 * x && 24 * x <= 3 * at))
              .count();
      Rational t = Rational.of(at, 12);
      assertThat(staircase.steps())
          .filteredOn(
              step ->
                  step.from().equals(t)
                      || (step.from().compareTo(t) < 0 && t.compareTo(step.to()) < 0))
          .map(step -> step.from().equals(t) ? step.at() : step.after())
          .containsExactly(Rational.of(count));
    }
  }

  @Test
  void aWeightHasFractionsAndAHigherCoefficient() {
    // The sum of x/2 over 0 ≤ x ≤ t is ⌊t⌋(⌊t⌋ + 1)/4.
    Weight half = Weight.linear(Point.parse("1/2"));
    Dilations source =
        Dilations.of(Ehrhart.create().sum(PolyhedralSet.of(Points.parse("0; 1")), half));
    Graph sums = figure(source, Part.STAIRCASE, null, null).sections().get(0).graphs().get(0);
    assertThat(sums.closed()).startsWith(new Spot(0, 0), new Spot(1, 0.5), new Spot(2, 1.5));
    List<Graph> rows = figure(source, Part.COEFFICIENTS, null, null).sections().get(0).graphs();
    assertThat(rows)
        .hasSize(3)
        .last()
        .extracting(Graph::closed)
        .isEqualTo(List.of(new Spot(0, 0.25)));
  }

  @Test
  void oneParameterHasADotAtEachInteger() {
    // 0 ≤ 2x < n has ⌈n/2⌉ solutions.
    Graph graph = counts(below(1, -1, 0), below(0, 2, -1)).graphs().get(0);
    assertThat(graph.closed())
        .hasSizeGreaterThan(10)
        .allMatch(dot -> dot.x() < 0 || dot.y() == Math.ceil(dot.x() / 2));
  }

  @Test
  void aLongRangeOfOneParameterIsSampled() {
    Section section = counts(below(1, -1, 0), below(0, 1, -1), below(100_000, 0, 1));
    assertThat(section.caption()).contains("Sampled");
    assertThat(section.graphs().get(0).closed())
        .hasSize(401)
        .allMatch(dot -> dot.y() == (dot.x() < 0 || dot.x() >= 100_000 ? 0 : dot.x()));
  }

  @Test
  void twoParametersShowTheirWallsAndTheirValues() throws Exception {
    // 0 ≤ x ≤ min(p1, p2) has min(p1, p2) + 1 solutions.
    List<Constraint> rows = List.of(atMost(0, -1, 0, 0), atMost(0, 1, -1, 0), atMost(0, 1, 0, -1));
    Plot plot = Plot.of(family(2, PolyhedralSet.of(Constraints.of(3, rows))));
    assertThat(svg(plot).select("path.chamber")).hasSize(2);
    assertThat(svg(plot).select("text.value").eachText())
        .isEqualTo(
            IntStream.range(0, 121).mapToObj(i -> "" + (Math.min(i / 11, i % 11) + 1)).toList());
    assertThat(texts(plot)).contains("2 chambers", "p1", "p2");
  }

  @Test
  void aChamberIsCutToAFrameAroundItsCorners() {
    // The triangle with the corners (20, 0), (26, 0) and (20, 3), and a ray from its first corner.
    Chamber triangle =
        Chamber.of(
            List.of(atMost(-20, -1, 0), atMost(26, 1, 2)),
            List.of(atMost(0, 0, -1)),
            Optional.empty());
    Chamber ray =
        Chamber.of(
            List.of(Constraint.equalTo(Point.of(1, -1), Rational.of(20)), atMost(0, 0, 1)),
            List.of(),
            Optional.empty());
    assertThat(Walls.frame(List.of(triangle)))
        .map(Interval::toString)
        .containsExactly("[19, 27]", "[-1, 4]");
    List<Interval> frame = Walls.frame(List.of(triangle, ray));
    assertThat(Walls.outline(triangle, frame))
        .containsExactlyInAnyOrder(Point.of(20, 0), Point.of(26, 0), Point.of(20, 3));
    assertThat(Walls.outline(ray, frame))
        .containsExactlyInAnyOrder(Point.of(20, 0), Point.of(10, -10));
    assertThat(Legend.of(triangle, List.of("N", "M"))).isEqualTo("M > 0, N ≥ 20, N + 2M ≤ 26");
    assertThat(Legend.of(ray, List.of("N", "M"))).isEqualTo("N = M + 20, M ≤ 0");
  }

  private static Section counts(PolyhedralSet... conditions) {
    return new FamilyFigure(family(1, conditions), Selection.DEFAULT).counts("count");
  }

  private static ParametricSum family(int parameters, PolyhedralSet... conditions) {
    return Ehrhart.create()
        .sum(ParametricSet.of(PolyhedralSet.allOf(List.of(conditions)), parameters), Weight.ONE);
  }

  private static PolyhedralSet below(long bound, long... normal) {
    return PolyhedralSet.lessThan(Point.of(normal), Rational.of(bound));
  }

  private static Constraint atMost(long bound, long... normal) {
    return Constraint.atMost(Point.of(normal), Rational.of(bound));
  }
}
