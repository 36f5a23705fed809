package dev.ehrhart.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A set that is made from closed polyhedra and strict conditions by intersections and unions. As in
 * a polytope, the constants scale with t: the dilation of x &lt; 1 is x &lt; t.
 */
public final class PolyhedralSet implements Serializable {
  private static final long serialVersionUID = 1L;

  /** How a set is made. More may be added. */
  public enum Kind {
    /** The {@link #polyhedron}. */
    CLOSED,
    /** The points that break the {@link #excluded} constraint. */
    OUTSIDE,
    /** The intersection of the {@link #members}. */
    ALL,
    /** The union of the {@link #members}. */
    ANY
  }

  private final Kind kind;
  private final int ambientDimension;
  private final @Nullable Description polyhedron;
  private final PolyhedralSet[] members;
  private final String[] variables;

  private PolyhedralSet(
      Kind kind,
      int ambientDimension,
      @Nullable Description polyhedron,
      List<PolyhedralSet> members,
      List<String> variables) {
    this.kind = kind;
    this.ambientDimension = ambientDimension;
    this.polyhedron = polyhedron;
    this.members = members.toArray(new PolyhedralSet[0]);
    this.variables = Names.arrayOf(variables);
  }

  /** Returns a closed polyhedron. It may be unbounded, as long as the whole set is not. */
  public static PolyhedralSet of(Description polyhedron) {
    return new PolyhedralSet(
        Kind.CLOSED, polyhedron.ambientDimension(), polyhedron, List.of(), polyhedron.variables());
  }

  /** Returns the points with a·x &lt; b. */
  public static PolyhedralSet lessThan(Point normal, Rational bound) {
    return outside(Constraint.atLeast(normal, bound));
  }

  /** Returns the points with a·x ≠ b. */
  public static PolyhedralSet notEqual(Point normal, Rational bound) {
    return outside(Constraint.equalTo(normal, bound));
  }

  /** Returns the intersection of one or more sets in the same space. */
  public static PolyhedralSet allOf(List<PolyhedralSet> members) {
    return combine(Kind.ALL, members);
  }

  /** Returns the union of one or more sets in the same space. They may overlap. */
  public static PolyhedralSet anyOf(List<PolyhedralSet> members) {
    return combine(Kind.ANY, members);
  }

  /** Returns the same set, with a name for each coordinate. */
  public PolyhedralSet withVariables(List<String> names) {
    if (names.size() != ambientDimension) {
      throw new InvalidInputException(
          names.size() + " names for " + ambientDimension + " coordinates");
    }
    return new PolyhedralSet(kind, ambientDimension, polyhedron, members(), names);
  }

  /** Returns a name for each coordinate, or none. Unless it has its own, a member's names hold. */
  public List<String> variables() {
    return new Names(variables);
  }

  /** Returns N, the number of coordinates. */
  public int ambientDimension() {
    return ambientDimension;
  }

  /** Returns how the set is made. */
  public Kind kind() {
    return kind;
  }

  /** Returns the description of a {@link Kind#CLOSED} set. */
  public Description polyhedron() {
    return require(Kind.CLOSED);
  }

  /** Returns the constraint that the points of an {@link Kind#OUTSIDE} set break. */
  public Constraint excluded() {
    return ((Constraints) require(Kind.OUTSIDE)).constraints().get(0);
  }

  /** Returns the members of an intersection or a union, and otherwise none. */
  public List<PolyhedralSet> members() {
    return List.of(members);
  }

  @Override
  public String toString() {
    return switch (kind) {
      case CLOSED -> "{" + polyhedron + "}";
      case OUTSIDE -> "not {" + polyhedron + "}";
      case ALL, ANY ->
          Arrays.stream(members)
              .map(PolyhedralSet::toString)
              .collect(Collectors.joining(kind == Kind.ALL ? " and " : " or ", "(", ")"));
    };
  }

  private Description require(Kind wanted) {
    if (kind != wanted || polyhedron == null) {
      throw new IllegalStateException("this set is of the kind " + kind + ", not " + wanted);
    }
    return polyhedron;
  }

  private static PolyhedralSet outside(Constraint excluded) {
    int dimension = excluded.normal().dimension();
    return new PolyhedralSet(
        Kind.OUTSIDE,
        dimension,
        Constraints.of(dimension, List.of(excluded)),
        List.of(),
        List.of());
  }

  private static PolyhedralSet combine(Kind kind, List<PolyhedralSet> members) {
    if (members.isEmpty()) {
      throw new InvalidInputException("an intersection or a union needs at least one set");
    }
    PolyhedralSet first = members.get(0);
    List<String> names = List.of();
    for (PolyhedralSet member : members) {
      if (member.ambientDimension != first.ambientDimension) {
        throw new InvalidInputException(
            "one set has "
                + member.ambientDimension
                + " coordinates, but the first has "
                + first.ambientDimension);
      }
      names = names.isEmpty() ? member.variables() : names;
    }
    return members.size() == 1
        ? first
        : new PolyhedralSet(kind, first.ambientDimension, null, members, names);
  }
}
