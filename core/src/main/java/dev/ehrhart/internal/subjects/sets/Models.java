package dev.ehrhart.internal.subjects.sets;

import dev.ehrhart.algebra.programs.LinearSystem;
import dev.ehrhart.algebra.systems.IntegerBounds;
import dev.ehrhart.algebra.systems.SparseRow;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Model;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the {@link Model} of a set at one t, without cutting the set into parts. */
public final class Models {
  private Models() {}

  /** The least and the greatest value of each variable, where they are known. */
  private record Box(List<@Nullable BigInteger> lower, List<@Nullable BigInteger> upper) {
    boolean isFinite() {
      return !lower.contains(null) && !upper.contains(null);
    }
  }

  /**
   * Returns the model of the dilation by t &gt; 0, or nothing if that plainly has no lattice point.
   *
   * @throws BackendUnavailableException if no box is found, since the set may be unbounded
   */
  public static Optional<Model> of(PolyhedralSet set, Rational t) {
    PolyhedralSet formula = rounded(set, t);
    return box(List.of(), List.of(formula), set.ambientDimension())
        .map(
            box ->
                Model.of(
                    formula,
                    box.lower.stream().map(Objects::requireNonNull).toList(),
                    box.upper.stream().map(Objects::requireNonNull).toList()));
  }

  /**
   * Returns integer rows with the lattice points of the dilation by t &gt; 0.
   *
   * @param strict whether the inequalities must hold strictly
   */
  public static Constraints rounded(
      List<Constraint> rows, int variables, boolean strict, Rational t) {
    List<Constraint> rounded = new ArrayList<>();
    for (Constraint given : rows) {
      SparseRow row = SparseRow.of(given);
      Optional<SparseRow> weak =
          strict && !row.isEquation() ? Optional.of(row.strictlyAt(t)) : row.roundedAt(t);
      if (weak.isEmpty()) {
        return Constraints.of(
            variables,
            List.of(Constraint.atMost(Point.sparse(variables, Map.of()), Rational.of(-1))));
      }
      rounded.add(weak.get().toConstraint(variables));
    }
    return Constraints.of(variables, rounded);
  }

  private static PolyhedralSet rounded(PolyhedralSet set, Rational t) {
    int variables = set.ambientDimension();
    return switch (set.kind()) {
      case CLOSED ->
          PolyhedralSet.of(rounded(Conditions.rows(set.polyhedron()), variables, false, t));
      case ALL ->
          PolyhedralSet.allOf(set.members().stream().map(member -> rounded(member, t)).toList());
      case ANY ->
          PolyhedralSet.anyOf(set.members().stream().map(member -> rounded(member, t)).toList());
      case OUTSIDE -> {
        Constraint row = set.excluded();
        if (!row.isEquation()) {
          yield PolyhedralSet.of(
              rounded(List.of(Constraint.atLeast(row.normal(), row.bound())), variables, true, t));
        }
        yield SparseRow.of(row)
            .roundedAt(t)
            .map(
                hyperplane ->
                    PolyhedralSet.notEqual(
                        hyperplane.toConstraint(variables).normal(), hyperplane.bound()))
            .orElse(PolyhedralSet.of(Constraints.of(variables, List.of())));
      }
    };
  }

  /** Alternatives are taken apart only as long as the rows so far leave a variable unbounded. */
  private static Optional<Box> box(
      List<Constraint> outer, List<PolyhedralSet> conditions, int variables) {
    List<Constraint> rows = new ArrayList<>(outer);
    List<PolyhedralSet> unions = new ArrayList<>();
    for (Deque<PolyhedralSet> open = new ArrayDeque<>(conditions); !open.isEmpty(); ) {
      PolyhedralSet next = open.pop();
      switch (next.kind()) {
        case CLOSED -> rows.addAll(((Constraints) next.polyhedron()).constraints());
        case ALL -> open.addAll(next.members());
        case ANY -> unions.add(next);
        case OUTSIDE -> {}
      }
    }
    Optional<Box> own = box(Constraints.of(variables, rows));
    if (own.isEmpty() || own.get().isFinite()) {
      return own;
    }
    if (unions.isEmpty()) {
      throw new BackendUnavailableException("a set counter needs a bounded set");
    }
    Optional<Box> all = Optional.empty();
    for (PolyhedralSet member : unions.get(0).members()) {
      List<PolyhedralSet> rest = new ArrayList<>(unions);
      rest.set(0, member);
      Optional<Box> more = box(rows, rest, variables);
      all =
          all.isEmpty() || more.isEmpty()
              ? all.or(() -> more)
              : Optional.of(hull(all.get(), more.get()));
    }
    return all;
  }

  /** Linear programs find the bounds that do not follow from one row after another. */
  private static Optional<Box> box(Constraints system) {
    int variables = system.ambientDimension();
    IntegerBounds bounds = IntegerBounds.of(SparseRow.of(system), variables).orElse(null);
    if (bounds == null) {
      return Optional.empty();
    }
    Box box = new Box(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < variables; i++) {
      box.lower.add(bounds.low(i));
      box.upper.add(bounds.high(i));
    }
    LinearSystem program = box.isFinite() ? null : LinearSystem.of(system);
    if (program != null && program.isEmpty()) {
      return Optional.empty();
    }
    for (int i = 0; i < variables; i++) {
      BigInteger low = box.lower.get(i);
      BigInteger high = box.upper.get(i);
      if (program != null && (low == null || high == null)) {
        IntVector unit = IntVector.along(Point.sparse(variables, Map.of(i, Rational.ONE)));
        low = program.maximum(unit.negate()).map(most -> most.floor().negate()).orElse(null);
        high = program.maximum(unit).map(Rational::floor).orElse(null);
        box.lower.set(i, low);
        box.upper.set(i, high);
      }
      if (low == null || high == null) {
        return Optional.of(box);
      }
      if (low.compareTo(high) > 0) {
        return Optional.empty();
      }
    }
    return Optional.of(box);
  }

  private static Box hull(Box one, Box other) {
    Box hull = new Box(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < one.lower.size(); i++) {
      hull.lower.add(Objects.requireNonNull(one.lower.get(i)).min(other.lower.get(i)));
      hull.upper.add(Objects.requireNonNull(one.upper.get(i)).max(other.upper.get(i)));
    }
    return hull;
  }
}
