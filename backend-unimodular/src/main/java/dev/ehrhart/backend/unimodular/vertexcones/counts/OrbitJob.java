package dev.ehrhart.backend.unimodular.vertexcones.counts;

import dev.ehrhart.algebra.jobs.TunedJob;
import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Rational;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Apex;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Balance;
import dev.ehrhart.backend.unimodular.vertexcones.cones.ConeKey;
import dev.ehrhart.backend.unimodular.vertexcones.cones.ConeSplit;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Corners;
import dev.ehrhart.backend.unimodular.vertexcones.cones.DealtJob;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Orbits;
import dev.ehrhart.backend.unimodular.vertexcones.cones.RootsOfUnity;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Specialization;
import dev.ehrhart.spi.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts at some dilations, modulo primes that have {@link RootsOfUnity}. A unit is one part of the
 * cones at the leader of one of the {@link Orbits}, and gives the terms of all its vertices.
 *
 * <p>The tally is like that of a {@link VertexConeJob}, under other primes. A checkpoint knows the
 * two jobs by one subject and tells them apart by the split, so it continues whichever it holds.
 */
final class OrbitJob extends DealtJob {
  private static final long serialVersionUID = 1L;

  private static final String SPLIT = "orbits ";

  private final Orbits orbits;
  private final Rational[] dilations;
  private final int primes;
  private final IntVector direction;
  private transient @Nullable RootFields fields;
  private transient volatile @Nullable Schedule latest;

  OrbitJob(Corners corners, Orbits orbits, List<Rational> dilations, int primes, ConeSplit deal) {
    super(corners, deal);
    this.orbits = orbits;
    this.dilations = dilations.toArray(new Rational[0]);
    this.primes = primes;
    direction = Orbits.direction(corners.dimension());
  }

  @Override
  public String phase() {
    return "vertex cones";
  }

  @Override
  public String fingerprint() {
    return split() + " " + orbits.size() + " " + primes + Arrays.toString(dilations) + corners;
  }

  @Override
  public String subject() {
    return plain().job(0, deal).subject();
  }

  @Override
  public String split() {
    return SPLIT + deal;
  }

  @Override
  public TunedJob<Long> withSplit(String split) {
    if (!split.startsWith(SPLIT)) {
      return plain().job(0, ConeSplit.parse(split));
    }
    ConeSplit other = ConeSplit.parse(split.substring(SPLIT.length()));
    // How long the search for symmetry went on depends on the estimate, and so on the kind of tree.
    Orbits found =
        other.traces == deal.traces
            ? orbits
            : CountPlan.orbits(corners, List.of(dilations), other.traces);
    return new OrbitJob(corners, found, List.of(dilations), primes, other);
  }

  @Override
  public List<String> splitsOfVersionOne() {
    return plain().job(0, deal).splitsOfVersionOne();
  }

  @Override
  public Share share(Long unit) {
    int orbit = deal.vertex(unit);
    return new Share(
        orbits.length(orbit)
            + " like vertex "
            + orbits.leader(orbit)
            + " along "
            + direction
            + " modulo "
            + primes
            + " primes from "
            + RootsOfUnity.prime(0),
        deal.part(unit),
        deal.parts);
  }

  @Override
  public long estimatedUnits() {
    return (long) orbits.size() * deal.parts;
  }

  @Override
  public Tally run(Long unit) {
    RootFields known = fields();
    int orbit = deal.vertex(unit);
    Rational period = corners.period(orbits.leader(orbit));
    long[] periods = new long[primes];
    Schedule schedule = schedule(period, known);
    if (schedule == null) {
      return VertexConeJob.degenerate();
    }
    Arrays.setAll(periods, p -> known.at.get(p).element(period));
    int n = corners.dimension();
    int phases = schedule.phases.length;
    long[][][] polynomials = new long[primes][phases][n + 1];
    IntVector ray = corners.ray(orbits.leader(orbit));
    // Every pass must see the same tree.
    Balance balance =
        CountBalance.of(n, phases, (double) primes * orbits.length(orbit), deal.traces);
    List<DualLeaves> duals = new ArrayList<>();
    for (int p = 0; p < primes; p++) {
      duals.add(new DualLeaves(known.at.get(p), known.roots.get(p), n));
    }
    int perPass = VertexConeJob.perPass(phases, n, primes);
    for (int first = 0; first < orbits.length(orbit); first += perPass) {
      int members = Math.min(perPass, orbits.length(orbit) - first);
      LaurentSum[][] sums = new LaurentSum[primes][members];
      long[][] slopes = new long[primes][members];
      for (int i = 0; i < members; i++) {
        IntVector pulled = orbits.pull(direction, orbit, first + i);
        for (int p = 0; p < primes; p++) {
          // The exponents are taken from the apex, whose own is a multiple of t/period.
          Specialization at = known.at.get(p).towards(pulled);
          long along = at.along(ray);
          sums[p][i] = new LaurentSum(at, n, n, -along, schedule.heights[p]);
          slopes[p][i] = along + at.field.multiply(at.field.of(pulled, n), periods[p]);
        }
      }
      corners
          .cone(orbits.leader(orbit))
          .decompose(
              balance.splitter(),
              deal,
              deal.part(unit),
              new LeafSums(
                  new Apex(ray, schedule.phases),
                  balance,
                  sums,
                  (double) members / orbits.length(orbit),
                  duals));
      for (int p = 0; p < primes; p++) {
        for (int i = 0; i < members; i++) {
          if (sums[p][i].isDegenerate()) {
            return VertexConeJob.degenerate();
          }
          sums[p][i].addTo(polynomials[p], slopes[p][i]);
        }
      }
    }
    Tally tally = Tally.empty();
    for (int p = 0; p < primes; p++) {
      PrimeField field = known.at.get(p).field;
      tally.add(
          ConeKey.residues(field.prime()).encode(),
          schedule.residues(p, field, polynomials[p], true));
    }
    return tally;
  }

  private ValuesPlan plain() {
    return new ValuesPlan(corners, List.of(dilations));
  }

  /**
   * Returns a schedule whose heights are the phases themselves, unless a prime divides a
   * denominator.
   */
  private @Nullable Schedule schedule(Rational period, RootFields known) {
    Schedule schedule = latest;
    if (schedule == null || !schedule.period.equals(period)) {
      for (Specialization at : known.at) {
        if (!at.hasElement(period)
            || !Arrays.stream(dilations).allMatch(t -> at.hasElement(t.divide(period)))) {
          return null;
        }
      }
      schedule = new Schedule(period, period.inverse(), dilations, known.at);
      latest = schedule;
    }
    return schedule;
  }

  private synchronized RootFields fields() {
    RootFields known = fields;
    if (known == null) {
      known = new RootFields(corners.dimension(), primes);
      fields = known;
    }
    return known;
  }

  /** The constants of each prime. */
  private static final class RootFields {
    final List<Specialization> at = new ArrayList<>();
    final List<RootsOfUnity> roots = new ArrayList<>();

    RootFields(int dimension, int primes) {
      for (int p = 0; p < primes; p++) {
        at.add(new Specialization(RootsOfUnity.prime(p), dimension, dimension, 0));
        roots.add(new RootsOfUnity(at.get(p)));
      }
    }
  }
}
