package dev.ehrhart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Threshold;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What stays possible, and what is refused, when a period has far too many pieces. */
class LargeJobsTest {
  private static final Point SIDES =
      Point.parse("1000000007/1000000009 998244353/1000000021 2147483647/1000000033");
  private final EhrhartFunction box = Ehrhart.create().of(Shapes.box(SIDES));

  @Test
  void theTableIsRefusedButAValueNeedsNone() {
    assertThatThrownBy(box::pieces)
        .isInstanceOfSatisfying(
            LimitExceededException.class,
            e -> assertThat(e.limit()).isEqualTo(LimitExceededException.Limit.PIECES));
    assertThatThrownBy(box::series).isInstanceOf(LimitExceededException.class);
    Rational t = Rational.parse("1e100");
    assertThat(box.at(t)).isEqualTo(count(t));
    assertThat(box.formula().at(t)).isEqualTo(Rational.of(count(t)));
  }

  @Test
  void aWindowNeedsNoTable() {
    Rational from = Rational.parse("1e15");
    List<Piece> pieces = box.pieces(Interval.closed(from, from.add(Rational.of(3))));
    assertThat(pieces).hasSizeBetween(12, 15);
    for (Piece piece : pieces) {
      assertThat(piece.coefficients().get(0).coefficient(0))
          .isEqualTo(Rational.of(count(piece.interval().from())));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "1000", "1000000000000000000000000000000"})
  void aMonotoneFunctionIsSearchedWithoutATable(BigInteger points) {
    Rational tiny = Rational.parse("1e-40");
    Threshold closed = box.first(points).orElseThrow();
    assertThat(closed.isAttained()).isTrue();
    assertThat(count(closed.value())).isGreaterThanOrEqualTo(points);
    assertThat(count(closed.value().subtract(tiny))).isLessThan(points);
    Threshold open = box.interior().first(points).orElseThrow();
    assertThat(open.isAttained()).isFalse();
    assertThat(box.interior().at(open.value())).isLessThan(points);
    assertThat(box.interior().at(open.value().add(tiny))).isGreaterThanOrEqualTo(points);
  }

  @Test
  void aFunctionThatIsNotMonotoneIsRefusedByName() {
    assertThatThrownBy(
            () ->
                Ehrhart.create().of(Points.parse("1000000007/1000000009; 3")).first(BigInteger.TEN))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("not monotone");
  }

  @Test
  void aHopelessSearchBoxIsRefusedWithItsEstimate() {
    EhrhartFunction huge =
        Ehrhart.create()
            .withBackend("bruteforce")
            .of(Points.parse("0 0 0; 100000 0 0; 0 100001 0; 0 0 100003"));
    assertThatThrownBy(() -> huge.at(1))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("bruteforce")
        .hasMessageContaining("estimated");
  }

  private static BigInteger count(Rational t) {
    return Shapes.boxCount(SIDES, t);
  }

  @Test
  void aPlanThatWouldFillTheMemoryLosesToALeanOne() {
    EhrhartFunction thin = Ehrhart.create().of(Points.parse("0 0; 1/40000003 0; 0 1/40000009"));
    // The table is too long, so this names the method for a count.
    assertThat(thin.method()).contains("vertex-cones");
    assertThat(thin.at(5)).isEqualTo(1);
  }

  @Test
  void aFewVerticesShowThatASeriesOrATableIsTooLongWithoutTheHull() {
    Random random = new Random(1);
    List<Constraint> rows = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      rows.add(Constraint.atLeast(Shapes.unit(30, i, Rational.ONE), Rational.ZERO));
      rows.add(Constraint.atMost(Point.of(random.longs(30, 1, 10).toArray()), Rational.of(25)));
    }
    EhrhartFunction dense = Ehrhart.create().of(Constraints.of(30, rows));
    assertThatThrownBy(dense::series).hasMessageContaining("for one vertex alone");
    assertThatThrownBy(dense::pieces).hasMessageContaining("a part of one period");
  }

  @Test
  void aSimplexOfHundredsOfVerticesIsCountedWithoutAChangeOfCoordinates() {
    int n = 400;
    Points simplex =
        Points.of(IntStream.range(0, n).mapToObj(i -> Shapes.unit(n, i, Rational.of(2))).toList());
    EhrhartFunction function = Ehrhart.create().of(simplex);
    assertThat(function.at(Rational.of(3, 2)))
        .isEqualTo(BigInteger.valueOf((n + 2L) * (n + 1) * n / 6));
    assertThat(function.interior().at(Rational.of(n + 1, 2))).isEqualTo(n);
  }
}
