package dev.ehrhart.formats.internal.palp;

import dev.ehrhart.algebra.lattices.Lattice;
import dev.ehrhart.algebra.lattices.Lll;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.RationalMatrix;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.formats.internal.text.Chart;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Rows;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The polytope of a weight system: the hull of the integer x ≥ −1 with w·x = 0 for all weights w.
 * The x + 1 are the exponents of the monomials that have the given degrees. The inequalities alone
 * may cut out a larger, rational polytope, so the monomials are listed, as PALP lists them.
 */
final class NewtonPolytope {
  private final WeightSystem system;
  private final int length;
  private final int[] order;
  private final int[] lastLevel;
  private final List<Point> basis;
  private final List<long[]> shortVectors = new ArrayList<>();
  private final List<Point> corners = new ArrayList<>();
  private final long[] x;
  private final long[] degreesLeft;
  private long steps;
  private long monomials;

  NewtonPolytope(WeightSystem system) {
    this.system = system;
    List<long[]> weights = system.weights();
    length = weights.get(0).length;
    x = new long[length];
    degreesLeft = weights.stream().mapToLong(w -> Arrays.stream(w).sum()).toArray();
    // Small weights come last, where they can make up any remainder.
    order =
        IntStream.range(0, length)
            .boxed()
            .sorted(Comparator.comparingLong(this::largestExponent))
            .mapToInt(Integer::intValue)
            .toArray();
    lastLevel = new int[weights.size()];
    for (int level = 0; level < length; level++) {
      for (int k = 0; k < lastLevel.length; k++) {
        lastLevel[k] = weights.get(k)[order[level]] > 0 ? level : lastLevel[k];
      }
    }
    basis = latticeBasis();
    for (int i = 0; i < basis.size(); i++) {
      addShortVector(basis.get(i));
      for (int j = 0; j < i; j++) {
        addShortVector(basis.get(i).add(basis.get(j)));
        addShortVector(basis.get(i).subtract(basis.get(j)));
      }
    }
    search(0);
  }

  long latticePoints() {
    return monomials;
  }

  /** Returns the way from the coordinates of {@link #points} back to x. */
  Chart chart() {
    return new Chart(basis, length);
  }

  /** Returns points with this hull, in coordinates of a basis of the lattice. */
  Points points() {
    if (basis.isEmpty()) {
      return Points.of(List.of(Point.of(new long[0])));
    }
    RationalMatrix coordinates = RationalMatrix.ofRows(basis, length).transpose().leftInverse();
    return Points.of(corners.stream().map(coordinates::times).toList());
  }

  /** Solves w·x = 0, and phases·x + order·k = 0 with one more integer k for each quotient. */
  private List<Point> latticeBasis() {
    int unknowns = length + system.quotients().size();
    List<Point> equations = new ArrayList<>();
    for (long[] weights : system.weights()) {
      equations.add(Point.of(Arrays.copyOf(weights, unknowns)));
    }
    int column = length;
    for (long[] quotient : system.quotients()) {
      long[] equation = Arrays.copyOfRange(quotient, 1, unknowns + 1);
      equation[column++] = quotient[0];
      equations.add(Point.of(equation));
    }
    List<IntVector> solutions = new ArrayList<>();
    for (IntVector solution : Lattice.kernel(Rows.directions(equations), unknowns).basis()) {
      solutions.add(IntVector.generate(length, solution::get));
    }
    return Rows.points(Lll.reduce(solutions));
  }

  private void addShortVector(Point vector) {
    long[] entries = new long[length];
    for (int i = 0; i < length; i++) {
      BigInteger entry = vector.get(i).numerator();
      if (entry.bitLength() >= Integer.SIZE) {
        return;
      }
      entries[i] = entry.longValueExact();
    }
    shortVectors.add(entries);
  }

  private long largestExponent(int variable) {
    long largest = Long.MAX_VALUE;
    for (int k = 0; k < degreesLeft.length; k++) {
      long weight = system.weights().get(k)[variable];
      largest = weight > 0 ? Math.min(largest, degreesLeft[k] / weight) : largest;
    }
    return largest;
  }

  private void search(int level) {
    if (level == length) {
      visitMonomial();
      return;
    }
    int variable = order[level];
    long largest = largestExponent(variable);
    // The last variable of a system must use up its degree.
    long least = 0;
    for (int k = 0; k < lastLevel.length; k++) {
      if (lastLevel[k] == level) {
        least = Math.max(least, -Math.floorDiv(-degreesLeft[k], system.weights().get(k)[variable]));
      }
    }
    for (long exponent = least; exponent <= largest; exponent++) {
      step();
      x[variable] = exponent - 1;
      spend(variable, exponent);
      search(level + 1);
      spend(variable, -exponent);
    }
  }

  private void spend(int variable, long exponent) {
    for (int k = 0; k < degreesLeft.length; k++) {
      degreesLeft[k] -= exponent * system.weights().get(k)[variable];
    }
  }

  private void visitMonomial() {
    for (long[] quotient : system.quotients()) {
      long phase = 0;
      for (int i = 0; i < length; i++) {
        phase = (phase + quotient[i + 1] * x[i]) % quotient[0];
      }
      if (phase != 0) {
        return;
      }
    }
    monomials++;
    for (long[] vector : shortVectors) {
      step();
      if (isMidpoint(vector)) {
        return;
      }
    }
    corners.add(Point.of(x));
    InputLimits.checkEntries((long) corners.size() * length);
  }

  /** If x + v and x − v are both in the polytope, x is no vertex. */
  private boolean isMidpoint(long[] vector) {
    for (int i = 0; i < length; i++) {
      if (x[i] - Math.abs(vector[i]) < -1) {
        return false;
      }
    }
    return true;
  }

  private void step() {
    CancelledException.throwIfInterrupted();
    if (++steps > InputLimits.SEARCH_STEPS) {
      throw InputLimits.exceeded(
          system.line().number(),
          "listing the monomials of these weights exceeds the limit of "
              + InputLimits.SEARCH_STEPS
              + " steps");
    }
  }
}
