package dev.ehrhart.algebra.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Weight;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Stored checkpoints depend on every character of these texts. */
class IdentityTest {
  @Test
  void theTextsAreThoseOfTheReleases() {
    Point a = Point.parse("1 -2/3");
    PolyhedralSet rows =
        PolyhedralSet.of(
            Constraints.of(
                2,
                List.of(
                    Constraint.atLeast(a, Rational.ONE),
                    Constraint.equalTo(a, Rational.of(1, 2)))));
    PolyhedralSet set =
        PolyhedralSet.anyOf(
            List.of(
                PolyhedralSet.of(Points.parse("0 1; 2 3")),
                PolyhedralSet.allOf(List.of(rows, PolyhedralSet.notEqual(a, Rational.ZERO)))));
    assertThat(Identity.of(set))
        .isEqualTo(
            "({0 1; 2 3} or ({(-1 2/3)*x <= -1; (1 -2/3)*x = 1/2} and not {(1 -2/3)*x = 0}))");
    assertThat(Identity.of(List.of(Region.INTERIOR, 7, true, Weight.linear(a).pow(2))))
        .isEqualTo("[INTERIOR, 7, true, 1/9 (3 -2)^2]");
  }

  @Test
  void nothingFallsBackOnItsOwnText() {
    assertThatThrownBy(() -> Identity.of(Optional.empty()))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
