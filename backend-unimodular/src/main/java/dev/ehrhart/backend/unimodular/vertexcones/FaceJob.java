package dev.ehrhart.backend.unimodular.vertexcones;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.internal.Digest;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Adds up the terms of all faces for one coefficient. Fractions do not add up in a tally, so each
 * unit writes its sum under a key of its own.
 */
abstract class FaceJob extends StridedJob {
  private static final long serialVersionUID = 1L;

  final Exponents exponents;

  /** The least C that makes the polynomials C·B_m(f)/m! integral, for all m up to the degree. */
  final BigInteger scale;

  /** The coefficient of f^ν in those polynomials, by ν and then by m. */
  final BigInteger[][] bernoulli;

  private final NormalFan fan;
  private final Moments.Support[] faces;

  FaceJob(NormalFan fan, Exponents exponents, Moments moments, int parts) {
    super(parts);
    this.fan = fan;
    this.exponents = exponents;
    faces = moments.faces().toArray(new Moments.Support[0]);
    int size = exponents.degree + 1;
    Rational[] logarithm = Todd.weightedLogarithm(exponents.degree / 2);
    List<Rational> entries = new ArrayList<>();
    for (int power = 0; power < size; power++) {
      for (int m = 0; m < size; m++) {
        entries.add(number(m - power, logarithm).divide(Rational.of(Rationals.factorial(power))));
      }
    }
    scale = Rationals.gcd(entries).denominator();
    bernoulli = new BigInteger[size][size];
    for (int i = 0; i < entries.size(); i++) {
      bernoulli[i / size][i % size] = entries.get(i).multiply(Rational.of(scale)).numerator();
    }
  }

  /** Returns B_m/m!, or 0 for a negative m. */
  private static Rational number(int m, Rational[] logarithm) {
    if (m == 0 || m == 1) {
      return m == 0 ? Rational.ONE : Rational.of(-1, 2);
    }
    return m < 0 || m % 2 == 1 ? Rational.ZERO : logarithm[m / 2].multiply(Rational.of(-2));
  }

  @Override
  public String phase() {
    return "faces";
  }

  @Override
  public String fingerprint() {
    StringBuilder moments = new StringBuilder();
    for (Moments.Support face : faces) {
      moments.append(Arrays.toString(face.facets())).append(face.moments());
    }
    return "faces 1 "
        + parts
        + " "
        + exponents.degree
        + " "
        + wanted()
        + fan
        + Digest.of(moments.toString());
  }

  /** Names what is worked out. */
  abstract String wanted();

  /** Hands over the cone and the moments of each face in a unit. */
  void visit(int unit, BiConsumer<TransversalCone, List<BigInteger>> sink) {
    for (int i = unit; i < faces.length; i += parts) {
      sink.accept(new TransversalCone(fan, faces[i].facets()), faces[i].moments());
    }
  }
}
