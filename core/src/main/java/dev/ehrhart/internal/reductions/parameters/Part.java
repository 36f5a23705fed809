package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.algebra.systems.SetFormulas;
import dev.ehrhart.algebra.weights.Weights;
import dev.ehrhart.api.AffineForm;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.subjects.sets.HalfOpen;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One half-open part of a family, in coordinates of its own, with its multiplicity and weight. */
record Part(HalfOpen set, long times, Weight weight) {
  /** Cuts a family into parts. For a set with locals, those have floors as further variables. */
  static List<Part> of(SplitSet set, int parameters, Weight weight, boolean integer) {
    PolyhedralSet joint = set.given();
    int variables = joint.ambientDimension() - parameters;
    return Chambers.parts(joint, parameters, integer).entrySet().stream()
        .map(
            part ->
                new Part(
                    part.getKey(),
                    part.getValue(),
                    Weights.widened(
                        weight, variables, part.getKey().ambient - joint.ambientDimension())))
        .toList();
  }

  /** Drops the variables that have just one value at each point of the others, as a tile has. */
  Part withoutDetermined(int parameters, boolean integer) {
    BitSet weighted = weighted();
    for (int variable = set.ambient - parameters - 1; variable >= 0; variable--) {
      int j = variable;
      if (!weighted.get(j) && isDetermined(j, parameters, integer)) {
        List<Integer> kept = IntStream.range(0, set.ambient).filter(i -> i != j).boxed().toList();
        return on(kept, weight).withoutDetermined(parameters, integer);
      }
    }
    return this;
  }

  /** Returns the parts in blocks of variables that share no row. The first has the weight. */
  List<Part> factors(int parameters) {
    int variables = set.ambient - parameters;
    List<BitSet> blocks = new ArrayList<>(List.of(weighted().get(0, variables)));
    for (Constraint row : set.system().constraints()) {
      BitSet block = support(row.normal()).get(0, variables);
      blocks.stream().filter(block::intersects).toList().forEach(block::or);
      blocks.removeIf(block::intersects);
      blocks.add(block);
    }
    blocks.removeIf(BitSet::isEmpty);
    if (blocks.size() < 2) {
      return List.of(this);
    }
    blocks.sort(
        Comparator.comparing((BitSet block) -> !block.intersects(weighted()))
            .thenComparingInt(block -> block.nextSetBit(0)));
    List<Part> factors = new ArrayList<>();
    for (BitSet block : blocks) {
      block.set(variables, set.ambient);
      factors.add(on(block.stream().boxed().toList(), factors.isEmpty() ? weight : Weight.ONE));
    }
    return factors;
  }

  /** Returns the set as a formula. */
  PolyhedralSet formula() {
    return SetFormulas.intersection(
        set.ambient,
        Stream.concat(
                Stream.concat(set.equations.stream(), set.weak.stream()).map(SetFormulas::inside),
                set.strict.stream().map(row -> PolyhedralSet.lessThan(row.normal(), row.bound())))
            .toList());
  }

  private boolean isDetermined(int j, int parameters, boolean integer) {
    List<Constraint> rows =
        set.system().constraints().stream()
            .filter(row -> row.normal().get(j).signum() != 0)
            .toList();
    if (rows.size() != 2 || rows.stream().anyMatch(Constraint::isEquation)) {
      return false;
    }
    boolean onIntegers =
        integer || support(rows.get(0).normal()).length() <= set.ambient - parameters;
    Point slant = Point.sparse(set.ambient, Map.of());
    Rational width = Rational.ZERO;
    for (Constraint given : rows) {
      Constraint row =
          onIntegers ? HalfOpen.rounded(given, set.strict.contains(given), Rational.ONE) : given;
      Rational scale = row.normal().get(j).abs().inverse();
      slant = slant.add(row.normal().scale(scale));
      // Between integers, a bound may as well be half a step further out.
      width =
          width.add(
              row.bound().add(onIntegers ? Rational.of(1, 2) : Rational.ZERO).multiply(scale));
    }
    return slant.support().length == 0
        && width.equals(Rational.ONE)
        && (onIntegers || rows.stream().filter(set.strict::contains).count() == 1);
  }

  /** Keeps some coordinates, and the rows that use no other. */
  private Part on(List<Integer> kept, Weight summand) {
    UnaryOperator<Point> cut = form -> Point.of(kept.stream().map(form::get).toList());
    UnaryOperator<List<Constraint>> own =
        rows ->
            rows.stream()
                .filter(row -> Arrays.stream(row.normal().support()).allMatch(kept::contains))
                .map(
                    row ->
                        SetFormulas.row(
                            AffineForm.of(cut.apply(row.normal()), row.bound().negate()),
                            row.isEquation()))
                .toList();
    List<Constraint> closed = Stream.concat(set.equations.stream(), set.weak.stream()).toList();
    return new Part(
        HalfOpen.space(kept.size()).cut(own.apply(closed), own.apply(set.strict)).orElseThrow(),
        times,
        Weights.substitute(summand, form -> Weight.linear(cut.apply(form))));
  }

  private BitSet weighted() {
    BitSet used = new BitSet();
    weight
        .terms()
        .keySet()
        .forEach(powers -> powers.keySet().forEach(form -> used.or(support(form))));
    return used;
  }

  private static BitSet support(Point form) {
    BitSet used = new BitSet();
    Arrays.stream(form.support()).forEach(used::set);
    return used;
  }
}
