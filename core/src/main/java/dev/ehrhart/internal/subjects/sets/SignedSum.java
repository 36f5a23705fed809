package dev.ehrhart.internal.subjects.sets;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.LimitExceededException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The indicator function of a set, as a sum of those of some parts with integer multiplicities.
 * Equal parts merge, so inclusion and exclusion ends with the values of the Möbius function.
 */
public final class SignedSum {
  /** Each part is a polytope to count, and takes a few linear programs to find. */
  public static final int MAX_PARTS = 10_000;

  final Map<HalfOpen, Long> parts = new LinkedHashMap<>();

  static SignedSum of(HalfOpen part) {
    return new SignedSum().add(part, 1);
  }

  /** Adds a multiple of another sum to this one. */
  SignedSum add(SignedSum other, long factor) {
    other.parts.forEach((part, times) -> add(part, Math.multiplyExact(factor, times)));
    return this;
  }

  /** Returns the intersection with some closed and some strict constraints. */
  SignedSum cut(List<Constraint> closed, List<Constraint> strict) {
    SignedSum cut = new SignedSum();
    parts.forEach(
        (part, times) -> part.cut(closed, strict).ifPresent(rest -> cut.add(rest, times)));
    return cut;
  }

  /** Returns what lies off a hyperplane. */
  SignedSum without(Constraint hyperplane) {
    return new SignedSum().add(this, 1).add(cut(List.of(hyperplane), List.of()), -1);
  }

  SignedSum add(HalfOpen part, long times) {
    if (parts.merge(part, times, Math::addExact) == 0) {
      parts.remove(part);
    }
    requireFew(parts.size());
    return this;
  }

  public static void requireFew(double parts) {
    if (parts > MAX_PARTS) {
      throw new LimitExceededException(
          "the set falls into more parts than the limit of "
              + MAX_PARTS
              + ". Each 'or', '!=' and strict inequality can double their number");
    }
  }
}
