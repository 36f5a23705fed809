package dev.ehrhart.backend.unimodular;

import dev.ehrhart.algebra.levels.LevelPlans;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.GeneratingFunction;
import dev.ehrhart.api.PeriodicPolynomial;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Series;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.api.Weight;
import dev.ehrhart.backend.unimodular.bases.BrionVergne;
import dev.ehrhart.backend.unimodular.parallelepipeds.Parallelepipeds;
import dev.ehrhart.backend.unimodular.parallelepipeds.SimplexLevels;
import dev.ehrhart.backend.unimodular.vertexcones.VertexCones;
import dev.ehrhart.backend.unimodular.vertexcones.coefficients.TopCones;
import dev.ehrhart.backend.unimodular.vertexcones.counts.ValuesPlan;
import dev.ehrhart.backend.unimodular.vertexcones.formulas.GeneratingPlan;
import dev.ehrhart.backend.unimodular.vertexcones.formulas.WeightedCones;
import dev.ehrhart.spi.ApexTerm;
import dev.ehrhart.spi.ConeCounter;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PolytopeCounter;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The fast methods: parallelepipeds, whose cost follows the volume, and signed vertex cones, whose
 * cost follows its logarithm and the number of vertices. The series of a small system is also a sum
 * over its feasible bases.
 */
public final class UnimodularBackend implements DeterminedSetCounter, PolytopeCounter, ConeCounter {
  private static final int MANY_TIMES = 8;

  public UnimodularBackend() {}

  @Override
  public String name() {
    return "unimodular";
  }

  @Override
  public List<String> methodNames() {
    return List.of(Parallelepipeds.METHOD, VertexCones.METHOD, BrionVergne.METHOD);
  }

  @Override
  public List<Plan<Series>> series(Constraints system, Region region) {
    return List.of(new BrionVergne(system, region));
  }

  @Override
  public StepFunction count(Simplex simplex, Rational period) {
    return new SimplexLevels(simplex).count(period);
  }

  @Override
  public OptionalDouble estimateSeconds(Simplex simplex, Rational period) {
    return OptionalDouble.of(new SimplexLevels(simplex).estimateSeconds(period));
  }

  @Override
  public List<Plan<List<BigInteger>>> values(Polytope polytope, List<Rational> dilations) {
    return likeliestFirst(
        polytope,
        Parallelepipeds.values(polytope, dilations),
        VertexCones.values(polytope, dilations));
  }

  @Override
  public List<Plan<StepFunction>> levels(Polytope polytope) {
    return likeliestFirst(
        polytope,
        Parallelepipeds.levels(polytope),
        LevelPlans.levelsFromValues(
            VertexCones.METHOD, polytope, samples -> VertexCones.values(polytope, samples)));
  }

  @Override
  public List<Plan<StepPolynomial>> formula(Polytope polytope) {
    return List.of(VertexCones.formula(polytope));
  }

  @Override
  public List<Plan<List<List<ApexTerm>>>> apexTerms(
      List<List<Point>> cones, Weight weight, int width) {
    return List.of(WeightedCones.apexTerms(cones, weight, width));
  }

  @Override
  public List<Plan<List<Rational>>> sums(
      Polytope polytope, Weight weight, Rational rate, List<Rational> dilations) {
    return List.of(WeightedCones.sums(polytope, weight, rate, dilations));
  }

  @Override
  public List<Plan<List<BigInteger>>> shiftedCounts(
      Polytope polytope, Point shift, List<Rational> dilations) {
    return likeliestFirst(
        polytope,
        Parallelepipeds.shiftedCounts(polytope, shift, dilations),
        new ValuesPlan(polytope, shift, dilations));
  }

  @Override
  public List<Plan<StepPolynomial>> sumFormula(Polytope polytope, Weight weight, Rational rate) {
    return List.of(WeightedCones.formula(polytope, weight, rate));
  }

  @Override
  public List<Plan<PeriodicPolynomial>> coefficient(Polytope polytope, int k) {
    return List.of(TopCones.coefficient(polytope, k));
  }

  @Override
  public List<Plan<List<Rational>>> coefficientValues(
      Polytope polytope, int k, List<Rational> dilations) {
    return List.of(TopCones.values(polytope, k, dilations));
  }

  @Override
  public List<Plan<GeneratingFunction>> generatingFunction(Polytope polytope, Rational t) {
    return List.of(new GeneratingPlan(polytope, t));
  }

  /** Few constraints tend to give nearly simple vertices, and few points a short triangulation. */
  private static <R> List<Plan<R>> likeliestFirst(
      Polytope polytope, Plan<R> parallelepipeds, Plan<R> vertexCones) {
    return polytope.description() instanceof Constraints system
            && !outnumbersItsVertices(system, polytope)
        ? List.of(vertexCones, parallelepipeds)
        : List.of(parallelepipeds, vertexCones);
  }

  private static boolean outnumbersItsVertices(Constraints system, Polytope polytope) {
    int rows = system.constraints().size();
    return rows > MANY_TIMES * system.ambientDimension()
        && rows > MANY_TIMES * polytope.vertices().size();
  }
}
