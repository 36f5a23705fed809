package dev.ehrhart.backend.volume;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.volumes.FacetForms;
import dev.ehrhart.algebra.volumes.Integrand;
import dev.ehrhart.algebra.volumes.PlacingJob;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A volume or an integral by {@link LawrenceFormula}, after a {@link DenominatorJob}. The heights
 * alone allow up to n + 1 times the digits that a generic polytope has, and the time follows the
 * digits.
 */
final class LawrenceInTwoPasses implements Plan<Rational> {
  // Two directions of this size are hardly ever normal to one edge.
  private static final int DIRECTION_BITS = 16;

  private final FacetForms facets;
  private final LawrenceFormula formula;

  /** Takes the weight, or null for the volume. */
  LawrenceInTwoPasses(FacetForms facets, @Nullable Integrand integrand) {
    this.facets = facets;
    formula = new LawrenceFormula(facets, integrand);
  }

  @Override
  public String method() {
    return VolumeBackend.LAWRENCE_TWO_PASS;
  }

  @Override
  public double estimateSeconds(double enough) {
    LawrenceFormula.Forecast sum = formula.forecast(enough, CostModel.SHARE_OF_A_TIGHT_DENOMINATOR);
    return sum.seconds() + firstPassSeconds(sum);
  }

  @Override
  public Rational run(Runner runner) {
    return run(runner, DIRECTION_BITS);
  }

  Rational run(Runner runner, int directionBits) {
    LawrenceFormula.Forecast sum =
        formula.forecast(Double.POSITIVE_INFINITY, CostModel.SHARE_OF_A_TIGHT_DENOMINATOR);
    Optional<BigInteger> denominator = Optional.empty();
    for (int bits = directionBits; denominator.isEmpty(); bits += 2) {
      List<IntVector> carried =
          List.of(facets.height(), formula.direction(bits), formula.direction(bits + 1));
      PlacingTree tree = new PlacingTree(facets.forms(), carried);
      int cut = PlacingJob.cut(tree, firstPassSeconds(sum));
      Tally tally = runner.run(new DenominatorJob(tree, cut, carried.toString()));
      denominator = DenominatorJob.denominator(tally, formula.degree);
    }
    return formula.over(denominator.get(), sum, runner);
  }

  private double firstPassSeconds(LawrenceFormula.Forecast sum) {
    return sum.terms()
        * (facets.dimension() + 1)
        * CostModel.STEPS_PER_ROW_OF_A_DENOMINATOR
        / Budget.STEPS_PER_SECOND;
  }
}
