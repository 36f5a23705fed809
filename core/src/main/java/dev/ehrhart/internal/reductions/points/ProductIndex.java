package dev.ehrhart.internal.reductions.points;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.spi.PointIndex;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers the points of a product: each digit of a number in mixed radix picks from one factor. */
public final class ProductIndex implements PointIndex {
  private final RationalPolytope product;
  private final List<PointIndex> parts;
  private final List<BigInteger> sizes = new ArrayList<>();
  private final BigInteger size;

  /** Takes one index for each of the product's distinct factors. */
  public ProductIndex(RationalPolytope product, List<PointIndex> parts) {
    this.product = product;
    this.parts = parts;
    BigInteger all = BigInteger.ONE;
    for (int i = 0; i < parts.size(); i++) {
      sizes.add(parts.get(i).size());
      all = all.multiply(sizes.get(i).pow(product.factors().get(i).places().size()));
    }
    size = all;
  }

  @Override
  public BigInteger size() {
    return size;
  }

  @Override
  public Point get(BigInteger number) {
    Rational[] coordinates = new Rational[product.ambientDimension()];
    BigInteger rest = number;
    for (int i = 0; i < parts.size(); i++) {
      for (List<Integer> place : product.factors().get(i).places()) {
        CancelledException.throwIfInterrupted();
        BigInteger[] split = rest.divideAndRemainder(sizes.get(i));
        rest = split[0];
        Point part = parts.get(i).get(split[1]);
        for (int k = 0; k < place.size(); k++) {
          coordinates[place.get(k)] = part.get(k);
        }
      }
    }
    return Point.of(Arrays.asList(coordinates));
  }
}
