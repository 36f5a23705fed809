package dev.ehrhart.backend.unimodular.parallelepipeds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.backend.unimodular.barvinok.BarvinokCone;
import dev.ehrhart.backend.unimodular.barvinok.Boxes;
import dev.ehrhart.spi.Tally;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class HeightConeTest {
  private static final int TOP = 12;

  @Property(seed = "1", tries = 12)
  void theSeriesCountsThePointsAtEachHeight(@ForAll long seed) {
    Random random = new Random(seed);
    List<IntVector> rays = raysThatSplit(random);
    Histograms sum = new Histograms();
    int parts = 1 + random.nextInt(4);
    for (int part = 0; part < parts; part++) {
      cone(rays).add(sum, part, parts);
    }
    long[] series = new long[TOP + 1];
    Tally tally = sum.toTally();
    for (String text : tally.keys()) {
      HistogramKey key = HistogramKey.decode(text);
      List<BigInteger> terms = Histograms.expand(tally.get(text), key.weights, TOP + 1);
      long sign = key.event.equals(Event.ADDED) ? 1 : -1;
      Arrays.setAll(series, h -> series[h] + sign * terms.get(h).longValueExact());
    }

    long[] plain = new long[TOP + 1];
    Tableau facets = Tableau.inverse(rays);
    for (IntVector point : Boxes.points(2, TOP)) {
      for (int height = 0; height <= TOP; height++) {
        plain[height] +=
            Boxes.indicator(facets, i -> false, point.append(BigInteger.valueOf(height)));
      }
    }
    assertThat(series).isEqualTo(plain);
  }

  @Property(seed = "2", tries = 50)
  void theChildrenHaveFewerPointsTogether(@ForAll long seed) {
    HeightCone cone = cone(raysThatSplit(new Random(seed)));
    assertThat(cone.children().stream().mapToDouble(HeightCone::size).sum())
        .isLessThan(0.95 * cone.size());
  }

  /** Draws a triangle in the square [−1, 1]², with large denominators. */
  private static List<IntVector> raysThatSplit(Random random) {
    for (int tries = 0; tries < 100; tries++) {
      List<IntVector> rays =
          Boxes.basis(random, 3, 300).stream()
              .map(ray -> IntVector.of(ray.word(0), ray.word(1), 300 + Math.abs(ray.word(2))))
              .map(IntVector::primitive)
              .toList();
      if (Tableau.independent(rays).length == 3 && !cone(rays).children().isEmpty()) {
        return rays;
      }
    }
    throw new AssertionError("no cone was split");
  }

  private static HeightCone cone(List<IntVector> rays) {
    return new HeightCone(
        new BarvinokCone(1, Tableau.inverse(rays), rays),
        IntVector.column(rays.toArray(new IntVector[0]), 2));
  }
}
