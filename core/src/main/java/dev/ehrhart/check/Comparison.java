package dev.ehrhart.check;

import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.check.Answer;
import dev.ehrhart.internal.check.PlainCount;
import dev.ehrhart.internal.check.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Compares the answers for one region. Where two conflict, a plain count decides if it is
 * affordable, and otherwise the one that more backends support prevails.
 */
final class Comparison {
  private static final String PLAIN_COUNT = "plain count";

  private final Polytope polytope;
  private final Region region;
  private final double budget;
  // Equal answers are kept once, so that a check without a conflict compares little.
  private final List<Group> groups = new ArrayList<>();
  private final Map<String, Group> groupOfRow = new LinkedHashMap<>();
  private final Map<Rational, Optional<Rational>> plainCounts = new HashMap<>();

  Comparison(Polytope polytope, Region region, double budget) {
    this.polytope = polytope;
    this.region = region;
    this.budget = budget;
  }

  /**
   * Who gave an answer. Only another algorithm can confirm it.
   *
   * @param algorithm absent for a row that reuses a counter, and so says nothing new about it
   */
  record Source(String backend, Optional<String> algorithm) {}

  private static final class Group {
    final Answer answer;
    final List<Source> sources = new ArrayList<>();
    // With the first t that differs. Two tables can conflict without one, in their coefficients.
    final Map<Group, Optional<Rational>> conflicts = new LinkedHashMap<>();

    Group(Answer answer) {
      this.answer = answer;
    }
  }

  void add(String row, Source source, Answer answer) {
    Group group =
        groups.stream()
            .filter(known -> known.answer.equals(answer))
            .findFirst()
            .orElseGet(() -> newGroup(answer));
    group.sources.add(source);
    groupOfRow.put(row, group);
  }

  /** Returns the row of an attempt whose result was added. */
  CheckRow judge(Attempt<?> attempt, Source source) {
    Group group = Objects.requireNonNull(groupOfRow.get(attempt.name()));
    for (Map.Entry<Group, Optional<Rational>> conflict : group.conflicts.entrySet()) {
      if (!prevails(group, conflict.getKey(), conflict.getValue())) {
        return attempt.row(
            Verdict.DIFFERS,
            conflict.getValue().map(t -> "at t = " + t).orElse("in its levels or coefficients"));
      }
    }
    boolean whole = group.answer instanceof Table;
    boolean confirmed =
        consistentWith(group)
            .filter(peer -> !whole || peer.answer instanceof Table)
            .flatMap(peer -> peer.sources.stream().map(Source::algorithm))
            .anyMatch(algorithm -> algorithm.isPresent() && !algorithm.equals(source.algorithm()));
    if (!confirmed) {
      return attempt.row(Verdict.UNCOMPARED, "no other algorithm confirms it");
    }
    return attempt.row(
        Verdict.AGREES, whole ? "" : "at " + group.answer.breakpoints().size() + " values of t");
  }

  /** Tells whether the answer of a row prevails over all that it conflicts with. */
  boolean stands(String row) {
    return groupOfRow.containsKey(row) && defeats(groupOfRow.get(row)) == 0;
  }

  /** Returns a table that prevails over all it conflicts with, or failing that any table. */
  Optional<Table> bestTable() {
    return groups.stream()
        .filter(group -> group.answer instanceof Table)
        .min(Comparator.comparingLong(this::defeats))
        .map(group -> (Table) group.answer);
  }

  Optional<Difference> firstDifference() {
    return groups.stream()
        .flatMap(group -> group.conflicts.values().stream())
        .flatMap(Optional::stream)
        .min(Comparator.comparing((Rational t) -> t.signum() < 0).thenComparing(Rational::abs))
        .map(this::differenceAt);
  }

  private Difference differenceAt(Rational t) {
    Map<String, Rational> values = new LinkedHashMap<>();
    groupOfRow.forEach(
        (row, group) -> {
          if (group.answer.covers(t)) {
            values.put(row, group.answer.at(t));
          }
        });
    plainCount(t).ifPresent(count -> values.put(PLAIN_COUNT, count));
    return new Difference(region, t, values);
  }

  private Group newGroup(Answer answer) {
    Group group = new Group(answer);
    for (Group other : groups) {
      Optional<Rational> t = Answer.firstDifference(answer, other.answer);
      if (t.isPresent() || (answer instanceof Table && other.answer instanceof Table)) {
        group.conflicts.put(other, t);
        other.conflicts.put(group, t);
      }
    }
    groups.add(group);
    return group;
  }

  private long defeats(Group group) {
    return group.conflicts.entrySet().stream()
        .filter(conflict -> !prevails(group, conflict.getKey(), conflict.getValue()))
        .count();
  }

  private boolean prevails(Group group, Group rival, Optional<Rational> t) {
    return t.flatMap(at -> plainCount(at).map(group.answer.at(at)::equals))
        .orElseGet(() -> support(group) > support(rival));
  }

  private long support(Group group) {
    return consistentWith(group)
        .flatMap(peer -> peer.sources.stream())
        .map(Source::backend)
        .distinct()
        .count();
  }

  private Stream<Group> consistentWith(Group group) {
    return groups.stream().filter(peer -> !group.conflicts.containsKey(peer));
  }

  private Optional<Rational> plainCount(Rational t) {
    return plainCounts.computeIfAbsent(
        t,
        limit ->
            t.signum() < 0 || PlainCount.cost(polytope, t) > budget
                ? Optional.empty()
                : Optional.of(PlainCount.upTo(polytope, region, t))
                    .filter(count -> count.covers(t))
                    .map(count -> count.at(t)));
  }
}
