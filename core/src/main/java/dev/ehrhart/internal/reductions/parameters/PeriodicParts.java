package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Shortens a closed form for integer parameters, by the relations among its floors.
 *
 * <p>It is a polynomial in p whose coefficients depend on the residues of p. These are tabulated.
 * By Fourier's theorem, each table is a sum of functions of one linear form u modulo some k, and
 * each of those is a sum of the fractional parts {(u + c)/k}. So no product of floors is left.
 */
final class PeriodicParts {
  // The tables are worked through once for each of their entries.
  private static final int MAX_RESIDUES = 144;

  private final Atoms atoms;
  private final int[] periods;
  private final List<long[]> residues = new ArrayList<>();

  private PeriodicParts(Atoms atoms, int[] periods) {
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

  /** Returns the shortest of a sum and its rewritings. */
  static StepSum shorten(StepSum sum, Atoms atoms) {
    BigInteger[] periods = new BigInteger[atoms.parameters];
    Arrays.fill(periods, BigInteger.ONE);
    sum.forEach(
        (monomial, coefficient) ->
            Arrays.stream(monomial)
                .filter(atom -> atom >= periods.length)
                .mapToObj(atoms::step)
                .forEach(
                    step ->
                        Arrays.setAll(
                            periods,
                            i ->
                                Rationals.lcm(
                                    periods[i],
                                    Rational.of(step.form().get(i), step.denominator())
                                        .denominator()))));
    BigInteger size = Arrays.stream(periods).reduce(BigInteger.ONE, BigInteger::multiply);
    if (size.equals(BigInteger.ONE) || size.compareTo(BigInteger.valueOf(MAX_RESIDUES)) > 0) {
      return sum;
    }
    PeriodicParts parts =
        new PeriodicParts(
            atoms, Arrays.stream(periods).mapToInt(BigInteger::intValueExact).toArray());
    StepSum rewritten = new StepSum();
    parts
        .tabulate(sum)
        .forEach(
            (monomial, table) ->
                rewritten.add(
                    parts.shortest(table).times(StepSum.monomial(monomial)), Rational.ONE));
    return rewritten.size() < sum.size() ? rewritten : sum;
  }

  /** Returns the coefficient of each monomial in p, for each residue. */
  private Map<int[], Rational[]> tabulate(StepSum sum) {
    // From here on, an atom stands for its fractional part.
    StepSum split =
        sum.substitute(
            atom ->
                atom < periods.length
                    ? StepSum.atom(atom)
                    : argument(atoms.step(atom).form(), atoms.step(atom).denominator())
                        .add(StepSum.atom(atom), Rational.of(-1)));
    Map<Integer, Rational[]> fractions = new HashMap<>();
    Map<int[], Rational[]> tables = new TreeMap<>(StepSum::compare);
    split.forEach(
        (monomial, coefficient) -> {
          int[] inParameters =
              Arrays.stream(monomial).filter(atom -> atom < periods.length).toArray();
          Rational[] table = tables.computeIfAbsent(inParameters, key -> zeros(residues.size()));
          for (int r = 0; r < table.length; r++) {
            Rational product = coefficient;
            for (int i = inParameters.length; i < monomial.length && product.signum() != 0; i++) {
              product =
                  product.multiply(fractions.computeIfAbsent(monomial[i], this::fractions)[r]);
            }
            table[r] = table[r].add(product);
          }
          CancelledException.throwIfInterrupted();
        });
    return tables;
  }

  private Rational[] fractions(int atom) {
    Atoms.Step step = atoms.step(atom);
    return residues.stream()
        .map(
            residue ->
                Rational.of(
                        step.form().dot(IntVector.of(residue).append(BigInteger.ONE)),
                        step.denominator())
                    .mod(Rational.ONE))
        .toArray(Rational[]::new);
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
            argument(form.append(BigInteger.ZERO), modulus)
                .add(atoms.round(shifted, modulus, false), Rational.of(-1));
        sum.add(tooth, drops.get(c).subtract(usual));
      }
    }
    return sum;
  }

  private StepSum argument(IntVector form, BigInteger denominator) {
    return atoms.affine(form.toPoint()).times(Rational.of(BigInteger.ONE, denominator));
  }

  private static Rational[] zeros(int length) {
    return Collections.nCopies(length, Rational.ZERO).toArray(new Rational[0]);
  }
}
