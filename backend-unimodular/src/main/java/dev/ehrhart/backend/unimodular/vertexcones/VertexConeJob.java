package dev.ehrhart.backend.unimodular.vertexcones;

import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Rational;
import dev.ehrhart.backend.unimodular.cosets.Cosets;
import dev.ehrhart.backend.unimodular.costs.CostModel;
import dev.ehrhart.spi.Tally;
import java.math.BigInteger;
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

  // The series of one pass over a unit's cones take about this many words, which is 16 MB.
  private static final long WORDS_PER_PASS = 1 << 21;

  private final WeightPowers weight;
  private final Rational[] dilations;
  private final long[] primes;
  private final long seed;

  private transient volatile @Nullable List<Specialization> specializations;
  private transient volatile @Nullable Schedule latest;

  VertexConeJob(
      Corners corners,
      WeightPowers weight,
      List<Rational> dilations,
      long[] primes,
      long seed,
      Deal deal) {
    super(corners, deal);
    this.weight = weight;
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
        + corners
        + weight;
  }

  @Override
  public String subject() {
    StringBuilder text = new StringBuilder("vertex cones 2 ");
    text.append(Arrays.toString(dilations)).append(corners.vertices());
    for (Specialization specialization : specializations()) {
      text.append(specialization);
    }
    return text.append(weight).toString();
  }

  @Override
  public VertexConeJob withSplit(String split) {
    return new VertexConeJob(corners, weight, List.of(dilations), primes, seed, Deal.parse(split));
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
    Rational period = corners.period(deal.vertex(unit));
    BigInteger climbDenominator = weight.rate().multiply(period).denominator();
    for (long prime : primes) {
      if (climbDenominator.mod(BigInteger.valueOf(prime)).signum() == 0) {
        return degenerate();
      }
    }
    Schedule schedule = schedule(period);
    int phases = schedule.phases.length;
    Balance balance =
        new Balance(corners.dimension(), phases, primes.length * weight.growth() * weight.size());
    // Besides a series for each phase, a sum has four more of its own, and two words for each
    // point.
    long words = (phases + 4L) * (weight.order() + 1) + 2L * balance.maxIndex();
    int perPass = (int) Math.max(1, WORDS_PER_PASS / (words * primes.length));
    IntVector ray = corners.ray(deal.vertex(unit));
    long[][][] polynomials = new long[primes.length][][];
    for (int first = 0; first < weight.size(); first += perPass) {
      LaurentSum[] sums =
          pass(unit, schedule, balance, first, Math.min(perPass, weight.size() - first));
      for (int i = 0; i < sums.length; i++) {
        if (sums[i].isDegenerate()) {
          return degenerate();
        }
        int p = i % primes.length;
        long[][] more =
            sums[i].polynomials(ray, schedule.climbs[p], weight.factors(first + i / primes.length));
        polynomials[p] =
            polynomials[p] == null
                ? more
                : add(polynomials[p], more, specializations().get(p).field);
      }
    }
    Tally tally = Tally.empty();
    for (int p = 0; p < primes.length; p++) {
      tally.add(
          ConeKey.residues(primes[p]).encode(),
          schedule.residues(p, specializations().get(p).field, polynomials[p]));
    }
    return tally;
  }

  /** Sums a unit's cones for some consecutive shifts, and within each for every prime. */
  private LaurentSum[] pass(long unit, Schedule schedule, Balance balance, int first, int shifts) {
    LaurentSum[] sums = new LaurentSum[shifts * primes.length];
    for (int i = 0; i < sums.length; i++) {
      int p = i % primes.length;
      sums[i] =
          new LaurentSum(
              specializations().get(p),
              weight,
              weight.shift(first + i / primes.length),
              schedule.heights[p],
              balance.maxIndex());
    }
    Apex apex = new Apex(corners.ray(deal.vertex(unit)), schedule.phases);
    long[] excess = new long[balance.maxIndex() * corners.dimension()];
    decompose(
        unit,
        balance.splitter(),
        (cone, place) -> {
          apex.face(cone);
          addLeaf(cone, apex, schedule.phases.length, excess, sums);
        });
    return sums;
  }

  private static Tally degenerate() {
    return Tally.empty().add(ConeKey.DEGENERATE.encode(), 1);
  }

  private static long[][] add(long[][] sum, long[][] more, PrimeField field) {
    for (int phase = 0; phase < sum.length; phase++) {
      for (int k = 0; k < sum[phase].length; k++) {
        sum[phase][k] = field.reduce(sum[phase][k] + more[phase][k]);
      }
    }
    return sum;
  }

  private void addLeaf(SignedCone cone, Apex apex, int phases, long[] excess, LaurentSum[] sums) {
    int n = cone.generators.length;
    int points = (int) cone.determinant().word();
    long[] cosets = points == 1 ? excess : Cosets.of(cone.inverse(), 0).table(points);
    for (LaurentSum sum : sums) {
      sum.begin(cone);
    }
    double load = sums.length * weight.growth();
    double seconds =
        CostModel.leaf(n, phases, load) + (points - 1) * CostModel.leafPoint(n, phases, load);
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
      schedule = new Schedule(period, weight.rate(), dilations, specializations());
      latest = schedule;
    }
    return schedule;
  }

  private List<Specialization> specializations() {
    List<Specialization> known = specializations;
    if (known == null) {
      int n = corners.dimension();
      Rational[] logarithm = Todd.weightedLogarithm(weight.order() / 2);
      known = new ArrayList<>();
      for (long prime : primes) {
        known.add(new Specialization(prime, n, weight.order(), seed, logarithm));
      }
      specializations = known;
    }
    return known;
  }
}
