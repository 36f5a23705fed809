package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.subjects.sets.HalfOpen;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A quasi-polynomial of integer parameters, as a {@link Periodic} coefficient for each monomial.
 * Equal functions are written alike, so all that can cancel does, whatever floors it came from.
 */
final class Tabulated implements ThinChambers.Source {
  // With more entries, it is likely to be long unless the region is thin.
  private static final int FEW_ENTRIES = 48;

  private final Atoms atoms;
  private final Map<int[], Periodic> terms = new TreeMap<>(StepSum::compare);

  Tabulated(Atoms atoms) {
    this.atoms = atoms;
  }

  /** Takes a sum whose floors have {@link Periodic#periods}. */
  static Tabulated of(StepSum sum, Atoms atoms) {
    Tabulated table = new Tabulated(atoms);

    // From here on, an atom stands for its fractional part.
    sum.substitute(
            atom ->
                atom < atoms.parameters
                    ? StepSum.atom(atom)
                    : atoms.argument(atoms.step(atom)).add(StepSum.atom(atom), Rational.of(-1)))
        .forEach(
            (monomial, coefficient) -> {
              int[] plain =
                  Arrays.stream(monomial).filter(atom -> atom < atoms.parameters).toArray();
              Periodic product = Periodic.constant(coefficient, atoms.parameters);
              for (int i = plain.length; i < monomial.length; i++) {
                product = product.times(atoms.fraction(monomial[i]));
              }
              table.add(plain, product);
            });
    return table.reduced();
  }

  /** Returns the shorter of a sum and its rewriting by {@link Sawteeth}. */
  static StepSum shorten(StepSum sum, Atoms atoms) {
    return Periodic.periods(atoms.steps(sum), atoms.parameters)
        .filter(periods -> Periodic.size(periods) > 1)
        .filter(
            periods -> Periodic.size(periods) <= Math.max(Sawteeth.MAX_RESIDUES, 64 * sum.size()))
        .flatMap(periods -> of(sum, atoms).sum())
        .filter(rewritten -> rewritten.size() < sum.size())
        .orElse(sum);
  }

  /** Adds the product of a polynomial in the parameters with a periodic function. */
  void add(StepSum polynomial, Periodic factor) {
    polynomial.forEach((monomial, coefficient) -> add(monomial, factor.times(coefficient)));
  }

  Tabulated add(Tabulated other) {
    other.terms.forEach(this::add);
    return this;
  }

  Tabulated times(Tabulated other) {
    Tabulated product = new Tabulated(atoms);
    terms.forEach(
        (left, one) ->
            other.terms.forEach(
                (right, second) ->
                    product.add(
                        StepSum.monomial(left).times(StepSum.monomial(right)), one.times(second))));
    return product;
  }

  /** Drops the zeros, and finds the least periods. */
  Tabulated reduced() {
    terms.values().removeIf(Periodic::isZero);
    terms.replaceAll((monomial, coefficient) -> coefficient.reduced());
    return this;
  }

  @Override
  public Tabulated on(HalfOpen region) {
    Tabulated table = this;
    for (Atoms.Substitution step : atoms.solve(region.equations)) {
      Tabulated next = new Tabulated(atoms);
      List<Periodic> restricted =
          table.terms.values().stream().map(each -> each.on(step.zero(), step.pivot())).toList();
      if (!Periodic.fit(restricted)) {
        break;
      }
      Iterator<Periodic> coefficients = restricted.iterator();
      table
          .terms
          .keySet()
          .forEach(
              monomial ->
                  next.add(
                      atoms.substitute(StepSum.monomial(monomial), step), coefficients.next()));
      table = next.reduced();
    }
    return table;
  }

  @Override
  public boolean isLikelyShort() {
    return terms.values().stream().mapToInt(each -> Periodic.size(each.periods)).sum()
        <= FEW_ENTRIES;
  }

  @Override
  public Optional<StepSum> sum() {
    if (terms.values().stream()
        .anyMatch(each -> Periodic.size(each.periods) > Sawteeth.MAX_RESIDUES)) {
      return Optional.empty();
    }
    StepSum sum = new StepSum();
    terms.forEach(
        (monomial, coefficient) ->
            sum.add(
                Sawteeth.of(coefficient, atoms).times(StepSum.monomial(monomial)), Rational.ONE));
    return Optional.of(sum);
  }

  private void add(int[] monomial, Periodic coefficient) {
    terms.merge(monomial, coefficient, Periodic::plus);
  }
}
