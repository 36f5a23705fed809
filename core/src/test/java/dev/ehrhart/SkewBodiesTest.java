package dev.ehrhart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Small bodies whose rows have all variables are counted before any cone is looked at. */
class SkewBodiesTest {
  private static final int N = 6;

  /** Bounds each x_i + Σx. Such integers come from a point if N + 1 divides their sum. */
  private static List<Constraint> slabs(int low, int high) {
    List<Constraint> rows = new ArrayList<>();
    for (int i = 0; i < N; i++) {
      long[] normal = new long[N];
      Arrays.fill(normal, 1);
      normal[i]++;
      rows.add(Constraint.atLeast(Point.of(normal), Rational.of(low)));
      rows.add(Constraint.atMost(Point.of(normal), Rational.of(high)));
    }
    return rows;
  }

  @Test
  void eachResidueOfTheSumIsEquallyLikely() {
    assertThat(Ehrhart.create().of(Constraints.of(N, slabs(-3, 3))).at(1)).isEqualTo(16_807);
  }

  @Test
  void anEmptyBodyHasNoPoints() {
    assertThat(Ehrhart.create().of(Constraints.of(N, slabs(1, 0))).at(1)).isZero();
  }

  @Test
  void anUnboundedBodyIsRefused() {
    Constraints open = Constraints.of(N, slabs(-3, 3).subList(1, 2 * N));
    assertThatThrownBy(() -> Ehrhart.create().of(open).at(1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("unbounded");
  }
}
