package dev.ehrhart.backend.unimodular.vertexcones;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Rational;
import dev.ehrhart.backend.unimodular.cosets.Cosets;
import dev.ehrhart.backend.unimodular.costs.CostModel;
import dev.ehrhart.spi.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sums the vertices' terms at some dilations, modulo some primes. A unit is one part of one vertex.
 *
 * <p>The tally has the values under each prime, and the key {@link ConeKey#DEGENERATE} if a
 * direction was not generic.
 */
final class VertexConeJob extends DealtJob {

  private static final long serialVersionUID = 1L;

  private final Rational[] dilations;
  private final long[] primes;
  private final long seed;

  private transient volatile @Nullable List<Specialization> specializations;
  private transient volatile @Nullable Schedule latest;

  VertexConeJob(Corners corners, List<Rational> dilations, long[] primes, long seed, Deal deal) {
    super(corners, deal);
    this.dilations = dilations.toArray(new Rational[0]);
    this.primes = primes;
    this.seed = seed;
  }

  @Override
  public String phase() {
    return "vertex cones";
  }

  @Override
  public String fingerprint() {
    return "vertex cones 1 "
        + deal
        + " "
        + seed
        + " "
        + Arrays.toString(primes)
        + " "
        + Arrays.toString(dilations)
        + " "
        + corners;
  }

  @Override
  public String subject() {
    StringBuilder text = new StringBuilder("vertex cones 2 ");
    text.append(Arrays.toString(dilations)).append(corners.vertices());
    for (Specialization specialization : specializations()) {
      text.append(specialization);
    }
    return text.toString();
  }

  @Override
  public VertexConeJob withSplit(String split) {
    return new VertexConeJob(corners, List.of(dilations), primes, seed, Deal.parse(split));
  }

  @Override
  public List<String> splitsOfVersionOne() {
    return ConesOfVersionOne.splitsNear(deal.parts, deal.depth);
  }

  @Override
  public boolean agreesWithVersionOne(boolean withinBlocks) {
    return ConesOfVersionOne.agree(withinBlocks);
  }

  @Override
  public Tally run(Long unit) {
    int vertex = deal.vertex(unit);
    Schedule schedule = schedule(corners.period(vertex));
    Balance balance = new Balance(corners.dimension(), schedule.phases.length, primes.length);
    LaurentSum[] sums = new LaurentSum[primes.length];
    for (int p = 0; p < sums.length; p++) {
      sums[p] =
          new LaurentSum(
              specializations().get(p),
              corners.dimension(),
              schedule.phases.length,
              balance.maxIndex());
    }
    IntVector ray = corners.ray(vertex);
    Apex apex = new Apex(ray, schedule.phases);
    long[] excess = new long[balance.maxIndex() * corners.dimension()];
    decompose(
        unit,
        balance.splitter(),
        (cone, place) -> {
          apex.face(cone);
          addLeaf(cone, apex, schedule.phases.length, excess, sums);
        });
    Tally tally = Tally.empty();
    for (int p = 0; p < sums.length; p++) {
      if (sums[p].isDegenerate()) {
        return Tally.empty().add(ConeKey.DEGENERATE.encode(), 1);
      }
      tally.add(
          ConeKey.residues(primes[p]).encode(),
          sums[p].values(ray, schedule.phaseOf, schedule.turns[p]));
    }
    return tally;
  }

  private static void addLeaf(
      SignedCone cone, Apex apex, int phases, long[] excess, LaurentSum[] sums) {
    int n = cone.generators.length;
    int points = (int) cone.determinant().word();
    long[] cosets = points == 1 ? excess : Cosets.of(cone.inverse(), 0).table(points);
    for (LaurentSum sum : sums) {
      sum.begin(cone);
    }
    double seconds =
        CostModel.leaf(n, phases, sums.length)
            + (points - 1) * CostModel.leafPoint(n, phases, sums.length);
    for (int phase = 0; phase < phases; phase++) {
      CostModel.spend(seconds / phases);
      IntVector ceilings = apex.ceilings(phase);
      for (int j = 0; points > 1 && j < n; j++) {
        long ceiling = ceilings.mod(j, points);
        for (int at = j; at < cosets.length; at += n) {
          long difference = cosets[at] - ceiling;
          excess[at] = difference + (points & (difference >> 63));
        }
      }
      for (LaurentSum sum : sums) {
        sum.add(phase, ceilings, excess, points);
      }
    }
  }

  private Schedule schedule(Rational period) {
    Schedule schedule = latest;
    if (schedule == null || !schedule.period.equals(period)) {
      schedule = new Schedule(period, dilations, specializations());
      latest = schedule;
    }
    return schedule;
  }

  private List<Specialization> specializations() {
    List<Specialization> known = specializations;
    if (known == null) {
      int n = corners.dimension();
      Rational[] logarithm = Todd.weightedLogarithm(n / 2);
      known = new ArrayList<>();
      for (long prime : primes) {
        known.add(new Specialization(prime, n, seed, logarithm));
      }
      specializations = known;
    }
    return known;
  }
}
