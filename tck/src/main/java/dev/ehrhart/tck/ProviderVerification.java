package dev.ehrhart.tck;

import static dev.ehrhart.tck.Property.requireEqual;

import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.check.Law;
import dev.ehrhart.internal.check.SumLaw;
import dev.ehrhart.spi.Provider;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/**
 * The tests of whatever the library computes functions with: the theorems of Cao and Chen, and the
 * rules on threads. Extend a subclass.
 *
 * <p>Expected values come from counting points one by one. The tests run from the most direct to
 * the most derived, and the first failure skips the rest. Its message names the call, and is an
 * input file for the command, with the smallest failing polytope that was found.
 *
 * @param <P> the extension point
 */
@SuppressWarnings("exports") // Only JUnit reads the annotations that name hidden classes.
public abstract class ProviderVerification<P extends Provider> extends BasicVerification<P> {
  private @Nullable Functions functions;

  ProviderVerification(Class<P> extensionPoint) {
    super(extensionPoint);
  }

  /** Lists the ways in which the library can use the provider on a polytope. */
  abstract List<Setup> routes(Points points);

  /** Lists, each under its description, calls that take far longer than anyone waits. */
  abstract Map<String, Runnable> longWork();

  final List<Points> polytopes() {
    return Cases.polytopes(seed(), randomCases());
  }

  final Functions functions() {
    if (functions == null) {
      functions = new Functions(this::routes, polytopes(), patience());
    }
    return functions;
  }

  /** One instance gives the same results from many threads at once as it does alone. */
  @Test
  @Order(Stage.VARIANTS)
  public void isThreadSafe() {
    Threads.requireSameAsAlone(
        polytopes().stream()
            .flatMap(
                points ->
                    routes(points).stream().<Supplier<?>>map(route -> () -> route.closed(points)))
            .toList());
  }

  /** After an interrupt it throws {@code CancelledException}, and leaves the flag set. */
  @Test
  @Order(Stage.CONDUCT)
  public void stopsWhenInterrupted() {
    longWork().forEach((call, work) -> Threads.requireCancellable(call, work, patience()));
  }

  /** The tetrahedron of the paper's Section 4 has the levels and coefficients printed there. */
  @Test
  @Order(Stage.FUNCTIONS)
  public void reproducesThePapersExample() {
    for (Setup route : routes(Cases.PAPERS_TETRAHEDRON)) {
      Cases.requirePapersResult(route.closed(Cases.PAPERS_TETRAHEDRON));
      requireEqual(
          () -> "the open count of the paper's tetrahedron",
          route.interior(Cases.PAPERS_TETRAHEDRON).levels().toString(),
          "[1 on (3/2, 5/2], 1 on (3, 4]]");
    }
  }

  /** The functions of P and of P° equal a plain count at every real t. */
  @Test
  @Order(Stage.FUNCTIONS)
  public void functionsEqualAPlainCount() {
    functions().requireRight(Variant.SAME);
  }

  /** #D̄(ℓ) = #D((n + 1)d − ℓ). */
  @Test
  @Order(Stage.THEOREMS)
  public void closedAndOpenLevelsCorrespond() {
    functions().require(Law.CORRESPONDENCE);
  }

  /** The counts at the levels r + jd add up to n!·d^n·vol. */
  @Test
  @Order(Stage.THEOREMS)
  public void levelsAddUpToTheVolume() {
    functions().require(Law.VOLUME_SUM);
  }

  /** The coefficient functions of one period give the count in later periods. */
  @Test
  @Order(Stage.THEOREMS)
  public void coefficientsArePeriodic() {
    functions().require(Law.PERIODICITY);
  }

  /** L(P°,−t) = (−1)^n·L(P,t), with the two sides computed separately. */
  @Test
  @Order(Stage.THEOREMS)
  public void functionsObeyReciprocity() {
    functions().require(Law.RECIPROCITY);
  }

  /** c_k(P,−t) = (−1)^(n−k)·c_k(P°,t). */
  @Test
  @Order(Stage.THEOREMS)
  public void coefficientsObeyReciprocity() {
    functions().require(Law.COEFFICIENT_RECIPROCITY);
  }

  /** If aff P holds the origin, c_k has degree n − k and leads with (−1)^(n−k)·C(n,k)·vol. */
  @Test
  @Order(Stage.THEOREMS)
  public void coefficientsHaveTheirDegreeAndLeadingTerm() {
    functions().require(Law.LEADING_TERM);
  }

  /** If aff P misses the origin, each c_k is zero but for single points. */
  @Test
  @Order(Stage.THEOREMS)
  public void coefficientsVanishOffTheOriginsAffineHull() {
    functions().require(Law.VANISHING);
  }

  /** c_k' = −(k + 1)·c_(k+1). */
  @Test
  @Order(Stage.THEOREMS)
  public void eachCoefficientIsADerivativeOfTheOneBefore() {
    functions().require(Law.DERIVATIVE);
  }

  /** A weight's sum is what its values at the points add up to, and obeys reciprocity. */
  @Test
  @Order(Stage.THEOREMS)
  public void weightedSumsObeyReciprocity() {
    functions().require(SumLaw.PLAIN);
    functions().require(SumLaw.RECIPROCITY);
  }

  /** The sums over a closed and a half-open side of a cut add up, and so does the union of both. */
  @Test
  @Order(Stage.THEOREMS)
  public void sumsAddUpOverACut() {
    functions().require(SumLaw.ADDITIVITY);
  }

  /** The leading coefficient of a weighted sum is an integral. */
  @Test
  @Order(Stage.THEOREMS)
  public void theLeadingCoefficientOfASumIsTheIntegral() {
    functions().require(SumLaw.INTEGRAL);
  }

  /** The generating function has the value of a plain sum, if the provider can serve it. */
  @Test
  @Order(Stage.THEOREMS)
  public void theGeneratingFunctionIsTheSumOverThePoints() {
    functions().require(SumLaw.GENERATING);
  }

  /** With t as a parameter, the closed forms are the same sums. Only some providers give those. */
  @Test
  @Order(Stage.THEOREMS)
  public void theDilationsAreAFamilyWithOneParameter() {
    functions().require(SumLaw.CHAMBERS);
  }

  /** A map of GL(N,Z) leaves the function as it is. */
  @Test
  @Order(Stage.VARIANTS)
  public void isInvariantUnderUnimodularMaps() {
    functions().requireRight(Variant.CHANGE_OF_BASIS);
  }

  /** The order of the points does not matter. */
  @Test
  @Order(Stage.VARIANTS)
  public void isInvariantUnderVertexOrder() {
    requireRightInAnotherOrder();
  }

  /** L(λP, t) = L(P, λt). */
  @Test
  @Order(Stage.VARIANTS)
  public void commutesWithScaling() {
    // Any factor would do that changes both the numerator and the denominator of d.
    functions().requireRight(Variant.scaled(Rational.of(5, 3)));
  }

  /** Small polytopes are scaled by huge and by tiny factors, which leaves dP small. */
  @Test
  @Order(Stage.VARIANTS)
  public void staysExactWhenThePeriodExceedsALong() {
    functions().requireRightForEach(Variant.hugeScalings());
  }

  /** The library sorts vertices, so a subclass that can pass them in any order does that too. */
  void requireRightInAnotherOrder() {
    functions().requireRight(Variant.REORDERED);
  }
}
