package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A condition on named variables, before they are given an order. */
public sealed interface Clause {
  /** The form stands in the relation to zero. */
  record Comparison(LinearForm form, Relation relation, int line) implements Clause {}

  /** All the members hold, or else at least one of them. */
  record Junction(boolean all, List<Clause> members) implements Clause {}

  static Clause allOf(List<Clause> members) {
    return join(true, members);
  }

  static Clause anyOf(List<Clause> members) {
    return join(false, members);
  }

  /** Returns a clause that always or never holds. It has no constant, which would scale with t. */
  static Clause constant(boolean holds, int line) {
    return new Comparison(
        new LinearForm(Rational.ZERO), holds ? Relation.AT_LEAST : Relation.ABOVE, line);
  }

  /** Returns the opposite, by De Morgan's laws. */
  default Clause negate() {
    if (this instanceof Junction junction) {
      return join(!junction.all, junction.members.stream().map(Clause::negate).toList());
    }
    Comparison row = (Comparison) this;
    return switch (row.relation) {
      case AT_LEAST -> new Comparison(row.form.negate(row.line), Relation.ABOVE, row.line);
      case ABOVE -> new Comparison(row.form.negate(row.line), Relation.AT_LEAST, row.line);
      case EQUAL -> new Comparison(row.form, Relation.UNEQUAL, row.line);
      case UNEQUAL -> new Comparison(row.form, Relation.EQUAL, row.line);
    };
  }

  /** Returns all the comparisons, at any depth. */
  default Stream<Comparison> comparisons() {
    return this instanceof Junction junction
        ? junction.members.stream().flatMap(Clause::comparisons)
        : Stream.of((Comparison) this);
  }

  /** Flattens, so that conjunctions and disjunctions alternate. */
  private static Clause join(boolean all, List<Clause> members) {
    if (members.size() == 1) {
      return members.get(0);
    }
    List<Clause> flat = new ArrayList<>();
    for (Clause member : members) {
      if (member instanceof Junction inner && inner.all == all) {
        flat.addAll(inner.members);
      } else {
        flat.add(member);
      }
    }
    return new Junction(all, flat);
  }
}
