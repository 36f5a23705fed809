package dev.ehrhart.api;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An interval of remainders r on which every coefficient function c_k is one polynomial in r.
 *
 * <p>For P, r = d·{t/d} lies in [0, d). For P°, r = d·⟨t/d⟩ lies in (−d, 0]. On a piece, a single
 * point included, L(t) = Σ c_k(r)·t^k = f(t − r) for one polynomial f.
 */
public final class Piece {
  private final Interval interval;
  private final List<Polynomial> coefficients;

  private Piece(Interval interval, List<Polynomial> coefficients) {
    this.interval = interval;
    this.coefficients = coefficients;
  }

  /** Returns the piece with the coefficient functions c_0, …, c_n. */
  public static Piece of(Interval interval, List<Polynomial> coefficients) {
    return new Piece(interval, List.copyOf(coefficients));
  }

  /** Returns the remainders that the piece covers. */
  public Interval interval() {
    return interval;
  }

  /** Returns c_0, …, c_n as polynomials in r. */
  public List<Polynomial> coefficients() {
    return coefficients;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Piece that
        && interval.equals(that.interval)
        && coefficients.equals(that.coefficients);
  }

  @Override
  public int hashCode() {
    return Objects.hash(interval, coefficients);
  }

  @Override
  public String toString() {
    return interval + ": " + coefficients;
  }
}
