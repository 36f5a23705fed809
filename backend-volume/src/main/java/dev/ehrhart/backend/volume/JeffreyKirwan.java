package dev.ehrhart.backend.volume;

import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.algebra.volumes.FacetForms;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Runner;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The volume of {x ≥ 0 : Ax = b} is a sum of iterated residues of (b·y)^n/(n!·Π a_j·y). There is
 * one for each basis among the distinct columns a_j that has b in its cone and no broken circuit.
 * Equal columns only raise the order of a pole, so this suits few rows and many variables. See De
 * Concini and Procesi, <i>Nested sets and Jeffrey–Kirwan residues</i>.
 *
 * <p>A basis has no broken circuit if, from its last column to its first, each is the earliest
 * column in the span so far. Bases in which the columns look the same, as those of one orbit do,
 * share their residue.
 */
final class JeffreyKirwan implements Plan<Rational> {
  // All bases are listed while planning, and a part of them is kept.
  private static final double MAX_BASES = 1e6;
  // A longer series would not fit any usual heap, once for each form.
  private static final double MAX_SERIES = 1 << 26;
  // About this share of all sets of columns is a basis without a broken circuit, or more.
  private static final double UNBROKEN_SHARE = 1.0 / 8;

  private final GaleDual dual;
  private final Map<Set<IntVector>, ResidueJob.Term> terms = new LinkedHashMap<>();

  private JeffreyKirwan(GaleDual dual) {
    this.dual = dual;
  }

  /**
   * Lists the terms, if there are repeated columns, no more rows than dimensions, and few bases.
   */
  static Optional<Plan<Rational>> of(FacetForms facets) {
    if (facets.forms().size() > 2 * facets.dimension()) {
      return Optional.empty();
    }
    GaleDual dual = GaleDual.of(facets);
    // Every basis has the first column of A.
    double bases =
        Rationals.binomial(BigInteger.valueOf(dual.columns().size() - 2L), dual.rows() - 1)
            .doubleValue();
    // Without repeated columns, the residues are Lawrence's terms at a higher price.
    if (bases > MAX_BASES || dual.columns().size() > facets.forms().size()) {
      return Optional.empty();
    }
    Budget.require(UNBROKEN_SHARE * bases * dual.rows() * Budget.STEPS_PER_POLL * dual.rows());
    JeffreyKirwan plan = new JeffreyKirwan(dual);
    plan.extend(dual.tableau(), new int[dual.rows()], 0, dual.columns().size());
    return Optional.of(plan);
  }

  @Override
  public String method() {
    return VolumeBackend.RESIDUES;
  }

  @Override
  public double estimateSeconds(double enough) {
    double steps = 0;
    for (ResidueJob.Term term : terms.values()) {
      steps +=
          term.residue().size() > MAX_SERIES ? Double.POSITIVE_INFINITY : term.residue().steps();
    }
    return steps / Budget.STEPS_PER_SECOND;
  }

  @Override
  public double estimateBytes() {
    double bytes = 0;
    for (ResidueJob.Term term : terms.values()) {
      bytes = Math.max(bytes, term.residue().bytes());
    }
    return bytes;
  }

  @Override
  public Rational run(Runner runner) {
    return new ResidueJob(dual.columns() + " " + dual.powers(), new ArrayList<>(terms.values()))
        .sum(runner)
        .multiply(dual.scale())
        .divide(Rational.of(Rationals.factorial(dual.powers().get(0))));
  }

  /**
   * Adds the bases that go on with columns before a given one. So many rows have theirs already.
   */
  private void extend(Tableau tableau, int[] rows, int count, int before) {
    if (count == rows.length) {
      add(tableau, rows);
      return;
    }
    BitSet free = new BitSet();
    free.set(0, rows.length);
    for (int i = 0; i < count; i++) {
      free.clear(rows[i]);
    }
    // Modulo the span so far, a column must be the first on its line. The residue is 0 if b is on
    // that line too early, since its power then cancels the pole.
    Set<IntVector> lines = new HashSet<>();
    for (int column = count + 1 < rows.length ? 0 : 1; column < before; column++) {
      Budget.spend((long) Budget.STEPS_PER_POLL * rows.length);

      IntVector[] rest = new IntVector[free.cardinality()];
      for (int i = 0, row = free.nextSetBit(0); row >= 0; row = free.nextSetBit(row + 1)) {
        rest[i++] = tableau.row(row);
        rows[count] = tableau.row(row).signum(column) != 0 ? row : rows[count];
      }
      IntVector line = IntVector.column(rest, column).primitive();
      if (lines.add(line.leadingSign() < 0 ? line.negate() : line) && column >= rest.length) {
        extend(tableau.pivot(rows[count], column), rows, count + 1, column);
      }
    }
  }

  private void add(Tableau tableau, int[] rows) {
    IntVector[] ordered = new IntVector[rows.length];
    for (int i = 0; i < rows.length; i++) {
      ordered[i] = tableau.row(rows[i]);
      // The volume is continuous, so b may be moved off the walls, to b + Σ ε^j·a_j.
      if (ordered[i].leadingSign() < 0) {
        return;
      }
    }
    IntVector[] forms = IntVector.transpose(ordered, dual.columns().size());
    int[] powers = new int[forms.length];
    Set<IntVector> shape = new HashSet<>();
    for (int k = 0; k < forms.length; k++) {
      Budget.spend((long) Budget.STEPS_PER_POLL * rows.length);
      powers[k] = dual.powers().get(k);
      shape.add(forms[k].append(BigInteger.valueOf(powers[k])));
    }
    // The forms are D times too large, and the change of variables divides by D.
    BigInteger factor = tableau.denominator().value().pow(rows.length - 1);
    ResidueJob.Term same = terms.get(shape);
    terms.put(
        shape,
        same == null
            ? new ResidueJob.Term(new IteratedResidue(forms, powers), factor)
            : new ResidueJob.Term(same.residue(), same.factor().add(factor)));
  }
}
