package dev.ehrhart.backend.unimodular.vertexcones.counts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.cones.DoubleDescription;
import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.algebra.jobs.TunedJob;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Rational;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Balance;
import dev.ehrhart.backend.unimodular.vertexcones.cones.ConeKey;
import dev.ehrhart.backend.unimodular.vertexcones.cones.ConeSplit;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Corners;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Orbits;
import dev.ehrhart.backend.unimodular.vertexcones.cones.RootsOfUnity;
import dev.ehrhart.backend.unimodular.vertexcones.cones.SignedCone;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares counts by characters, by points and by orbits with a walk through a box. */
class CountPlanTest {
  private static final List<Rational> INTEGERS =
      List.of(Rational.ZERO, Rational.ONE, Rational.of(2), Rational.of(5));
  private static final List<Rational> FRACTIONS =
      List.of(Rational.of(1, 2), Rational.of(7, 5), Rational.of(3), Rational.of(13, 3));
  // Every polytope here lies in this cube, whose sides have the distance 2 from the origin.
  private static final int REACH = 2;

  private final List<Job<?>> jobs = new ArrayList<>();
  private final Runner runner =
      new Runner() {
        @Override
        public <U extends Serializable> Tally run(Job<U> job) {
          jobs.add(job);
          return sum(job);
        }
      };

  /** The larger entries give orders without roots, and determinants that have to be split. */
  @ParameterizedTest
  @CsvSource({"1, 40", "2, 3", "2, 300", "3, 2", "3, 40", "3, 3000", "4, 1", "4, 9"})
  void randomPolytopesHaveTheirPlainCounts(int n, int size) {
    Random random = new Random(size);
    for (int trial = 0; trial < 4; trial++) {
      List<IntVector> forms = cube(n);
      for (int i = 0; i < 2 * n; i++) {
        forms.add(form(random, n, size));
      }
      List<Rational> dilations = trial % 2 == 0 ? INTEGERS : FRACTIONS;
      // Without the facets the cones are found from their edges.
      Corners corners = corners(forms, trial < 2);
      assertThat(plan(corners, dilations).run(runner)).isEqualTo(counts(forms, dilations));
    }
    assertThat(jobs).hasSize(4);
  }

  @ParameterizedTest
  @CsvSource({"3, 3, true", "3, 30, true", "3, 30, false", "4, 4, true", "4, 2, false"})
  void orbitsGiveTheSameCounts(int n, int size, boolean withFacets) {
    List<IntVector> forms = cyclic(new Random(size), n, size);
    Corners corners = corners(forms, withFacets);
    for (List<Rational> dilations : List.of(INTEGERS, FRACTIONS)) {
      Orbits orbits = Orbits.find(corners, dilations.equals(FRACTIONS), Double.POSITIVE_INFINITY);
      assertThat(orbits.size()).isLessThan(corners.size());
      assertSameCounts(forms, corners, orbits, dilations);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anAffineMapServesOnlyTheIntegers(boolean withFacets) {
    // The octahedron |x − 1| + |y| + |z| ≤ 2/3, which x ↦ 2 − x maps onto itself.
    List<IntVector> forms = octahedron(3, 3, 3, 2, 1);
    Corners corners = corners(forms, withFacets);
    Orbits affine = Orbits.find(corners, false, Double.POSITIVE_INFINITY);
    Orbits linear = Orbits.find(corners, true, Double.POSITIVE_INFINITY);
    assertThat(List.of(affine.size(), linear.size())).containsExactly(1, 3);
    assertSameCounts(forms, corners, affine, INTEGERS);
    assertSameCounts(forms, corners, linear, FRACTIONS);
  }

  @Test
  void facetsGiveAffineMapsToo() {
    // The cube with the centre (1, 0, −1) and the sides 4/3, which has fewer facets than vertices.
    List<IntVector> forms =
        List.of(
            IntVector.of(3, 0, 0, -1),
            IntVector.of(-3, 0, 0, 5),
            IntVector.of(0, 3, 0, 2),
            IntVector.of(0, -3, 0, 2),
            IntVector.of(0, 0, 3, 5),
            IntVector.of(0, 0, -3, -1));
    Corners corners = corners(forms, true);
    Orbits orbits = Orbits.find(corners, false, Double.POSITIVE_INFINITY);
    assertThat(orbits.size()).isOne();
    assertSameCounts(forms, corners, orbits, INTEGERS);
  }

  @Test
  void aSymmetryOverTheRationalsAloneIsNotUsed() {
    // Rational maps permute all six vertices, but lattice maps only swap opposite ones.
    List<IntVector> forms = octahedron(3, 4, 5, 6, 0);
    Corners corners = corners(forms, true);
    Orbits orbits = Orbits.find(corners, false, Double.POSITIVE_INFINITY);
    assertThat(orbits.size()).isEqualTo(3);
    assertSameCounts(forms, corners, orbits, INTEGERS);
  }

  @Test
  void aPrimeThatDividesADenominatorIsLeftToTheOtherJob() {
    List<IntVector> forms = octahedron(3, 4, 5, 6, 0);
    long prime = RootsOfUnity.prime(0);
    List<Rational> dilations = List.of(Rational.of(3 * prime + 1, prime));
    assertThat(plan(corners(forms, true), dilations).run(runner))
        .isEqualTo(counts(forms, List.of(Rational.of(3))));
    assertThat(jobs).last().isInstanceOf(VertexConeJob.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 99, 101, 400})
  void aCubeHasItsCountAtAnySize(int digits) {
    BigInteger t = BigInteger.TEN.pow(digits);
    assertThat(plan(corners(cube(3), true), List.of(Rational.of(t))).run(runner))
        .containsExactly(t.multiply(BigInteger.valueOf(2 * REACH)).add(BigInteger.ONE).pow(3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2 1", "orbits 2 1", "2 1 traces", "orbits 2 1 traces"})
  void theSplitOfEitherJobIsContinued(String split) {
    List<IntVector> forms = cyclic(new Random(0), 3, 30);
    Runner resuming =
        new Runner() {
          @Override
          public <U extends Serializable> Tally run(Job<U> job) {
            TunedJob<U> saved = ((TunedJob<U>) job).withSplit(split);
            assertThat(saved.split()).isEqualTo(split);
            assertThat(saved.subject()).isEqualTo(((TunedJob<U>) job).subject());
            return sum(saved);
          }
        };
    assertThat(plan(corners(forms, true), INTEGERS).run(resuming))
        .isEqualTo(counts(forms, INTEGERS));
  }

  /** Common factors give the characters poles, and a repeated coin gives all of them one. */
  @ParameterizedTest
  @CsvSource({
    "'1009, 2003, 3001, 4001, 5003, 6007, 7001'",
    "'1210, 2310, 4620, 1001, 3003, 2048, 3125, 2187'",
    "'997, 997, 1994, 1201, 1201, 853, 611, 1517, 779'"
  })
  void aSimplexOfCoinsHasTheWaysToPayUpToASum(String list) {
    long[] coins = Arrays.stream(list.split(", ")).mapToLong(Long::parseLong).toArray();
    int n = coins.length;
    List<IntVector> forms = new ArrayList<>(IntVector.units(n + 1).subList(0, n));
    forms.add(IntVector.of(coins).negate().append(BigInteger.ONE));
    Corners corners = new Corners(DoubleDescription.raysOf(forms, n + 1), forms, true);
    List<Integer> sums = List.of(0, 5000, 31_415, 99_999, 100_000);
    long[] ways = new long[Collections.max(sums) + 1];
    Arrays.fill(ways, 1);
    for (long coin : coins) {
      for (int sum = (int) coin; sum < ways.length; sum++) {
        ways[sum] += ways[sum - (int) coin];
      }
    }
    List<BigInteger> expected = sums.stream().map(sum -> BigInteger.valueOf(ways[sum])).toList();
    List<Rational> dilations = sums.stream().map(sum -> Rational.of(sum)).toList();
    assertThat(plan(corners, dilations).run(runner)).isEqualTo(expected);
    assertThat(new ValuesPlan(corners, dilations).run(runner, new ConeSplit(2, 1).withTraces()))
        .isEqualTo(expected);
    Balance balance = CountBalance.of(n, sums.size(), 1, true);
    List<SignedCone> leaves = new ArrayList<>();
    for (int vertex = 0; vertex <= n; vertex++) {
      corners
          .cone(vertex)
          .decompose(balance.splitter(), new ConeSplit(1, 0), 0, (leaf, place) -> leaves.add(leaf));
    }
    assertThat(leaves).anyMatch(balance::isTraced);
  }

  @Test
  void aJobWithOrbitsCanBeSentToAnotherMachine() throws Exception {
    Corners corners = corners(cyclic(new Random(0), 3, 30), true);
    OrbitJob job =
        new OrbitJob(
            corners,
            Orbits.find(corners, false, Double.POSITIVE_INFINITY),
            INTEGERS,
            1,
            new ConeSplit(1, 0));
    String key = ConeKey.residues(RootsOfUnity.prime(0)).encode();
    List<BigInteger> here = sum(job).get(key);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(job);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(sum((OrbitJob) in.readObject()).get(key)).hasSameSizeAs(INTEGERS).isEqualTo(here);
    }
  }

  private void assertSameCounts(
      List<IntVector> forms, Corners corners, Orbits orbits, List<Rational> dilations) {
    jobs.clear();
    assertThat(plan(corners, dilations).run(runner, orbits, new ConeSplit(3, 1)))
        .isEqualTo(
            plan(corners, dilations).run(runner, new Orbits(corners.size()), new ConeSplit(1, 0)))
        .isEqualTo(counts(forms, dilations));
    assertThat(jobs).hasSize(2);
  }

  private static <U extends Serializable> Tally sum(Job<U> job) {
    Tally sum = Tally.empty();
    job.units().forEach(unit -> sum.add(job.run(unit)));
    return sum;
  }

  private static CountPlan plan(Corners corners, List<Rational> dilations) {
    return new CountPlan(new Lazy<>(() -> corners), dilations);
  }

  private static Corners corners(List<IntVector> forms, boolean withFacets) {
    int length = forms.get(0).length();
    List<IntVector> rays = DoubleDescription.raysOf(forms, length);
    return new Corners(
        rays, withFacets ? DoubleDescription.raysOf(rays, length) : List.of(), withFacets);
  }

  private static List<IntVector> cube(int n) {
    List<IntVector> forms = new ArrayList<>();
    for (IntVector unit : IntVector.units(n)) {
      forms.add(unit.append(BigInteger.valueOf(REACH)));
      forms.add(unit.negate().append(BigInteger.valueOf(REACH)));
    }
    return forms;
  }

  private static IntVector form(Random random, int n, int size) {
    return IntVector.of(random.longs(n, -size, size + 1).toArray())
        .append(BigInteger.valueOf(size + random.nextInt(size + 1)));
  }

  /** Cuts the cube by two forms and their cyclic shifts. */
  private static List<IntVector> cyclic(Random random, int n, int size) {
    List<IntVector> forms = cube(n);
    for (IntVector form : List.of(form(random, n, size), form(random, n, size))) {
      for (int shift = 0; shift < n; shift++) {
        int by = shift;
        forms.add(IntVector.generate(n + 1, i -> form.get(i < n ? (i + by) % n : n)));
      }
    }
    return forms;
  }

  /** Returns a·|x − centre| + b·|y| + c·|z| ≤ radius. */
  private static List<IntVector> octahedron(long a, long b, long c, long radius, long centre) {
    List<IntVector> forms = new ArrayList<>();
    for (int signs = 0; signs < 8; signs++) {
      long x = signs % 2 == 0 ? a : -a;
      forms.add(
          IntVector.of(x, signs / 2 % 2 == 0 ? b : -b, signs < 4 ? c : -c, radius - x * centre));
    }
    return forms;
  }

  private static List<BigInteger> counts(List<IntVector> forms, List<Rational> dilations) {
    int n = forms.get(0).length() - 1;
    List<BigInteger> counts = new ArrayList<>();
    for (Rational t : dilations) {
      long[] point = new long[n + 1];
      point[n] = t.numerator().longValueExact();
      counts.add(
          BigInteger.valueOf(
              count(
                  forms,
                  point,
                  0,
                  REACH * t.ceiling().longValueExact(),
                  t.denominator().longValueExact())));
    }
    return counts;
  }

  private static long count(List<IntVector> forms, long[] point, int at, long reach, long scale) {
    if (at == point.length - 1) {
      IntVector whole = IntVector.of(point);
      return forms.stream().allMatch(form -> form.dotSign(whole) >= 0) ? 1 : 0;
    }
    long count = 0;
    for (long x = -reach; x <= reach; x++) {
      point[at] = x * scale;
      count += count(forms, point, at + 1, reach, scale);
    }
    return count;
  }
}
