package dev.ehrhart.api;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The real Ehrhart quasi-polynomial L(t) of a polytope P, or of its relative interior.
 *
 * <p>Each method computes only what it needs, and tables are kept once they are known. Any method
 * may throw {@link LimitExceededException} before it starts a job that is too large, and {@link
 * CancelledException} when its thread is interrupted. Instances are safe to share between threads.
 * Do not implement this interface: it may gain methods.
 */
public interface EhrhartFunction {
  /** Returns P. */
  Polytope polytope();

  /** Tells whether this is the function of P or of P°. */
  Region region();

  /** Returns the function of P°. */
  EhrhartFunction interior();

  /** Returns L(t). For t &lt; 0, and for P° at t = 0, that is a value but not a count. */
  BigInteger at(Rational t);

  /** Returns L(t). */
  BigInteger at(long t);

  /**
   * Returns L(t) for an exact expression. It may use decimals, {@code + - * / ^}, parentheses,
   * {@code sqrt}, {@code root(x, n)}, {@code log}, {@code exp}, {@code pi} and {@code e}.
   *
   * @throws InvalidInputException if the expression is malformed or not a real number
   * @throws LimitExceededException if it is too large, or cannot be told from a breakpoint
   */
  BigInteger at(String t);

  /** Returns L at each t, for far less than separate calls cost. */
  List<BigInteger> at(List<Rational> dilations);

  /** Returns L at each exact expression, for far less than separate calls cost. */
  List<BigInteger> atEach(List<String> dilations);

  /** Returns the maximal pieces in ascending order. They partition [0, d), or (−d, 0] for P°. */
  List<Piece> pieces();

  /**
   * Returns the pieces that the t of a window fall in, cut to the remainders of those t, in
   * ascending order. The cost follows the window, however long the period is.
   */
  List<Piece> pieces(Interval window);

  /** Returns an upper bound on the number of pieces, from the facets alone. */
  BigInteger pieceBound();

  /** Returns c_k, for k ≥ 0. It is zero for k &gt; n. */
  CoefficientFunction coefficient(int k);

  /**
   * Returns c_k on just the remainders of the t of a window, however long the period is.
   * Neighbouring intervals may have the same polynomial.
   */
  default CoefficientFunction coefficient(int k, Interval window) {
    throw new UnsupportedOperationException("this function has no windows of a coefficient");
  }

  /**
   * Returns H(ℓ) = Σ_i (−1)^i C(n+1, i)·L(ℓ − id), with counts read as 0 where they do not apply.
   * For a simplex this is the paper's #D(σ,ℓ), or #D̄(σ,ℓ) for the interior.
   */
  StepFunction levels();

  /**
   * Hands over each half-open simplex of a triangulation with the points b that it adds to {@link
   * #levels}, in lexicographic order.
   */
  void forEachDeterminedSet(BiConsumer<Simplex, List<DeterminedPoint>> action);

  /** Returns the quasi-polynomial for integer t, with its least period. */
  QuasiPolynomial integer();

  /** Returns Σ L(t)·z^t over the integers t ≥ 0, or over t ≥ 1 for P°. */
  Series series();

  /**
   * Returns Σ L(k·step)·z^k in the same way. For the {@link Polytope#codenominator} r, the steps
   * 1/r and 1/(2r) give the rational and the refined series of Beck, Elia and Rehberg.
   *
   * @throws InvalidInputException unless the step is positive
   */
  default Series series(Rational step) {
    throw new UnsupportedOperationException("this function has no series with a step");
  }

  /**
   * Returns that series over (1 − z^m)^(n+1), for the least m that makes m·step·P a lattice
   * polytope. Its numerator is the h*-polynomial of step·P.
   */
  default Series hStar(Rational step) {
    throw new UnsupportedOperationException("this function has no series with a step");
  }

  /**
   * Returns the volume of P, where a fundamental cell of the lattice parallel to P has volume 1.
   */
  Rational volume();

  /** Returns a closed form, whose size does not depend on the number of pieces. */
  StepPolynomial formula();

  /**
   * Returns the {@link #formula} as one expression in the parameter t, if it has a shorter one: a
   * polynomial in floors and ceilings, or a product of such.
   */
  default Optional<StepExpression> shortFormula() {
    return Optional.empty();
  }

  /** Returns where t &gt; 0 first gives at least so many points, or nothing if no t does. */
  Optional<Threshold> first(BigInteger points);

  /** Returns where t &gt; 0 first gives at least so many points, or nothing if no t does. */
  default Optional<Threshold> first(long points) {
    return first(BigInteger.valueOf(points));
  }

  /**
   * Returns the lattice points of tP, or of tP°, in lexicographic order. The stream is lazy and is
   * never refused for its length. Reading it throws {@link CancelledException} once the thread is
   * interrupted. At t = 0 the only point is the origin, unless P is empty.
   *
   * @param t an exact expression as for {@link #at(String)}, such as the text of a {@link Rational}
   * @throws InvalidInputException if t is negative
   */
  default Stream<Point> points(String t) {
    throw new UnsupportedOperationException("this function cannot list points");
  }

  /**
   * Returns a lazy stream of some of the {@link #points}, each drawn exactly uniformly and with
   * replacement. The same arguments give the same sample, with the same release and settings.
   *
   * @throws InvalidInputException if t or the count is negative, or there is no point to draw
   */
  default Stream<Point> sample(String t, long count, long seed) {
    throw new UnsupportedOperationException("this function cannot draw points");
  }

  /** Names, for people, the backend and method that would compute {@link #pieces()}. */
  String method();

  /**
   * Shows, for people, the whole plan behind {@link #method}: a tree with one step a line, in which
   * each step is followed by the indented steps that it relies on.
   */
  default List<String> plan() {
    return List.of(method());
  }
}
