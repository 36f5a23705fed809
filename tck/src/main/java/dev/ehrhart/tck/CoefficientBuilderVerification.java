package dev.ehrhart.tck;

import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.spi.CoefficientBuilder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** The tests of a {@link CoefficientBuilder}. Supply {@link #create}. */
@SuppressWarnings("exports") // Only JUnit reads the annotations that name hidden classes.
public abstract class CoefficientBuilderVerification
    extends ProviderVerification<CoefficientBuilder> {
  // Its coefficient functions have 180,000 terms, each of thousands of digits.
  private static final int HOPELESS_DIMENSION = 600;
  // The least n whose factorial overflows a long.
  private static final int HIGH_DIMENSION = 21;
  // Counts that are all zero, that are 0 or ±1, and that are small.
  private static final List<Integer> SMALL_BITS = List.of(0, 1, 4);
  // Counts that just fit an int, that just fit a long, and that fit neither.
  private static final List<Integer> HUGE_BITS = List.of(31, 62, 200);
  // Enough calls for the threads to overlap.
  private static final int CONCURRENT_CALLS = 500;

  /** Makes the tests. */
  protected CoefficientBuilderVerification() {
    super(CoefficientBuilder.class);
  }

  /** Σ c_k(r)·t^k is the sum of binomials, for any integer counts and in both regions. */
  @Test
  @Order(Stage.FIRST_CALL)
  public void expandsTheBinomialSum() {
    Random random = new Random(seed());
    for (int dimension = 0; dimension <= 6; dimension++) {
      for (String period : List.of("1", "6", "2/3")) {
        for (int bits : SMALL_BITS) {
          requireExpansion(counts(random, dimension, bits), Rational.parse(period));
        }
      }
    }
  }

  /** It stays exact when the counts, their products or n! overflow a long. */
  @Test
  @Order(Stage.RARE_CALLS)
  public void expandsHugeNumbers() {
    Random random = new Random(seed());
    for (int bits : HUGE_BITS) {
      requireExpansion(counts(random, 4, bits), Rational.of(7, 5));
    }
    requireExpansion(counts(random, HIGH_DIMENSION, 4), Rational.ONE);
  }

  /** One prepared map serves many threads at once. */
  @Test
  @Order(Stage.CONDUCT)
  public void preparesAThreadSafeMap() {
    Random random = new Random(seed());
    Function<List<BigInteger>, List<Polynomial>> map =
        provider().prepare(5, Rational.of(3, 2), Region.CLOSED);
    Threads.requireSameAsAlone(
        Stream.generate(() -> counts(random, 5, 20))
            .limit(CONCURRENT_CALLS)
            .<Supplier<?>>map(counts -> () -> map.apply(counts))
            .toList());
  }

  @Override
  final List<Setup> routes(Points points) {
    String name = provider().name();
    return List.of(
        new Setup(
            name, Library.PIPELINE.withProvider(provider()).withCoefficientBuilder(name), true));
  }

  @Override
  final Map<String, Runnable> longWork() {
    CoefficientBuilder builder = provider();
    return Map.of(
        "prepare(dimension, period, region).apply(counts) in dimension " + HOPELESS_DIMENSION,
        () -> {
          List<BigInteger> ones = Collections.nCopies(HOPELESS_DIMENSION + 1, BigInteger.ONE);
          List<Polynomial> unused =
              builder.prepare(HOPELESS_DIMENSION, Rational.of(3, 2), Region.CLOSED).apply(ones);
        });
  }

  /** Two polynomials in r and t are equal if they agree on a grid that exceeds their degrees. */
  private void requireExpansion(List<BigInteger> counts, Rational period) {
    int n = counts.size() - 1;
    for (Region region : Region.values()) {
      Call call =
          new Call(
              "prepare(dimension, period, region).apply(counts)",
              () ->
                  List.of(
                      "prepared: dimension " + n + ", period " + period + ", region " + region,
                      "counts:   " + counts));
      List<Polynomial> found = call.make(() -> provider().prepare(n, period, region).apply(counts));
      if (found.size() != n + 1) {
        throw call.wrong(
            found, "There must be " + (n + 1) + " polynomials, one for each power of t.");
      }
      int degree = found.stream().mapToInt(Polynomial::degree).reduce(n, Math::max);
      for (int i = 0; i <= degree; i++) {
        Rational r = Rational.of(i);
        Polynomial inT = Polynomial.of(found.stream().map(c -> c.at(r)).toList());
        for (int q = 0; q <= n; q++) {
          Rational t = r.add(period.multiply(Rational.of(q)));
          Rational right = binomialSum(counts, region == Region.CLOSED ? q : q - 1);
          if (!inT.at(t).equals(right)) {
            throw call.wrong(
                found,
                "At r = "
                    + r
                    + " and t = "
                    + t
                    + " the sum of c_k(r)*t^k is "
                    + inT.at(t)
                    + ", but should be "
                    + right
                    + ".");
          }
        }
      }
    }
  }

  /** Returns Σ_j h_j·C(q + n − j, n). */
  private static Rational binomialSum(List<BigInteger> counts, long q) {
    int n = counts.size() - 1;
    Rational sum = Rational.ZERO;
    for (int j = 0; j <= n; j++) {
      Rational term = Rational.of(counts.get(j));
      for (int i = 1; i <= n; i++) {
        term = term.multiply(Rational.of(q - j + i, i));
      }
      sum = sum.add(term);
    }
    return sum;
  }

  private static List<BigInteger> counts(Random random, int dimension, int bits) {
    List<BigInteger> counts = new ArrayList<>();
    while (counts.size() <= dimension) {
      BigInteger size = new BigInteger(bits, random);
      counts.add(random.nextInt(4) == 0 ? size.negate() : size);
    }
    return List.copyOf(counts);
  }
}
