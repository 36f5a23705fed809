package dev.ehrhart.check;

import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.internal.check.Claim;
import dev.ehrhart.internal.check.PlainCount;
import dev.ehrhart.internal.check.Tabulation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Compares the claims for one region. Where two conflict, a plain count decides if it is
 * affordable, and otherwise the one that more backends support prevails.
 */
final class Comparison {
  private static final String PLAIN_COUNT = "plain count";
  private static final String UNCONFIRMED = "no other algorithm confirms it";

  private final Polytope polytope;
  private final Region region;
  private final double budget;
  // Equal claims are kept once, so that a check without a conflict compares little.
  private final List<Group> groups = new ArrayList<>();
  private final Map<String, Group> groupOfRow = new LinkedHashMap<>();
  private final Map<Rational, Optional<Rational>> plainCounts = new HashMap<>();

  Comparison(Polytope polytope, Region region, double budget) {
    this.polytope = polytope;
    this.region = region;
    this.budget = budget;
  }

  /**
   * Who gave a claim. Only another algorithm can confirm it.
   *
   * @param backend absent for the planner, which may have used any, and so has no vote
   * @param algorithm absent for a row that reuses a counter, and so says nothing new about it
   */
  record Source(Optional<String> backend, Optional<String> algorithm) {
    static final Source PLANNER = new Source(Optional.empty(), Optional.empty());

    static Source of(String backend, String algorithm) {
      return new Source(Optional.of(backend), Optional.of(algorithm));
    }

    static Source reusing(String backend) {
      return new Source(Optional.of(backend), Optional.empty());
    }
  }

  private static final class Group {
    final Claim claim;
    final List<Source> sources = new ArrayList<>();
    // With the first t that differs. Two tables can conflict without one, in their coefficients.
    final Map<Group, Optional<Rational>> conflicts = new LinkedHashMap<>();

    Group(Claim claim) {
      this.claim = claim;
    }
  }

  void add(String row, Source source, Claim claim) {
    Group group =
        groups.stream()
            .filter(known -> known.claim.equals(claim))
            .findFirst()
            .orElseGet(() -> newGroup(claim));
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
    if (group.claim instanceof Tabulation
        && isConfirmed(group, source, Tabulation.class::isInstance)) {
      return attempt.row(Verdict.AGREES, "");
    }
    long confirmed =
        group.claim instanceof Tabulation
            ? 0
            : group.claim.breakpoints().stream()
                .filter(t -> isConfirmed(group, source, peer -> peer.covers(t)))
                .count();
    return confirmed == 0
        ? attempt.row(Verdict.UNCOMPARED, UNCONFIRMED)
        : attempt.row(
            Verdict.AGREES, "at " + confirmed + (confirmed == 1 ? " value of t" : " values of t"));
  }

  /** Returns the row of the planner's volume, which the best table of a backend decides. */
  CheckRow judgeVolume(Attempt<Rational> attempt) {
    Optional<Group> best =
        best(group -> group.sources.stream().anyMatch(source -> source.backend().isPresent()));
    if (attempt.result().isEmpty()) {
      return attempt.row();
    }
    if (best.isEmpty()) {
      return attempt.row(Verdict.SKIPPED, "no backend gave the whole function");
    }
    Rational found = attempt.result().get();
    Rational counted = ((Tabulation) best.get().claim).volume();
    if (!found.equals(counted)) {
      return attempt.row(Verdict.DIFFERS, "it is " + found + ", but the counts give " + counted);
    }
    return isConfirmed(best.get(), Source.PLANNER, Tabulation.class::isInstance)
        ? attempt.row(Verdict.AGREES, "")
        : attempt.row(Verdict.UNCOMPARED, UNCONFIRMED);
  }

  /** Tells whether the claim of a row prevails over all that it conflicts with. */
  boolean stands(String row) {
    return groupOfRow.containsKey(row) && defeats(groupOfRow.get(row)) == 0;
  }

  /** Returns a table that prevails over all it conflicts with, or failing that any table. */
  Optional<Tabulation> bestTable() {
    return best(any -> true).map(group -> (Tabulation) group.claim);
  }

  Optional<Difference> firstDifference() {
    return groups.stream()
        .flatMap(group -> group.conflicts.values().stream())
        .flatMap(Optional::stream)
        .min(Comparator.comparing((Rational t) -> t.signum() < 0).thenComparing(Rational::abs))
        .map(this::differenceAt);
  }

  private Optional<Group> best(Predicate<Group> eligible) {
    return groups.stream()
        .filter(group -> group.claim instanceof Tabulation)
        .filter(eligible)
        .min(Comparator.comparingLong(this::defeats));
  }

  private boolean isConfirmed(Group group, Source source, Predicate<Claim> isWitness) {
    long others =
        consistentWith(group)
            .filter(peer -> isWitness.test(peer.claim))
            .flatMap(peer -> peer.sources.stream().map(Source::algorithm))
            .filter(algorithm -> algorithm.isPresent() && !algorithm.equals(source.algorithm()))
            .distinct()
            .count();
    // The planner may have run any one of them itself.
    return others > (source.equals(Source.PLANNER) ? 1 : 0);
  }

  private Difference differenceAt(Rational t) {
    Map<String, Rational> values = new LinkedHashMap<>();
    groupOfRow.forEach(
        (row, group) -> {
          if (group.claim.covers(t)) {
            values.put(row, group.claim.at(t));
          }
        });
    plainCount(t).ifPresent(count -> values.put(PLAIN_COUNT, count));
    return new Difference(region, t, values);
  }

  private Group newGroup(Claim claim) {
    Group group = new Group(claim);
    for (Group other : groups) {
      Optional<Rational> t = Claim.firstDifference(claim, other.claim);
      if (t.isPresent() || (claim instanceof Tabulation && other.claim instanceof Tabulation)) {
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
    return t.flatMap(at -> plainCount(at).map(group.claim.at(at)::equals))
        .orElseGet(() -> support(group) > support(rival));
  }

  private long support(Group group) {
    return consistentWith(group)
        .flatMap(peer -> peer.sources.stream())
        .flatMap(source -> source.backend().stream())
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
            t.signum() < 0 || !PlainCount.fits(polytope, t, budget)
                ? Optional.empty()
                : Optional.of(PlainCount.upTo(polytope, region, t))
                    .filter(count -> count.covers(t))
                    .map(count -> count.at(t)));
  }
}
