package dev.ehrhart.backend.unimodular.vertexcones.counts;

import dev.ehrhart.backend.unimodular.cosets.Cosets;
import dev.ehrhart.backend.unimodular.costs.CostModel;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Balance;
import dev.ehrhart.backend.unimodular.vertexcones.cones.ConeCharacters;
import dev.ehrhart.backend.unimodular.vertexcones.cones.SignedCone;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Splitter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A balance in which a dual cone is also a leaf if its {@link TracedLeaves traces} cost less than
 * its children. In dimension n, those have about n/2e · D^(1 − 1/n) characters in all, so that a
 * split gains nothing below D = (n/2e)^n.
 */
final class TraceBalance extends Balance {
  // The series of an orbit takes at most this many words, which is 16 MB.
  private static final int MAX_WORDS = 1 << 21;
  // A group that is this many times as large as its longest cycle has too many orbits to list.
  private static final int MAX_CYCLES = 64;

  private final Balance plain;
  private final int degree;
  private final long mostCharacters;
  private final Splitter plainSplitter;

  /** Takes the degree of the weight, and the least prime, which must not divide a determinant. */
  TraceBalance(Balance plain, int degree, long leastPrime) {
    super(plain.n, plain.phases, plain.primes);
    this.plain = plain;
    this.degree = degree;
    mostCharacters = Math.min(MAX_WORDS, leastPrime - 1);
    plainSplitter = plain.splitter();
  }

  @Override
  public double leaf(SignedCone leaf) {
    return isTraced(leaf) ? cone() + traces(leaf) : plain.leaf(leaf);
  }

  @Override
  public boolean isTraced(SignedCone leaf) {
    return !plainSplitter.isLeaf(leaf);
  }

  /** Returns a splitter for one thread. */
  @Override
  public Splitter splitter() {
    return new Splitter(plainSplitter) {
      // A walk asks twice about each cone.
      private @Nullable SignedCone latest;
      private List<SignedCone> children = List.of();

      @Override
      public boolean isLeaf(SignedCone cone) {
        return cone.dual ? children(cone).isEmpty() : plainSplitter.isLeaf(cone);
      }

      @Override
      public List<SignedCone> children(SignedCone cone) {
        if (cone != latest) {
          children = childrenIfCheaper(cone);
          latest = cone;
        }
        return children;
      }
    };
  }

  private List<SignedCone> childrenIfCheaper(SignedCone cone) {
    double whole = cone.dual && isTraced(cone) ? traces(cone) : Double.POSITIVE_INFINITY;
    if (whole <= split()) {
      return List.of();
    }
    List<SignedCone> children = plainSplitter.children(cone);
    if (Double.isInfinite(whole)) {
      return children;
    }
    double parts = split();
    for (SignedCone child : children) {
      double size = child.determinant().doubleValue();
      parts +=
          plainSplitter.isLeaf(child)
              ? plain.leaf(child)
              : cone()
                  + size * (child.dual ? whole / cone.determinant().doubleValue() : plain.point());
    }
    return whole <= parts ? List.of() : children;
  }

  /** Returns the seconds for the characters of a dual cone, or infinity if they are too many. */
  private double traces(SignedCone cone) {
    long size = cone.determinant().word();
    if (!cone.determinant().isSmall()
        || size > mostCharacters
        || size > MAX_CYCLES * ConeCharacters.order(cone)) {
      return Double.POSITIVE_INFINITY;
    }
    double seconds = 0;
    for (GaloisOrbit orbit : GaloisOrbit.of(Cosets.of(cone.inverse(), 0))) {
      int terms = orbit.poles() + degree + 1;
      if (terms > CyclicSeries.MAX_TERMS || (long) terms * orbit.order() > MAX_WORDS) {
        return Double.POSITIVE_INFINITY;
      }
      seconds += CostModel.galoisOrbit(n, orbit.order(), orbit.poles(), terms, phases, primes);
    }
    return seconds;
  }
}
