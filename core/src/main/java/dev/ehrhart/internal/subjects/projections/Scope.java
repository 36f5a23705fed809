package dev.ehrhart.internal.subjects.projections;

import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.api.AffineForm;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Local;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.subjects.sets.Conditions;
import dev.ehrhart.internal.subjects.sets.SignedSum;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The meaning of each coordinate of a formula, by which it turns the formula into conjunctions. */
final class Scope {
  private final Quotients quotients;
  private final Simplifier simplifier;
  private final Rational t;
  private final List<Lazy<List<Case>>> values;
  // The unknowns of this scope and of those around it.
  private final Set<Integer> declared = new HashSet<>();

  /** A value, and how to narrow a conjunction to where it holds. */
  private record Case(Linear value, List<Function<Conjunction, List<Conjunction>>> guards) {}

  /** Starts with the first variables as coordinates. All constants are multiplied by t. */
  Scope(Quotients quotients, int coordinates, Rational t) {
    this(quotients, t, IntStream.range(0, coordinates).mapToObj(Scope::variable).toList());
  }

  private Scope(Quotients quotients, Rational t, List<Lazy<List<Case>>> values) {
    this.quotients = quotients;
    this.t = t;
    this.values = new ArrayList<>(values);
    simplifier = new Simplifier(quotients);
  }

  /**
   * Returns conjunctions, which may overlap, whose union is a set. One that is hard to project
   * keeps its {@link #unknowns}.
   */
  List<Conjunction> conjunctions(PolyhedralSet set) {
    if (set.kind() != PolyhedralSet.Kind.PROJECTED) {
      return within(List.of(Conjunction.TRUE), set);
    }
    Scope inner = new Scope(quotients, t, values);
    inner.declared.addAll(declared);
    set.locals().forEach(inner::declare);
    List<Conjunction> all = new ArrayList<>();
    for (Conjunction each : inner.conjunctions(set.members().get(0))) {
      all.addAll(Elimination.ifEasy(each, unknowns(each), quotients).orElse(List.of(each)));
      SignedSum.requireFew(all.size());
    }
    return all;
  }

  /** Returns the variables of a conjunction that need only exist, and have no meaning here. */
  Set<Integer> unknowns(Conjunction rows) {
    return quotients.variables(rows.forms()).stream()
        .filter(variable -> quotients.isUnknown(variable) && !declared.contains(variable))
        .collect(Collectors.toSet());
  }

  /** Returns conjunctions without unknowns, with the same union. */
  List<Conjunction> eliminated(List<Conjunction> conjunctions) {
    List<Conjunction> all = new ArrayList<>();
    for (Conjunction each : conjunctions) {
      Set<Integer> unknowns = unknowns(each);
      all.addAll(unknowns.isEmpty() ? List.of(each) : Elimination.of(each, unknowns, quotients));
      SignedSum.requireFew(all.size());
    }
    return all;
  }

  private static Lazy<List<Case>> variable(int number) {
    return new Lazy<>(() -> List.of(new Case(Linear.variable(number), List.of())));
  }

  private void declare(Local local) {
    values.add(
        switch (local.kind()) {
          case ANY -> {
            int unknown = quotients.newUnknown();
            declared.add(unknown);
            yield variable(unknown);
          }
          case FLOOR ->
              new Lazy<>(
                  () ->
                      cases(local.forms().get(0)).stream()
                          .map(each -> new Case(quotients.floor(each.value), each.guards))
                          .toList());
          case CHOICE -> new Lazy<>(() -> choice(local));
        });
  }

  /** The guards are lazy, since a complement is dear and most formulas need only the first case. */
  private List<Case> choice(Local local) {
    Lazy<List<Conjunction>> inside = new Lazy<>(() -> conjunctions(local.condition()));
    Lazy<List<Conjunction>> plain = new Lazy<>(() -> eliminated(inside.get()));
    Case holds =
        new Case(
            Linear.of(Rational.ZERO),
            List.of(rows -> inside.get().stream().map(rows::and).toList()));
    Case fails =
        new Case(
            Linear.of(Rational.ZERO), List.of(rows -> simplifier.difference(rows, plain.get())));
    return Stream.concat(
            sum(List.of(holds), cases(local.forms().get(0)), Rational.ONE).stream(),
            sum(List.of(fails), cases(local.forms().get(1)), Rational.ONE).stream())
        .toList();
  }

  private List<Case> cases(AffineForm form) {
    List<Case> cases = List.of(new Case(Linear.of(form.constant().multiply(t)), List.of()));
    for (int i : form.normal().support()) {
      cases = sum(cases, values.get(i).get(), form.normal().get(i));
    }
    return cases;
  }

  private static List<Case> sum(List<Case> first, List<Case> second, Rational factor) {
    List<Case> sums = new ArrayList<>();
    for (Case one : first) {
      for (Case other : second) {
        sums.add(
            new Case(
                one.value.plus(other.value, factor),
                Stream.concat(one.guards.stream(), other.guards.stream()).distinct().toList()));
      }
      SignedSum.requireFew(sums.size());
    }
    return sums;
  }

  private List<Conjunction> within(List<Conjunction> outer, PolyhedralSet set) {
    List<Conjunction> rows = outer;
    switch (set.kind()) {
      case CLOSED -> {
        for (Constraint row : Conditions.rows(set.polyhedron())) {
          rows = within(rows, row, true);
        }
      }
      case OUTSIDE -> rows = within(outer, set.excluded(), false);
      case ANY ->
          rows = pruned(set.members().stream().flatMap(member -> within(outer, member).stream()));
      case ALL, DIFFERENT, FIXED, PROJECTED -> {
        for (PolyhedralSet member : set.members()) {
          rows = within(rows, member);
        }
      }
    }
    return rows;
  }

  private List<Conjunction> within(List<Conjunction> outer, Constraint row, boolean holds) {
    List<Conjunction> all = new ArrayList<>();
    for (Case each : cases(AffineForm.of(row.normal(), row.bound().negate()))) {
      Conjunction met = Conjunction.TRUE.andNonnegative(quotients.nonnegative(each.value.negate()));
      met = row.isEquation() ? met.andNonnegative(quotients.nonnegative(each.value)) : met;
      Stream<Conjunction> wanted =
          holds
              ? Stream.of(met)
              : met.sides().stream().map(side -> Conjunction.TRUE.andNonnegative(side.opposite()));
      Stream<Conjunction> narrowed =
          wanted
              .flatMap(own -> simplifier.tidy(own).stream())
              .flatMap(own -> outer.stream().map(rows -> rows.and(own)));
      for (Function<Conjunction, List<Conjunction>> guard : each.guards) {
        narrowed = narrowed.flatMap(rows -> guard.apply(rows).stream());
      }
      narrowed.forEach(all::add);
    }
    return all.size() > outer.size() ? pruned(all.stream()) : all;
  }

  private List<Conjunction> pruned(Stream<Conjunction> conjunctions) {
    List<Conjunction> kept =
        conjunctions
            .flatMap(rows -> simplifier.tidy(rows).stream())
            .distinct()
            .filter(simplifier::mayHavePoint)
            .toList();
    SignedSum.requireFew(kept.size());
    return kept;
  }
}
