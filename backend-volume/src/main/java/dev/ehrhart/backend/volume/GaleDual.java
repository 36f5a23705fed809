package dev.ehrhart.backend.volume;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.algebra.volumes.FacetForms;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A polytope as {x ≥ 0 : Ax = b}, where x holds the values of its facet forms. With m facets in
 * dimension n, A has m − n rows. Its parallel columns are merged.
 *
 * @param columns b, and then the distinct primitive columns of A, the most frequent first
 * @param powers the dimension for b, and minus its multiplicity for each column
 * @param scale the volume over the integral of δ(b − Ax) with those columns
 */
record GaleDual(List<IntVector> columns, List<Integer> powers, Rational scale) {
  static GaleDual of(FacetForms facets) {
    int rank = facets.dimension() + 1;
    List<IntVector> forms = new ArrayList<>(facets.forms());
    forms.add(facets.height());
    // With a basis among the forms as variables, each other form is an equation, the height last.
    Tableau tableau = Tableau.of(forms, rank);
    BitSet others = new BitSet();
    others.set(0, forms.size());
    for (int column : tableau.basis()) {
      others.clear(column);
    }
    IntVector[] equations = others.stream().mapToObj(tableau::column).toArray(IntVector[]::new);
    List<IntVector> units = IntVector.units(equations.length);
    Map<IntVector, Integer> counts = new LinkedHashMap<>();
    BigInteger contents = BigInteger.ONE;
    for (IntVector column : IntVector.transpose(equations, rank)) {
      contents = contents.multiply(column.content().value());
      counts.merge(column.primitive(), 1, Integer::sum);
    }
    for (IntVector slack : units.subList(0, units.size() - 1)) {
      counts.merge(slack.negate(), 1, Integer::sum);
    }
    List<Map.Entry<IntVector, Integer>> classes = new ArrayList<>(counts.entrySet());
    classes.sort((one, other) -> other.getValue() - one.getValue());
    List<IntVector> columns = new ArrayList<>();
    List<Integer> powers = new ArrayList<>();
    columns.add(units.get(units.size() - 1).scale(tableau.denominator().value()));
    powers.add(facets.dimension());
    for (Map.Entry<IntVector, Integer> entry : classes) {
      columns.add(entry.getKey());
      powers.add(-entry.getValue());
    }
    return new GaleDual(columns, powers, Rational.of(facets.spacing(), contents));
  }

  int rows() {
    return columns.get(0).length();
  }

  /** Writes the columns in the first basis among them. */
  Tableau tableau() {
    return Tableau.of(columns, rows());
  }
}
