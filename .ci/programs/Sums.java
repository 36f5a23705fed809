import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.LatticeSum;
import dev.ehrhart.api.ParametricSet;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import java.util.List;

/** Like {@link Polytopes}, with the sets, weights and parameters of the second release as well. */
public final class Sums {
  private Sums() {}

  public static void main(String[] args) {
    Polytopes.main(args);
    Ehrhart ehrhart = Ehrhart.create();
    PolyhedralSet square = hull("0 0; 1 0; 0 1; 1 1");

    // A square without its diagonal has t(t + 1) points.
    PolyhedralSet halves =
        PolyhedralSet.allOf(
            List.of(square, PolyhedralSet.notEqual(Point.of(1, -1), Rational.ZERO)));
    LatticeSum set = ehrhart.sum(halves, Weight.ONE);
    Polytopes.ask("count of a set", 12, () -> set.at(3));
    Polytopes.ask("series of a set", "[0, 2, 6, 12]", () -> set.series().expand(4));
    Polytopes.ask("volume of a set", 1, set::volume);
    Polytopes.ask("points", 12, () -> set.points("3").count());

    // Two squares that share a quarter.
    PolyhedralSet both =
        PolyhedralSet.anyOf(List.of(hull("0 0; 2 0; 0 2; 2 2"), hull("1 1; 3 1; 1 3; 3 3")));
    Polytopes.ask("count of a union", 9 + 9 - 4, () -> ehrhart.sum(both, Weight.ONE).at(1));
    Polytopes.ask("volume of a union", 4 + 4 - 1, () -> ehrhart.sum(both, Weight.ONE).volume());

    // Over the square, x² sums to t(t + 1)²(2t + 1)/6.
    Weight weight = Weight.linear(Point.of(1, 0)).pow(2);
    LatticeSum weighted = ehrhart.sum(square, weight);
    Polytopes.ask("weighted sum", 56, () -> weighted.at(3));
    Polytopes.ask("weighted sum at a large t", 334167333500L, () -> weighted.at(1000));
    Polytopes.ask("weighted series", "[0, 2, 15, 56]", () -> weighted.series().expand(4));
    Polytopes.ask("weighted sum of a set", 56 - 14, () -> ehrhart.sum(halves, weight).at(3));
    Polytopes.ask("integral", "1/3", weighted::integral);

    LatticeSum plain = ehrhart.sum(square, Weight.ONE);
    Polytopes.ask("coefficient", "[2]", () -> plain.coefficientAt(1, List.of(Rational.ONE)));
    Polytopes.ask(
        "generating function",
        (1 + 2) * (1 + 3),
        () -> plain.generatingFunction("1").at(Point.of(2, 3)));

    // 0 ≤ x ≤ n ≤ 9.
    ParametricSet family = ParametricSet.of(hull("0 0; 0 9; 9 9"), 1);
    Polytopes.ask("parameters", 6, () -> ehrhart.sum(family, Weight.ONE).at(Point.of(5)));
    Polytopes.ask("chambers", 1, () -> ehrhart.sum(family, Weight.ONE).chambers().size());
  }

  private static PolyhedralSet hull(String vertices) {
    return PolyhedralSet.of(Points.parse(vertices));
  }
}
