package dev.ehrhart.backend.unimodular.vertexcones;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Rational;
import dev.ehrhart.backend.unimodular.cosets.Cosets;
import dev.ehrhart.spi.Tally;
import dev.ehrhart.spi.internal.TunedJob;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sums the vertices' terms at some dilations, modulo some primes. A unit is one part of one vertex.
 *
 * <p>The tally has the values under each prime, and the key {@link #DEGENERATE} if a direction was
 * not generic.
 */
final class VertexConeJob implements TunedJob<Long> {
  static final String DEGENERATE = "degenerate";

  private static final long serialVersionUID = 1L;

  private final Corners corners;
  private final Rational[] dilations;
  private final long[] primes;
  private final long seed;
  private final int parts;
  private final int depth;
  private transient volatile @Nullable List<Specialization> specializations;
  private transient volatile @Nullable Schedule latest;

  VertexConeJob(
      Corners corners, List<Rational> dilations, long[] primes, long seed, int parts, int depth) {
    this.corners = corners;
    this.dilations = dilations.toArray(new Rational[0]);
    this.primes = primes;
    this.seed = seed;
    this.parts = parts;
    this.depth = depth;
  }

  @Override
  public String phase() {
    return "vertex cones";
  }

  @Override
  public String fingerprint() {
    return "vertex cones 1 "
        + parts
        + " "
        + depth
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
  public String split() {
    return parts + " " + depth;
  }

  @Override
  public VertexConeJob withSplit(String split) {
    String[] numbers = split.split(" ", -1);
    return new VertexConeJob(
        corners,
        List.of(dilations),
        primes,
        seed,
        Integer.parseInt(numbers[0]),
        Integer.parseInt(numbers[1]));
  }

  @Override
  public Share share(Long unit) {
    return new Share("vertex " + unit / parts, (int) (unit % parts), parts);
  }

  @Override
  public List<String> splitsOfVersionOne() {
    return ConesOfVersionOne.splitsNear(parts, depth);
  }

  @Override
  public boolean agreesWithVersionOne(boolean withinBlocks) {
    return ConesOfVersionOne.agree(withinBlocks);
  }

  @Override
  public Stream<Long> units() {
    return LongStream.range(0, estimatedUnits()).boxed();
  }

  @Override
  public long estimatedUnits() {
    return (long) corners.size() * parts;
  }

  @Override
  public Tally run(Long unit) {
    int vertex = (int) (unit / parts);
    Schedule schedule = schedule(corners.period(vertex));
    Costs costs = new Costs(corners.dimension(), schedule.phases.length, primes.length);
    LaurentSum[] sums = new LaurentSum[primes.length];
    for (int p = 0; p < sums.length; p++) {
      sums[p] =
          new LaurentSum(
              specializations().get(p),
              corners.dimension(),
              schedule.phases.length,
              costs.maxIndex());
    }
    IntVector ray = corners.ray(vertex);
    Apex apex = new Apex(ray, schedule.phases);
    long[] excess = new long[costs.maxIndex() * corners.dimension()];
    corners
        .cone(vertex)
        .decompose(
            costs.splitter(),
            depth,
            (int) (unit % parts),
            parts,
            cone -> {
              apex.face(cone);
              addLeaf(cone, apex, schedule.phases.length, excess, sums);
            });
    Tally tally = Tally.empty();
    for (int p = 0; p < sums.length; p++) {
      if (sums[p].isDegenerate()) {
        return Tally.empty().add(DEGENERATE, 1);
      }
      tally.add(Long.toString(primes[p]), sums[p].values(ray, schedule.phaseOf, schedule.turns[p]));
    }
    return tally;
  }

  private static void addLeaf(
      SignedCone cone, Apex apex, int phases, long[] excess, LaurentSum[] sums) {
    int n = cone.generators.length;
    int points = (int) cone.determinant().word();
    long[] cosets = points == 1 ? excess : Cosets.of(cone.inverse, 0).table(points);
    for (LaurentSum sum : sums) {
      sum.begin(cone);
    }
    for (int phase = 0; phase < phases; phase++) {
      CancelledException.throwIfInterrupted();
      IntVector floors = apex.floors(phase);
      for (int j = 0; points > 1 && j < n; j++) {
        long floor = floors.mod(j, points);
        for (int at = j; at < cosets.length; at += n) {
          long difference = cosets[at] - floor;
          excess[at] = difference + (points & (difference >> 63));
        }
      }
      for (LaurentSum sum : sums) {
        sum.add(phase, floors, excess, points);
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
