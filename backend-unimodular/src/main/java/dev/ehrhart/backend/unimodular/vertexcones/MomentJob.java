package dev.ehrhart.backend.unimodular.vertexcones;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Rational;
import dev.ehrhart.backend.unimodular.costs.CostModel;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One of two passes over the cones of a {@link TriangulatedFan}. The first finds a common
 * denominator, so that the second adds integers and takes no greatest common divisor of long ones.
 */
final class MomentJob extends StridedJob {
  private static final long serialVersionUID = 1L;

  private final TriangulatedFan fan;
  private final Exponents exponents;
  private final IntVector direction;
  // Unknown in the first pass.
  private final @Nullable BigInteger denominator;

  private MomentJob(
      TriangulatedFan fan,
      Exponents exponents,
      IntVector direction,
      @Nullable BigInteger denominator,
      int parts) {
    super(parts);
    this.fan = fan;
    this.exponents = exponents;
    this.direction = direction;
    this.denominator = denominator;
  }

  /** Runs both passes, unless the direction is not generic. */
  static Optional<Moments> moments(
      TriangulatedFan fan, Exponents exponents, IntVector direction, int parts, Runner runner) {
    Tally first = runner.run(new MomentJob(fan, exponents, direction, null, parts));
    if (!ConeKey.DEGENERATE.in(first).isEmpty()) {
      return Optional.empty();
    }
    BigInteger common = BigInteger.ONE;
    for (String key : first.keys()) {
      common = multiple(common, first.get(key).get(0));
    }
    Tally sums = runner.run(new MomentJob(fan, exponents, direction, common, parts));
    // For a simple polytope the moments do not depend on the direction, so most of it cancels.
    BigInteger content = common;
    for (String key : sums.keys()) {
      for (BigInteger sum : sums.get(key)) {
        CostModel.spend(FaceCosts.moment(content.bitLength()));
        content = content.gcd(sum.mod(content));
      }
    }
    List<Moments.Support> faces = new ArrayList<>();
    for (String key : sums.keys()) {
      List<BigInteger> moments = new ArrayList<>();
      for (BigInteger sum : sums.get(key)) {
        moments.add(sum.divide(content));
      }
      faces.add(
          new Moments.Support(
              Stream.of(key.split(" ", -1)).skip(1).mapToInt(Integer::parseInt).toArray(),
              moments));
    }
    BigInteger factorial = Rationals.factorial(fan.dimension - exponents.degree);
    return Optional.of(
        new Moments(
            Rational.of(BigInteger.ONE, common.divide(content).multiply(factorial)), faces));
  }

  @Override
  public String phase() {
    return denominator == null ? "denominators of the normal cones" : "moments of the normal cones";
  }

  @Override
  public String fingerprint() {
    return phase() + " 1 " + parts + " " + exponents.degree + direction + fan;
  }

  @Override
  public Tally run(Integer unit) {
    Tally tally = Tally.empty();
    BigInteger[] common = {BigInteger.ONE};
    for (int vertex = unit; vertex < fan.vertexCount(); vertex += parts) {
      fan.visit(
          vertex,
          direction,
          fan.dimension - exponents.degree,
          cone -> {
            Rational weight = cone.weight();
            if (weight == null) {
              tally.add(ConeKey.DEGENERATE.encode(), 1);
            } else if (denominator == null) {
              common[0] = multiple(common[0], weight.denominator());
            } else {
              Moments.spread(
                  exponents,
                  cone.facets(),
                  cone.gammas(),
                  weight.numerator().multiply(denominator.divide(weight.denominator())),
                  support -> tally.add(key(support.facets()), support.moments()));
            }
          });
    }
    return denominator == null
        ? tally.add(ConeKey.terms(unit).encode(), List.of(common[0]))
        : tally;
  }

  private static BigInteger multiple(BigInteger common, BigInteger next) {
    CostModel.spend(FaceCosts.product(common.bitLength(), next.bitLength()));
    return common.multiply(next.divide(next.gcd(common.mod(next))));
  }

  /** Writes the facets 2 and 5 as "facets 2 5". */
  private static String key(int[] facets) {
    StringBuilder key = new StringBuilder("facets");
    for (int facet : facets) {
      key.append(' ').append(facet);
    }
    return key.toString();
  }
}
