package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.InputLimits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The absolute values of one input. Each stands in a linear form as a variable of its own, until a
 * comparison is expanded by |u| = max(u, −u): c|u| + r ≥ 0 holds for both signs of u if c is
 * negative, and for one of them if c is positive. So k absolute values give 2^k rows.
 */
public final class AbsoluteValues {
  /** No variable's name begins so. */
  private static final String MARK = "|";

  private final List<LinearForm> arguments = new ArrayList<>();
  private final Map<Object, Integer> indices = new HashMap<>();
  private long rows;
  private long terms;

  /** Returns how many rows the comparisons with absolute values have become. */
  public long rows() {
    return rows;
  }

  boolean isEmpty() {
    return arguments.isEmpty();
  }

  /** Returns |argument|. Equal arguments give the same variable, so that their factors add up. */
  public LinearForm of(LinearForm argument) {
    if (argument.isConstant()) {
      return new LinearForm(argument.constant().abs());
    }
    Object key = List.of(argument.coefficients(), argument.constant());
    if (indices.putIfAbsent(key, arguments.size()) == null) {
      arguments.add(argument);
    }
    return LinearForm.variable(MARK + indices.get(key));
  }

  /** Returns a clause without absolute values that says "form relation 0". */
  public Clause compare(LinearForm form, Relation relation, int line) {
    return isEmpty()
        ? new Clause.Comparison(form, relation, line)
        : expand(form, relation, line, 0);
  }

  private Clause expand(LinearForm form, Relation relation, int line, int depth) {
    form.dropZeros();
    // An argument holds only earlier absolute values, so the last one never comes back.
    BitSet present = indicesIn(form);
    int last = present.length() - 1;
    if (last < 0) {
      if (depth > 0) {
        terms += form.coefficients().size();
        InputLimits.checkExpansion(++rows, terms, line);
      }
      return new Clause.Comparison(form, relation, line);
    }
    InputLimits.checkAbsoluteValues(depth + present.cardinality(), line);
    Rational factor = form.coefficient(MARK + last);
    LinearForm rest = form.without(MARK + last);

    boolean all = factor.signum() < 0;
    if (relation == Relation.EQUAL || relation == Relation.UNEQUAL) {
      int other = present.previousSetBit(last - 1);
      if (other < 0
          || rest.coefficient(MARK + other).signum() != -factor.signum()
          || !rest.without(MARK + other).isZero()) {
        return bothSides(form, relation == Relation.EQUAL, line, depth);
      }
      // |u| = |v| is u = ±v: two hyperplanes instead of eight half-spaces.
      rest = arguments.get(other).times(rest.coefficient(MARK + other), line);
      all = relation == Relation.UNEQUAL;
    }
    LinearForm term = arguments.get(last).times(factor, line);
    Clause minus = expand(rest.minus(term, line), relation, line, depth + 1);
    Clause plus = expand(rest.add(Rational.ONE, term, line), relation, line, depth + 1);
    return all ? Clause.allOf(List.of(plus, minus)) : Clause.anyOf(List.of(plus, minus));
  }

  /** f = 0 is f ≥ 0 and −f ≥ 0, and f ≠ 0 is f > 0 or −f > 0. */
  private Clause bothSides(LinearForm form, boolean equal, int line, int depth) {
    Relation side = equal ? Relation.AT_LEAST : Relation.ABOVE;
    List<Clause> sides =
        List.of(
            expand(form, side, line, depth),
            expand(form.times(Rational.ONE.negate(), line), side, line, depth));
    return equal ? Clause.allOf(sides) : Clause.anyOf(sides);
  }

  private static BitSet indicesIn(LinearForm form) {
    BitSet present = new BitSet();
    for (String name : form.coefficients().keySet()) {
      if (name.startsWith(MARK)) {
        present.set(Integer.parseInt(name.substring(MARK.length())));
      }
    }
    return present;
  }
}
