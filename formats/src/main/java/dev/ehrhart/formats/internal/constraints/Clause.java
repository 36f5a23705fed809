package dev.ehrhart.formats.internal.constraints;

import java.util.ArrayList;
import java.util.List;

/** A condition on named variables, before they are given an order. */
sealed interface Clause {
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
