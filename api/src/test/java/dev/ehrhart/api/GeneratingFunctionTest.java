package dev.ehrhart.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class GeneratingFunctionTest {
  @Test
  void aGeometricSeriesHasItsValue() {
    GeneratingFunction sum =
        GeneratingFunction.of(2, List.of(term(1, "-1 1", "1 0"), term(-1, "3 1", "1 0")));
    // y·(1/x + 1 + x + x²)
    assertThat(sum.at(Point.parse("2/3 -18"))).isEqualTo(Rational.of(-(27 + 18 + 12 + 8)));
    assertThat(GeneratingFunction.of(1, List.of()).at(Point.of(5))).isEqualTo(Rational.ZERO);
  }

  @Test
  void hugePowersAreExactOrRefused() {
    GeneratingFunction sum =
        GeneratingFunction.of(2, List.of(term(1, "-100000000000000000001 0", "0 1")));
    assertThat(sum.at(Point.of(-1, 0))).isEqualTo(Rational.of(-1));
    assertThatThrownBy(() -> sum.at(Point.of(2, 0)))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("limit of 1048576");
    for (Point pole : List.of(Point.of(1, 1), Point.of(0, 2))) {
      assertThatThrownBy(() -> sum.at(pole))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("pole");
    }
  }

  @Test
  void malformedTermsAreRefused() {
    assertThatThrownBy(() -> term(2, "0", "1")).hasMessageContaining("sign");
    assertThatThrownBy(() -> term(1, "1/2", "1")).hasMessageContaining("not integers");
    assertThatThrownBy(() -> term(1, "1", "0")).hasMessageContaining("z^0");
    assertThatThrownBy(() -> GeneratingFunction.of(2, List.of(term(1, "0", "1"))))
        .hasMessageContaining("2 coordinates");
  }

  private static GeneratingFunction.Term term(int sign, String v, String u) {
    return GeneratingFunction.Term.of(sign, List.of(Point.parse(v)), List.of(Point.parse(u)));
  }
}
