package dev.ehrhart.backend.unimodular.vertexcones.counts;

import dev.ehrhart.algebra.jobs.Identity;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Rational;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Apex;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Balance;
import dev.ehrhart.backend.unimodular.vertexcones.cones.ConeKey;
import dev.ehrhart.backend.unimodular.vertexcones.cones.ConeSplit;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Corners;
import dev.ehrhart.backend.unimodular.vertexcones.cones.DealtJob;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Specialization;
import dev.ehrhart.backend.unimodular.vertexcones.cones.WeightPowers;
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
  private final @Nullable IntVector translation;
  private final Rational[] dilations;
  private final long[] primes;
  private final long seed;

  private transient volatile @Nullable List<Specialization> specializations;
  private transient volatile @Nullable Schedule latest;

  VertexConeJob(
      Corners corners,
      WeightPowers weight,
      @Nullable IntVector translation,
      List<Rational> dilations,
      long[] primes,
      long seed,
      ConeSplit deal) {
    super(corners, deal);
    this.weight = weight;
    this.translation = translation;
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
        + weight
        + translated();
  }

  @Override
  public String subject() {
    StringBuilder text = new StringBuilder("vertex cones 2 ");
    text.append(Arrays.toString(dilations)).append(corners.vertices());
    for (Specialization specialization : specializations()) {
      text.append(specialization);
    }
    return text.append(weight).append(translated()).toString();
  }

  private String translated() {
    return translation == null ? "" : " moved by " + Identity.of(translation.dehomogenize());
  }

  @Override
  public VertexConeJob withSplit(String split) {
    return new VertexConeJob(
        corners, weight, translation, List.of(dilations), primes, seed, ConeSplit.parse(split));
  }

  @Override
  public List<String> splitsOfVersionOne() {
    ConeSplit old = new ValuesPlan(corners, weight, translation, List.of(dilations)).plainSplit();
    return ConesOfVersionOne.splitsNear(old.parts, old.depth);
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
    Balance balance = balance(weight, phases, primes, deal.traces);

    int perPass = perPass(phases, weight.order(), primes.length);
    IntVector ray = corners.ray(deal.vertex(unit));
    long[][][] polynomials = new long[primes.length][phases][weight.order() + 1];
    for (int first = 0; first < weight.size(); first += perPass) {
      LaurentSum[][] sums =
          pass(unit, schedule, balance, first, Math.min(perPass, weight.size() - first));
      for (int p = 0; p < primes.length; p++) {
        for (int i = 0; i < sums[p].length; i++) {
          if (sums[p][i].isDegenerate()) {
            return degenerate();
          }
          sums[p][i].weigh(weight.factors(first + i));
          sums[p][i].addTo(polynomials[p], sums[p][i].slope(ray, schedule.climbs[p]));
        }
      }
    }
    Tally tally = Tally.empty();
    for (int p = 0; p < primes.length; p++) {
      tally.add(
          ConeKey.residues(primes[p]).encode(),
          schedule.residues(p, specializations().get(p).field, polynomials[p], false));
    }
    return tally;
  }

  static Balance balance(WeightPowers weight, int phases, long[] primes, boolean traces) {
    Balance plain =
        new Balance(weight.dimension, phases, primes.length * weight.growth() * weight.size());
    return traces
        ? new TraceBalance(plain, weight.degree(), Arrays.stream(primes).min().orElseThrow())
        : plain;
  }

  /** Returns how many directions share one pass over a unit's cones. */
  static int perPass(int phases, int order, int primes) {
    // Besides a series for each phase, a sum has about eight more of its own.
    return (int) Math.max(1, WORDS_PER_PASS / ((phases + 8L) * (order + 1) * primes));
  }

  /** Sums a unit's cones for every prime, and within each for some consecutive shifts. */
  private LaurentSum[][] pass(
      long unit, Schedule schedule, Balance balance, int first, int shifts) {
    LaurentSum[][] sums = new LaurentSum[primes.length][shifts];
    for (int i = 0; i < shifts; i++) {
      IntVector shift = weight.shift(first + i);
      for (int p = 0; p < primes.length; p++) {
        Specialization at = specializations().get(p);
        sums[p][i] =
            new LaurentSum(
                at.shifted(shift),
                weight.dimension,
                weight.order(),
                at.field.of(shift, weight.dimension),
                schedule.heights[p]);
      }
    }
    Apex apex = new Apex(corners.ray(deal.vertex(unit)), schedule.phases, translation);
    decompose(
        unit,
        balance.splitter(),
        new LeafSums(apex, balance, sums, (double) shifts / weight.size(), List.of()));
    return sums;
  }

  static Tally degenerate() {
    return Tally.empty().add(ConeKey.DEGENERATE.encode(), 1);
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

      known = new ArrayList<>();
      for (long prime : primes) {
        known.add(new Specialization(prime, n, weight.order(), seed));
      }
      specializations = known;
    }
    return known;
  }
}
