package dev.ehrhart.formats.output;

import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Writes the conditions of a chamber with positive terms on each side, and joins those that share a
 * side: {@code 1 <= N <= M} and not {@code -N <= -1, N - M <= 0}.
 */
final class ChamberConditions {
  private final Infix infix;
  private final boolean integer;

  /**
   * An inequality.
   *
   * @param fromNumber whether the left side has no parameter
   */
  private record Link(String left, boolean strict, String right, boolean fromNumber) {}

  /** For integer parameters, N + 1 ≤ M is written as N &lt; M. */
  ChamberConditions(Infix infix, boolean integer) {
    this.infix = infix;
    this.integer = integer;
  }

  /** Returns the equations, and then the chains of inequalities. */
  List<String> of(Chamber chamber) {
    List<String> conditions = new ArrayList<>();
    Set<Link> distinct = new LinkedHashSet<>();
    for (Constraint row : chamber.closed()) {
      if (row.isEquation()) {
        Link sides = link(row, false);
        conditions.add(
            sides.fromNumber ? sides.right + " = " + sides.left : sides.left + " = " + sides.right);
      } else {
        distinct.add(link(row, false));
      }
    }
    for (Constraint row : chamber.strict()) {
      distinct.add(link(row, true));
    }
    List<Link> links = new ArrayList<>(distinct);
    while (!links.isEmpty()) {
      conditions.add(chain(links));
    }
    return conditions;
  }

  private Link link(Constraint row, boolean strict) {
    List<Rational> left = new ArrayList<>();
    List<Rational> right = new ArrayList<>();
    boolean hasLeft = false;
    boolean hasRight = false;
    for (Rational a : row.normal().coordinates()) {
      left.add(a.signum() > 0 ? a : Rational.ZERO);
      right.add(a.signum() < 0 ? a.negate() : Rational.ZERO);
      hasLeft |= a.signum() > 0;
      hasRight |= a.signum() < 0;
    }
    boolean byOne =
        integer
            && hasLeft
            && hasRight
            && !strict
            && !row.isEquation()
            && row.bound().equals(Rational.of(-1));
    Rational bound = byOne ? Rational.ZERO : row.bound();
    boolean onLeft = hasRight && (!hasLeft || bound.signum() < 0);
    return new Link(
        infix.affine(left, onLeft ? bound.negate() : Rational.ZERO),
        strict || byOne,
        infix.affine(right, onLeft ? Rational.ZERO : bound),
        !hasLeft);
  }

  /** Removes the first link and those that continue it on either side, and writes them. */
  private String chain(List<Link> links) {
    Deque<Link> chain = new ArrayDeque<>(List.of(links.remove(0)));
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      if (continues(chain.getLast(), link)) {
        chain.addLast(links.remove(i));
        i = -1;
      } else if (continues(link, chain.getFirst())) {
        chain.addFirst(links.remove(i));
        i = -1;
      }
    }
    Link first = chain.getFirst();
    if (chain.size() == 1 && first.fromNumber) {
      return first.right
          + (first.strict ? " > " : infix.isLatex() ? " \\ge " : " >= ")
          + first.left;
    }
    StringBuilder text = new StringBuilder(first.left);
    for (Link link : chain) {
      text.append(link.strict ? " < " : infix.isLatex() ? " \\le " : " <= ").append(link.right);
    }
    return text.toString();
  }

  private static boolean continues(Link before, Link after) {
    return !after.fromNumber && before.right.equals(after.left);
  }
}
