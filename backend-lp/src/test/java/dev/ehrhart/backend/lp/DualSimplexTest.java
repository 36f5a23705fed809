package dev.ehrhart.backend.lp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.vectors.RationalMatrix;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DualSimplexTest {
  @Test
  void agreesWithATrialOfEveryVertexFromAnyBasis() {
    Random random = new Random(1);
    int infeasible = 0;
    int solved = 0;
    while (solved < 600) {
      int variables = 1 + random.nextInt(5);
      List<Point> rows = new ArrayList<>();
      for (int i = random.nextInt(Math.min(variables, 3) + 1); i > 0; i--) {
        rows.add(point(random, variables));
      }
      if (RationalMatrix.ofRows(rows, variables).rank() < rows.size()) {
        continue;
      }
      Program program = new Program(rows, point(random, variables));
      Point rightSide = point(random, rows.size());
      Basis nonsense = new Basis(bits(random.nextInt(64)), bits(random.nextInt(64)));

      Optional<Point> found = new DualSimplex(program, rightSide.coordinates(), nonsense).solve();

      assertThat(found.map(program.objective()::dot))
          .as("%s = %s from %s", program, rightSide, nonsense)
          .isEqualTo(leastOverVertices(program, rightSide));
      found.ifPresent(x -> assertThat(isFeasible(program, rightSide, x)).isTrue());
      infeasible += found.isEmpty() ? 1 : 0;
      solved++;
    }
    assertThat(infeasible).isBetween(100, 500);
  }

  @Test
  void tellsFeasibleFromInfeasibleBeyondThePrecisionOfADouble() {
    Program program = new Program(List.of(Point.parse("1e40 1")), Point.of(1, 1));
    Rational top = Rational.parse("1e40").add(Rational.ONE);
    assertThat(new DualSimplex(program, List.of(top), Basis.empty()).solve())
        .contains(Point.of(1, 1));
    assertThat(new DualSimplex(program, List.of(top.add(Rational.ONE)), Basis.empty()).solve())
        .isEmpty();
  }

  private static Optional<Rational> leastOverVertices(Program program, Point rightSide) {
    int size = program.variables();
    List<Rational> values = new ArrayList<>();
    for (int fixed = 0; fixed < 1 << size; fixed++) {
      if (Integer.bitCount(fixed) != size - program.rows().size()) {
        continue;
      }
      List<Point> rows = new ArrayList<>(program.rows());
      for (int j : bits(fixed).stream().toArray()) {
        long[] unit = new long[size];
        unit[j] = 1;
        rows.add(Point.of(unit));
      }
      RationalMatrix system = RationalMatrix.ofRows(rows, size);
      for (int ones = 0; system.rank() == size && ones < 1 << Integer.bitCount(fixed); ones++) {
        List<Rational> sides = new ArrayList<>(rightSide.coordinates());
        for (int j = 0; sides.size() < size; j++) {
          sides.add(Rational.of((ones >> j) & 1));
        }
        Point x = system.inverse().times(Point.of(sides));
        if (isFeasible(program, rightSide, x)) {
          values.add(program.objective().dot(x));
        }
      }
    }
    return values.stream().min(Rational::compareTo);
  }

  private static boolean isFeasible(Program program, Point rightSide, Point x) {
    return RationalMatrix.ofRows(program.rows(), x.dimension()).times(x).equals(rightSide)
        && x.coordinates().stream()
            .allMatch(v -> v.signum() >= 0 && v.compareTo(Rational.ONE) <= 0);
  }

  private static Point point(Random random, int length) {
    return Point.of(random.longs(length, -2, 3).toArray());
  }

  private static BitSet bits(int mask) {
    return BitSet.valueOf(new long[] {mask});
  }
}
