package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepExpression;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.spi.ApexTerm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What one vertex adds to a closed form: a polynomial of a sum of floors for each unimodular cone.
 */
final class VertexTerm {
  private final Atoms atoms;
  private final Map<String, Cone> cones = new LinkedHashMap<>();
  private @Nullable StepSum expanded;
  private @Nullable Tabulated tabulated;
  private int residues;
  private @Nullable StepExpression compact;

  private record Cone(StepSum argument, Polynomial polynomial) {}

  VertexTerm(MovingVertex vertex, List<ApexTerm> terms, Atoms atoms) {
    this.atoms = atoms;
    // The cones of one vertex share most of their facets.
    Map<List<?>, StepSum> facets = new HashMap<>();
    for (ApexTerm term : terms) {
      StepSum argument = atoms.affine(term.rest());
      BigInteger total = BigInteger.ZERO;
      for (int i = 0; i < term.normals().size(); i++) {
        Point normal = term.normals().get(i);
        boolean open = term.open().get(i);
        argument.add(
            facets.computeIfAbsent(List.of(normal, open), key -> leastValue(vertex, normal, open)),
            Rational.of(term.betas().get(i)));
        total = total.add(term.betas().get(i));
      }
      argument.add(StepSum.constant(Rational.of(total)), Rational.of(-1, 2));
      add(argument, term.polynomial());
    }
  }

  /** Takes the terms of a closed form in one parameter, without its spacing. */
  VertexTerm(StepPolynomial formula, Atoms atoms) {
    this.atoms = atoms;
    for (StepPolynomial.Term term : formula.terms()) {
      StepSum argument = new StepSum();
      term.steps()
          .forEach(
              (step, weight) -> {
                IntVector form =
                    IntVector.along(Point.of(List.of(step.slope(), step.offset(), Rational.ONE)));
                argument.add(atoms.round(form.slice(0, 2), form.get(2), true), Rational.of(weight));
              });
      add(argument, term.polynomial());
    }
  }

  private VertexTerm(Atoms atoms) {
    this.atoms = atoms;
  }

  /**
   * An integral is what is left of the sum on ever finer lattices: its terms of one degree, without
   * floors.
   */
  static VertexTerm ofIntegral(MovingVertex vertex, List<ApexTerm> terms, int degree, Atoms atoms) {
    VertexTerm integral = new VertexTerm(atoms);
    for (ApexTerm term : terms) {
      StepSum argument = atoms.affine(term.rest());
      for (int i = 0; i < term.normals().size(); i++) {
        argument.add(
            atoms.affine(vertex.value(IntVector.along(term.normals().get(i))).toPoint()),
            Rational.of(term.betas().get(i), vertex.denominator()));
      }
      List<Rational> coefficients = new ArrayList<>(Collections.nCopies(degree, Rational.ZERO));
      coefficients.add(term.polynomial().coefficient(degree));
      integral.add(argument, Polynomial.of(coefficients));
    }
    return integral;
  }

  private void add(StepSum argument, Polynomial polynomial) {
    Cone cone =
        argument
            .constantValue()
            .map(value -> new Cone(new StepSum(), Polynomial.of(polynomial.at(value))))
            .orElse(new Cone(argument, polynomial));
    cones.merge(
        cone.argument.toString(),
        cone,
        (one, like) -> new Cone(one.argument, one.polynomial.add(like.polynomial)));
  }

  /** Returns about how many numbers it has as it stands. */
  int size() {
    return cones.values().stream()
        .mapToInt(cone -> cone.argument.size() + cone.polynomial.degree() + 1)
        .sum();
  }

  /** Bounds the number of monomials that multiplying out would make. */
  double expandedSize() {
    double size = 0;
    for (Cone cone : cones.values()) {
      double monomials = 1;
      for (int j = 1; j <= cone.polynomial.degree(); j++) {
        monomials *= (cone.argument.size() + j - 1.0) / j;
      }
      size += monomials;
    }
    return size;
  }

  StepSum expanded() {
    if (expanded == null) {
      StepSum sum = new StepSum();
      cones.values().forEach(cone -> sum.add(cone.argument.into(cone.polynomial), Rational.ONE));
      expanded = sum;
    }
    return expanded;
  }

  int degree() {
    return cones.values().stream().mapToInt(cone -> cone.polynomial.degree()).max().orElse(0);
  }

  int cones() {
    return cones.size();
  }

  /** Returns the length of its tables, if all atoms fit one. */
  int residues() {
    if (residues == 0) {
      residues =
          Periodic.size(
              Periodic.periods(
                      cones.values().stream()
                          .flatMap(cone -> atoms.steps(cone.argument))
                          .distinct(),
                      atoms.parameters)
                  .orElseThrow());
    }
    return residues;
  }

  /**
   * An argument is a linear form plus a periodic function, about which Taylor's formula expands.
   */
  Tabulated tabulated() {
    if (tabulated == null) {
      Map<String, StepSum> slopes = new LinkedHashMap<>();
      Map<String, Map<Integer, Periodic>> factors = new HashMap<>();
      for (Cone cone : cones.values()) {
        StepSum slope =
            cone.argument.substitute(
                atom ->
                    atom < atoms.parameters
                        ? StepSum.atom(atom)
                        : atoms.argument(atoms.step(atom)));
        Rational constant = slope.constantTerm();
        String key = slope.add(StepSum.constant(constant), Rational.of(-1)).toString();
        slopes.putIfAbsent(key, slope);
        List<Periodic> centre =
            new ArrayList<>(List.of(Periodic.constant(constant, atoms.parameters)));
        cone.argument.forEach(
            (monomial, coefficient) ->
                Arrays.stream(monomial)
                    .filter(atom -> atom >= atoms.parameters)
                    .forEach(atom -> centre.add(atoms.fraction(atom).times(coefficient.negate()))));
        List<Periodic> taylor =
            centre.stream().reduce(Periodic::plus).orElseThrow().shifting(cone.polynomial);
        for (int k = 0; k < taylor.size(); k++) {
          factors
              .computeIfAbsent(key, same -> new TreeMap<>())
              .merge(k, taylor.get(k), Periodic::plus);
        }
      }
      Tabulated table = new Tabulated(atoms);
      factors.forEach(
          (key, taylor) -> {
            StepSum power = StepSum.constant(Rational.ONE);
            for (Periodic factor : taylor.values()) {
              table.add(power, factor.reduced());
              power = power.times(Objects.requireNonNull(slopes.get(key)));
            }
          });
      tabulated = table;
    }
    return tabulated;
  }

  /** Returns it as it stands, and the same object for each chamber. */
  StepExpression compact() {
    if (compact == null) {
      List<StepExpression> summands = new ArrayList<>();
      for (Cone cone : cones.values()) {
        StepExpression argument = cone.argument.expression(atoms);
        for (int power = cone.polynomial.degree(); power >= 0; power--) {
          summands.add(
              StepExpression.product(
                  List.of(
                      StepExpression.constant(cone.polynomial.coefficient(power)),
                      argument.pow(power))));
        }
      }
      compact = StepExpression.sum(summands);
    }
    return compact;
  }

  /** A form's least integer value on the cone is ⌈f⌉, or ⌊f⌋ + 1 if f itself is left out. */
  private StepSum leastValue(MovingVertex vertex, Point normal, boolean open) {
    IntVector value = vertex.value(IntVector.along(normal));
    int last = value.length() - 1;
    boolean beyond = value.signum(last) == 0 ? open : value.signum(last) > 0;
    return atoms
        .round(value.slice(0, last), vertex.denominator(), !beyond)
        .add(StepSum.constant(Rational.ONE), beyond ? Rational.ONE : Rational.ZERO);
  }
}
