package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes a periodic function with floors. By Fourier's theorem it is a sum of functions of one
 * linear form u modulo some k, and each of those is a sum of the fractional parts {(u + c)/k}. So
 * no product of floors is needed.
 */
final class Sawteeth {
  /** A table is worked through once for each of its entries. */
  static final int MAX_RESIDUES = 144;

  private final Atoms atoms;
  private final int[] periods;
  private final List<long[]> residues = new ArrayList<>();

  private Sawteeth(Atoms atoms, int[] periods) {
    this.atoms = atoms;
    this.periods = periods;
    residues.add(new long[periods.length]);
    for (int i = 0; i < periods.length; i++) {
      for (int next = 0, end = residues.size() * (periods[i] - 1); next < end; next++) {
        long[] residue = residues.get(next).clone();
        residue[i]++;
        residues.add(residue);
      }
    }
  }

  static StepSum of(Periodic function, Atoms atoms) {
    return new Sawteeth(atoms, function.periods).shortest(function.values());
  }

  /** Small moduli first keep 3 and 4 apart, and large ones first keep 2 from splitting off 4. */
  private StepSum shortest(Rational[] table) {
    List<IntVector> forms =
        new ArrayList<>(residues.stream().skip(1).map(this::character).toList());
    forms.sort(
        Comparator.comparingLong((IntVector form) -> form.word(periods.length))
            .thenComparingInt(form -> form.support().length));
    StepSum ascending = peel(table.clone(), forms);
    forms.sort(Comparator.comparingLong(form -> -form.word(periods.length)));
    StepSum descending = peel(table.clone(), forms);
    return descending.size() < ascending.size() ? descending : ascending;
  }

  /** Returns Σ r_i·p_i/period_i as a form u, followed by its least denominator k. */
  private IntVector character(long[] residue) {
    List<Rational> entries = new ArrayList<>();
    for (int i = 0; i < residue.length; i++) {
      entries.add(Rational.of(residue[i], periods[i]));
    }
    entries.add(Rational.ONE);
    return IntVector.along(Point.of(entries));
  }

  /** Takes from a table its mean for each value of one form after another. */
  private StepSum peel(Rational[] rest, List<IntVector> forms) {
    StepSum sum = new StepSum();
    for (int next = 0; Arrays.stream(rest).anyMatch(value -> !value.equals(rest[0])); next++) {
      CancelledException.throwIfInterrupted();
      IntVector form = forms.get(next).slice(0, periods.length);
      int k = (int) forms.get(next).word(periods.length);
      int[] values =
          residues.stream()
              .mapToInt(residue -> form.dot(IntVector.of(residue)).intValueExact() % k)
              .toArray();
      Rational[] means = zeros(k);
      for (int r = 0; r < rest.length; r++) {
        means[values[r]] = means[values[r]].add(rest[r].multiply(Rational.of(k, rest.length)));
      }
      Arrays.setAll(rest, r -> rest[r].subtract(means[values[r]]));
      sum.add(bySawteeth(form, means), Rational.ONE);
    }
    return sum.add(StepSum.constant(rest[0]), Rational.ONE);
  }

  /**
   * {(u + c)/k} drops just at u = −c. The sum of all k is constant, so the commonest drop is free.
   */
  private StepSum bySawteeth(IntVector form, Rational[] values) {
    int k = values.length;
    List<Rational> drops =
        IntStream.range(0, k)
            .mapToObj(c -> values[k - 1 - c].subtract(values[(k - c) % k]))
            .toList();
    Rational usual =
        Collections.max(
            drops,
            Comparator.comparingInt((Rational drop) -> Collections.frequency(drops, drop))
                .thenComparingInt(drops::lastIndexOf));
    StepSum sum = StepSum.constant(values[0]);
    BigInteger modulus = BigInteger.valueOf(k);
    for (int c = 0; c < k; c++) {
      if (!drops.get(c).equals(usual)) {
        IntVector shifted = form.append(BigInteger.valueOf(c));
        StepSum tooth =
            atoms
                .argument(new Atoms.Step(form.append(BigInteger.ZERO), modulus, false))
                .add(atoms.round(shifted, modulus, false), Rational.of(-1));
        sum.add(tooth, drops.get(c).subtract(usual));
      }
    }
    return sum;
  }

  private static Rational[] zeros(int length) {
    return Collections.nCopies(length, Rational.ZERO).toArray(new Rational[0]);
  }
}
