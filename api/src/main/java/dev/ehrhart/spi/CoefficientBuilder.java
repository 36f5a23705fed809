package dev.ehrhart.spi;

import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/**
 * Turns the values of a step function H into coefficient functions, one piece at a time.
 *
 * <p>Let s be 0 for P and 1 for P°. On a piece the counts h_j = H(r + (j + s)·d), for j = 0, …, n,
 * are constant. Besides those of {@link Provider}, the rule is:
 *
 * <ul>
 *   <li><b>Expansion.</b> The result is the n + 1 polynomials c_k with Σ_k c_k(r)·t^k = Σ_j
 *       h_j·C((t − r)/d + n − j − s, n), identically in r and t, for any integers h_j.
 * </ul>
 */
public interface CoefficientBuilder extends Provider {
  /**
   * Returns the thread-safe map from h_0, …, h_n to c_0, …, c_n. It is applied to every piece, so
   * work that does not depend on the counts belongs here.
   */
  Function<List<BigInteger>, List<Polynomial>> prepare(
      int dimension, Rational period, Region region);
}
