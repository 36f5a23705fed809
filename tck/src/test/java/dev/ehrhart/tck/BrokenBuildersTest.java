package dev.ehrhart.tck;

import static dev.ehrhart.tck.Kit.failure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.spi.CoefficientBuilder;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The kit rejects coefficient builders that are almost right. */
class BrokenBuildersTest {
  @Test
  void rejectsABuilderThatIgnoresTheRegion() {
    var kit = Kit.of(new Broken(region -> Region.CLOSED, count -> count));
    assertThat(failure(kit::expandsTheBinomialSum))
        .startsWith("prepare(")
        .contains("region INTERIOR");
    assertThat(failure(kit::coefficientsObeyReciprocity)).contains("of the interior");
  }

  @Test
  void rejectsAWrappedLong() {
    var kit = Kit.of(new Broken(region -> region, count -> BigInteger.valueOf(count.longValue())));
    kit.expandsTheBinomialSum();
    assertThat(failure(kit::expandsHugeNumbers)).contains("but should be");
  }

  @Test
  void rejectsABuilderThatAssumesNonnegativeCounts() {
    var kit = Kit.of(new Broken(region -> region, BigInteger::abs));
    assertThat(failure(kit::expandsTheBinomialSum)).contains("but should be");
  }

  private record Broken(UnaryOperator<Region> misread, UnaryOperator<BigInteger> damage)
      implements CoefficientBuilder {
    @Override
    public String name() {
      return "broken";
    }

    @Override
    public Function<List<BigInteger>, List<Polynomial>> prepare(
        int dimension, Rational period, Region region) {
      var right =
          Kit.shipped(CoefficientBuilder.class).prepare(dimension, period, misread.apply(region));
      return counts -> right.apply(counts.stream().map(damage).toList());
    }
  }
}
