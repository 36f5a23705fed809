package dev.ehrhart.internal.reductions.weights;

import dev.ehrhart.algebra.systems.SparseRow;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.weights.Moments;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The polytopes whose counts add up to a weighted sum.
 *
 * <p>An integer x ≥ 0 is a sum of c nonnegative integers in C(x + c − 1, c − 1) ways. So splitting
 * its column into c equal ones gives each point that weight, and x^a is a combination of those for
 * c ≤ a + 1. A variable of either sign is cut at 0, where its powers vanish, and a form that is no
 * coordinate first gets a variable of its own.
 *
 * <p>A lift is named by a vector with an entry for each form: ±c for c columns on that side of 0,
 * or 0 to leave it alone.
 */
final class Lifts {
  // Each lift is planned and counted on its own, and its rows are held until then.
  private static final int MAX_LIFTS = 5_000;

  private final Moments moments;
  private final List<Constraint> rows = new ArrayList<>();
  private final int variables;
  // For each form: its variable, and the sign that the rows state for it, or 0.
  private final int[] columns;
  private final int[] signs;
  private final List<SparseRow> sparse;

  Lifts(Constraints system, Moments moments) {
    this.moments = moments;
    List<IntVector> forms = moments.forms();
    columns = new int[forms.size()];
    int count = system.ambientDimension();
    for (int k = 0; k < columns.length; k++) {
      int[] support = forms.get(k).support();
      columns[k] = support.length == 1 ? support[0] : count++;
    }
    variables = count;
    for (Constraint row : system.constraints()) {
      rows.add(Coordinates.withNormal(row, padded(row.normal())));
    }
    for (int k = 0; k < columns.length; k++) {
      if (columns[k] >= system.ambientDimension()) {
        List<Rational> normal = padded(forms.get(k).toPoint());
        normal.set(columns[k], Rational.of(-1));
        rows.add(Constraint.equalTo(Point.of(normal), Rational.ZERO));
      }
    }
    sparse = SparseRow.of(Constraints.of(variables, rows));
    int[] stated = new int[variables];
    for (SparseRow row : sparse) {
      if (row.size() == 1 && !row.isEquation() && row.bound().signum() <= 0) {
        stated[row.column(0)] = -row.coefficients().signum(0);
      }
    }
    signs = forms.stream().mapToInt(form -> sign(form, stated)).toArray();
  }

  /** Returns the factor of each lift's count, none of which is 0. */
  Map<IntVector, Rational> factors() {
    Map<IntVector, Rational> sum = new TreeMap<>(IntVector::compare);
    for (int index = 0; index < moments.size(); index++) {
      if (moments.coefficient(index).signum() != 0) {
        Map<IntVector, Rational> product =
            Map.of(
                IntVector.of(new long[columns.length]),
                Rational.of(moments.coefficient(index), moments.denominator()));
        for (int form : moments.exponents(index).support()) {
          product = timesPower(product, form, (int) moments.exponents(index).word(form));
        }
        product.forEach((lift, factor) -> add(sum, lift, factor));
      }
    }
    sum.values().removeIf(factor -> factor.signum() == 0);
    return sum;
  }

  /** Returns the constraints of a lift. The copies of a column stand side by side. */
  Constraints system(IntVector lift) {
    int[] copies = new int[variables];
    for (int form : lift.support()) {
      copies[columns[form]] = (int) lift.word(form);
    }
    int length = Arrays.stream(copies).map(count -> Math.max(1, Math.abs(count))).sum();
    List<Constraint> split = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (!followsFromSigns(sparse.get(i), copies)) {
        List<Rational> normal = new ArrayList<>();
        for (int column = 0; column < variables; column++) {
          Rational entry = rows.get(i).normal().get(column);
          normal.addAll(
              Collections.nCopies(
                  Math.max(1, Math.abs(copies[column])),
                  copies[column] < 0 ? entry.negate() : entry));
        }
        split.add(Coordinates.withNormal(rows.get(i), normal));
      }
    }
    int first = 0;
    for (int count : copies) {
      for (int copy = 0; copy < Math.abs(count); copy++) {
        Budget.spend((long) Budget.STEPS_PER_POLL * length);
        split.add(Coordinates.nonnegative(length, first + copy));
      }
      first += Math.max(1, Math.abs(count));
    }
    return Constraints.of(length, split);
  }

  private static boolean followsFromSigns(SparseRow row, int[] copies) {
    return row.size() == 1
        && !row.isEquation()
        && row.bound().signum() >= 0
        && row.coefficients().signum(0) * copies[row.column(0)] < 0;
  }

  private Map<IntVector, Rational> timesPower(
      Map<IntVector, Rational> lifts, int form, int exponent) {
    BigInteger[] byCopies = power(exponent);
    Map<IntVector, Rational> product = new HashMap<>();
    for (Map.Entry<IntVector, Rational> lift : lifts.entrySet()) {
      for (int side : signs[form] == 0 ? new int[] {1, -1} : new int[] {signs[form]}) {
        Rational factor = lift.getValue().multiply(Rational.of(side).pow(exponent));
        for (int copies = 1; copies < byCopies.length; copies++) {
          long[] name = lift.getKey().toWords();
          name[form] = copies == 1 && signs[form] != 0 ? 0 : side * copies;
          add(product, IntVector.of(name), factor.multiply(Rational.of(byCopies[copies])));
        }
      }
    }
    return product;
  }

  /** Writes x^a in the B_c = C(x + c − 1, c − 1), by x·B_c = c·(B_(c+1) − B_c). */
  private static BigInteger[] power(int exponent) {
    BigInteger[] byCopies = new BigInteger[exponent + 2];
    Arrays.fill(byCopies, BigInteger.ZERO);
    byCopies[1] = BigInteger.ONE;
    for (int done = 1; done <= exponent; done++) {
      Budget.spend((long) Budget.STEPS_PER_POLL * done);
      for (int c = done; c > 0; c--) {
        BigInteger moved = byCopies[c].multiply(BigInteger.valueOf(c));
        byCopies[c + 1] = byCopies[c + 1].add(moved);
        byCopies[c] = moved.negate();
      }
    }
    return byCopies;
  }

  private static void add(Map<IntVector, Rational> sum, IntVector lift, Rational factor) {
    Budget.spend((long) Budget.STEPS_PER_POLL + lift.length());
    sum.merge(lift, factor, Rational::add);
    if (sum.size() > MAX_LIFTS) {
      throw new LimitExceededException(
          "without vertex cones, the weight needs more counts than the limit of " + MAX_LIFTS);
    }
  }

  /** Returns the sign that all terms of a form have, or 0. */
  private static int sign(IntVector form, int[] stated) {
    int[] support = form.support();
    return Arrays.stream(support).map(column -> form.signum(column) * stated[column]).sum()
        / support.length;
  }

  private List<Rational> padded(Point normal) {
    List<Rational> entries = new ArrayList<>(normal.coordinates());
    entries.addAll(Collections.nCopies(variables - entries.size(), Rational.ZERO));
    return entries;
  }
}
