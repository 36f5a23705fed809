package dev.ehrhart.internal.check;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The test of each {@link Law}. A law about all real t is tried on every step and at its ends. */
final class Laws {
  private static final Rational MINUS_ONE = Rational.of(-1);

  private Laws() {}

  static Finding correspondence(Evidence evidence) {
    Tabulation closed = evidence.closed();
    Rational top = closed.period().multiply(Rational.of(evidence.dimension() + 1));
    return withInterior(
        evidence,
        open -> {
          List<Rational> ends = PlainCount.ends(open.levels());
          PlainCount.ends(closed.levels()).forEach(end -> ends.add(top.subtract(end)));
          for (Rational level : Claim.withMidpoints(ends)) {
            BigInteger mirrored = closed.levels().at(top.subtract(level));
            if (!open.levels().at(level).equals(mirrored)) {
              return unequal("the open count at level " + level, open.levels().at(level), mirrored);
            }
          }
          return Finding.HOLDS;
        });
  }

  static Finding volumeSum(Evidence evidence) {
    int n = evidence.dimension();
    Rational d = evidence.closed().period();
    Rational expected = normalizedVolume(evidence.polytope(), evidence.volume());
    for (Tabulation table : tables(evidence)) {
      List<Rational> remainders = new ArrayList<>(List.of(Rational.ZERO));
      if (evidence.hullHoldsOrigin()) {
        remainders.add(d);
        PlainCount.ends(table.levels()).forEach(end -> remainders.add(end.mod(d)));
      }
      for (Rational r : Claim.withMidpoints(remainders)) {
        BigInteger sum = BigInteger.ZERO;
        for (int j = 0; j <= n + 1; j++) {
          sum = sum.add(table.levels().at(r.mod(d).add(d.multiply(Rational.of(j)))));
        }
        if (!Rational.of(sum).equals(expected)) {
          return unequal("the sum of the levels " + r + " + jd of " + name(table), sum, expected);
        }
      }
    }
    return Finding.HOLDS;
  }

  /** The sum of the counts at r + jd is the n-th difference of L(r + qd) in q. */
  static Finding volumeSumFromValues(EhrhartFunction function, Rational volume) {
    Polytope polytope = function.polytope();
    int n = polytope.dimension();
    // Not 0, …, nd: the library takes the volume from those if determinants are too dear.
    // Any fraction of the period would do, but off the origin only its multiples have points.
    Rational first = Evidence.hullHoldsOrigin(polytope) ? Rational.of(3, 7) : Rational.of(n + 1);
    List<Rational> dilations =
        IntStream.rangeClosed(0, n)
            .mapToObj(q -> first.add(Rational.of(q)).multiply(polytope.period()))
            .toList();
    List<BigInteger> values = function.at(dilations);
    BigInteger sum = BigInteger.ZERO;
    for (int q = 0; q <= n; q++) {
      sum = values.get(q).multiply(Arithmetic.choose(n, q).numerator()).subtract(sum);
    }
    Rational expected = normalizedVolume(polytope, volume);
    String where = "the values at " + dilations.get(0) + " + jd";
    return Rational.of(sum).equals(expected)
        ? new Finding(Finding.Kind.HOLDS, "for " + where)
        : unequal("the n-th difference of " + where, sum, expected);
  }

  static Finding periodicity(Evidence evidence) {
    Rational d = evidence.closed().period();
    // n + 1 periods determine the function, so one more tests the pattern itself.
    for (int periods = evidence.dimension() + 2; periods >= 2; periods--) {
      Rational limit = d.multiply(Rational.of(periods));
      if (PlainCount.fits(evidence.polytope(), limit, evidence.budget())) {
        for (Tabulation table : tables(evidence)) {
          PlainCount plain = PlainCount.upTo(evidence.polytope(), table.region(), limit);
          Optional<Rational> t = Claim.firstDifference(table, plain);
          if (t.isPresent()) {
            String what = "L(" + name(table) + ", " + t.get() + ")";
            return unequal(what, table.at(t.get()), "the plain count " + plain.at(t.get()));
          }
        }
        return new Finding(Finding.Kind.HOLDS, "against a plain count for all t up to " + limit);
      }
    }
    return Finding.skipped("two periods hold too many points for a plain count");
  }

  static Finding reciprocity(Evidence evidence) {
    Tabulation closed = evidence.closed();
    return withInterior(
        evidence,
        open -> {
          List<Rational> ends = closed.breakpoints();
          Rational span = closed.period().multiply(Rational.of(evidence.dimension() + 1));
          open.breakpoints().forEach(end -> ends.add(span.subtract(end)));
          for (Rational t : Claim.withMidpoints(ends)) {
            CancelledException.throwIfInterrupted();
            Rational expected = closed.at(t).multiply(MINUS_ONE.pow(evidence.dimension()));
            if (!open.at(t.negate()).equals(expected)) {
              return unequal("L(the interior, " + t.negate() + ")", open.at(t.negate()), expected);
            }
          }
          return Finding.HOLDS;
        });
  }

  static Finding coefficientReciprocity(Evidence evidence) {
    int n = evidence.dimension();
    Tabulation closed = evidence.closed();
    return withInterior(
        evidence,
        open -> {
          List<Rational> ends = new ArrayList<>(List.of(closed.period()));
          closed.pieces().forEach(piece -> ends.add(piece.interval().from()));
          open.pieces().forEach(piece -> ends.add(piece.interval().to().negate()));
          List<Rational> remainders = Claim.withMidpoints(ends);
          for (Rational r : remainders.subList(0, remainders.size() - 1)) {
            CancelledException.throwIfInterrupted();
            for (int k = 0; k <= n; k++) {
              Polynomial expected =
                  reflected(coefficient(closed.pieceAt(r), k)).scale(MINUS_ONE.pow(n - k));
              Polynomial found = coefficient(open.pieceAt(r.negate()), k);
              if (!found.equals(expected)) {
                return unequal("c_" + k + " of the interior at " + r.negate(), found, expected);
              }
            }
          }
          return Finding.HOLDS;
        });
  }

  static Finding leadingTerm(Evidence evidence) {
    int n = evidence.dimension();
    return forEachCoefficient(
        evidence,
        (piece, k) -> {
          Rational leading =
              Arithmetic.choose(n, k).multiply(MINUS_ONE.pow(n - k)).multiply(evidence.volume());
          Polynomial c = coefficient(piece, k);
          return c.degree() == n - k && c.coefficient(n - k).equals(leading)
              ? Optional.empty()
              : Optional.of("of degree " + (n - k) + " with the leading coefficient " + leading);
        });
  }

  static Finding vanishing(Evidence evidence) {
    return forEachCoefficient(
        evidence,
        (piece, k) ->
            piece.interval().isPoint() || coefficient(piece, k).equals(Polynomial.of())
                ? Optional.empty()
                : Optional.of("zero"));
  }

  static Finding derivative(Evidence evidence) {
    return forEachCoefficient(
        evidence,
        (piece, k) -> {
          Polynomial c = coefficient(piece, k);
          Polynomial derivative =
              Polynomial.of(
                  IntStream.rangeClosed(1, c.degree())
                      .mapToObj(j -> c.coefficient(j).multiply(Rational.of(j)))
                      .toList());
          Polynomial expected = coefficient(piece, k + 1).scale(Rational.of(-k - 1));
          return derivative.equals(expected)
              ? Optional.empty()
              : Optional.of("a function with the derivative " + expected);
        });
  }

  private interface CoefficientRule {
    /** Returns what c_k should be on a piece, if it is not. */
    Optional<String> unmet(Piece piece, int k);
  }

  private static Finding forEachCoefficient(Evidence evidence, CoefficientRule rule) {
    for (Tabulation table : tables(evidence)) {
      for (Piece piece : table.pieces()) {
        CancelledException.throwIfInterrupted();
        for (int k = 0; k <= evidence.dimension(); k++) {
          Optional<String> expected = rule.unmet(piece, k);
          if (expected.isPresent()) {
            String what = "c_" + k + " of " + name(table) + " on " + piece.interval();
            return unequal(what, coefficient(piece, k), expected.get());
          }
        }
      }
    }
    return Finding.HOLDS;
  }

  private static Finding withInterior(Evidence evidence, Function<Tabulation, Finding> test) {
    return evidence
        .interior()
        .map(test)
        .orElseGet(() -> Finding.skipped("no backend computed the interior directly"));
  }

  private static Rational normalizedVolume(Polytope polytope, Rational volume) {
    int n = polytope.dimension();
    return Arithmetic.factorial(n).multiply(polytope.period().pow(n)).multiply(volume);
  }

  private static List<Tabulation> tables(Evidence evidence) {
    return Stream.concat(Stream.of(evidence.closed()), evidence.interior().stream()).toList();
  }

  private static Polynomial coefficient(Piece piece, int k) {
    return k < piece.coefficients().size() ? piece.coefficients().get(k) : Polynomial.of();
  }

  /** Returns r ↦ c(−r). */
  private static Polynomial reflected(Polynomial c) {
    return Polynomial.of(
        IntStream.rangeClosed(0, c.degree())
            .mapToObj(j -> j % 2 == 0 ? c.coefficient(j) : c.coefficient(j).negate())
            .toList());
  }

  private static String name(Tabulation table) {
    return table.region() == Region.CLOSED ? "P" : "the interior";
  }

  private static Finding unequal(String what, Object found, Object expected) {
    return Finding.broken(what + " is " + found + ", but should be " + expected);
  }
}
