package dev.ehrhart.algebra.cones;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.vectors.IntVector;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ExposedPointsTest {
  @Test
  void itAgreesWithLinearProgramsWheneverItProves() {
    Random random = new Random(1);
    int proofs = 0;
    for (int round = 0; round < 300; round++) {
      int dimension = 1 + random.nextInt(6);
      Set<IntVector> distinct = new LinkedHashSet<>();
      for (int k = 2 + random.nextInt(12); k > 0; k--) {
        distinct.add(IntVector.of(random.longs(dimension, 5, 8).toArray()).append(BigInteger.ONE));
      }
      List<IntVector> points = List.copyOf(distinct);
      if (ExposedPoints.provesAll(points)) {
        proofs++;
        assertThat(ExtremeRays.among(points)).isEqualTo(points);
      }
    }
    assertThat(proofs).isBetween(100, 250);
  }

  @Test
  void pointsOfDifferentHeightsAreLeftAlone() {
    // As vectors they are the corners of a triangle, but 1/2 lies between 0 and 1.
    assertThat(
            ExposedPoints.provesAll(
                List.of(IntVector.of(0, 1), IntVector.of(1, 2), IntVector.of(1, 1))))
        .isFalse();
  }
}
