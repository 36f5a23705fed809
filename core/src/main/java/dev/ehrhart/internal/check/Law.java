package dev.ehrhart.internal.check;

import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Rational;
import java.util.function.Function;
import java.util.function.Predicate;

/** The theorems of Cao and Chen, each with the polytopes that it speaks of. */
public enum Law {
  /** #D̄(ℓ) = #D((n + 1)d − ℓ). */
  CORRESPONDENCE("closed and open levels correspond", any -> true, Laws::correspondence),
  /** Σ_j #D(r + jd) = n!·d^n·vol: for all r if aff P holds the origin, and else for r = 0. */
  VOLUME_SUM("volume sum", any -> true, Laws::volumeSum),
  /** The coefficient functions of one period give the plain count in later periods too. */
  PERIODICITY("periodicity", any -> true, Laws::periodicity),
  /** L(P°,−t) = (−1)^n·L(P,t). */
  RECIPROCITY("reciprocity of L", any -> true, Laws::reciprocity),
  /** c_k(P,−t) = (−1)^(n−k)·c_k(P°,t). */
  COEFFICIENT_RECIPROCITY("reciprocity of each c_k", any -> true, Laws::coefficientReciprocity),
  /** On each piece c_k has degree n − k and the leading coefficient (−1)^(n−k)·C(n,k)·vol. */
  LEADING_TERM(
      "degree and leading coefficient", evidence -> evidence.hullHoldsOrigin(), Laws::leadingTerm),
  /** If aff P misses the origin, each c_k is zero but for single points. */
  VANISHING(
      "vanishing almost everywhere", evidence -> !evidence.hullHoldsOrigin(), Laws::vanishing),
  /** On each piece c_k' = −(k + 1)·c_(k+1). */
  DERIVATIVE("c_k' = -(k+1) c_(k+1)", any -> true, Laws::derivative);

  private final String title;

  // Both are stateless.
  @SuppressWarnings("ImmutableEnumChecker")
  private final Predicate<Evidence> scope;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Function<Evidence, Finding> test;

  Law(String title, Predicate<Evidence> scope, Function<Evidence, Finding> test) {
    this.title = title;
    this.scope = scope;
    this.test = test;
  }

  /** Checks the volume sum on n + 1 values, which is all that a table too long to make allows. */
  public static Finding checkVolumeSum(EhrhartFunction nonempty, Rational volume) {
    return Laws.volumeSumFromValues(nonempty, volume);
  }

  public String title() {
    return title;
  }

  public Finding check(Evidence evidence) {
    return evidence.dimension() >= 0 && scope.test(evidence)
        ? test.apply(evidence)
        : Finding.SILENT;
  }
}
