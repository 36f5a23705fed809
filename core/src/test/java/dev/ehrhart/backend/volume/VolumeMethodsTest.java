package dev.ehrhart.backend.volume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.WatchedJob;
import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.volumes.FacetForms;
import dev.ehrhart.algebra.volumes.Integrand;
import dev.ehrhart.algebra.weights.Moments;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.subjects.polytopes.Flattening;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.triangulation.PlainVolumes;
import dev.ehrhart.internal.work.Checkpoint;
import dev.ehrhart.internal.work.Execution;
import dev.ehrhart.spi.Budget;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each method for a volume on its own, against closed formulas and plain counts. */
class VolumeMethodsTest {
  private static final Runner RUNNER = Solids.runner();
  private static final Set<VolumeMethod> GENERAL =
      EnumSet.of(
          VolumeMethod.TRIANGULATION,
          VolumeMethod.LAWRENCE,
          VolumeMethod.LAWRENCE_TWO_PASS,
          VolumeMethod.DESCENT,
          VolumeMethod.ORBIT_DESCENT,
          VolumeMethod.ORBIT_PYRAMIDS);

  @TempDir Path folder;

  /** The n-th difference of the counts of a lattice polytope is its normalized volume. */
  @Test
  void latticePolytopesAgreeWithPlainCounts() {
    Random random = new Random(1);
    for (int round = 0; round < 25; round++) {
      int n = 2 + random.nextInt(3);
      List<Point> points = new ArrayList<>();
      for (int count = n + 1 + random.nextInt(8); count > 0; count--) {
        points.add(Point.of(random.longs(n, -1, 2).toArray()));
      }
      RationalPolytope set = RationalPolytope.of(Points.of(points));
      if (set.dimension() == n) {
        Rational difference = Rational.ZERO;
        for (int t = 0; t <= n; t++) {
          Rational count =
              Rational.of(Rationals.binomial(BigInteger.valueOf(n), t))
                  .multiply(Rational.of(count(set, t)));
          difference = count.subtract(difference);
        }
        // An image in a hyperplane that misses the lattice, scaled by a fraction.
        Rational scale = Solids.length(random);
        Rational lift = Solids.length(random);
        List<Point> rows = Solids.unimodular(random, n + 1);
        List<Point> images = new ArrayList<>();
        for (Point point : points) {
          List<Rational> lifted = new ArrayList<>(point.scale(scale).coordinates());
          lifted.add(lift);
          images.add(Point.of(rows.stream().map(Point.of(lifted)::dot).toList()));
        }
        assertVolume(
            Points.of(images),
            difference.multiply(scale.pow(n)).divide(Solids.factorial(n)),
            GENERAL);
      }
    }
  }

  @Test
  void hypersimplicesHaveEulerianVolumes() {
    Random random = new Random(2);
    for (int n = 2; n <= 8; n++) {
      assertVolume(
          Solids.hypersimplex(Solids.unimodular(random, n), n / 2),
          Solids.hypersimplexVolume(n, n / 2),
          GENERAL);
    }
  }

  /** Scaled normals, redundant rows, and equations that are written as two inequalities. */
  @Test
  void productsOfSimplicesSplitInAnyCoordinates() {
    Random random = new Random(3);
    for (int round = 0; round < 25; round++) {
      int[] sizes = random.ints(2 + random.nextInt(2), 1, 3).toArray();
      int n = IntStream.of(sizes).sum() + 1;
      Iterator<Point> forms = Solids.unimodular(random, n).iterator();
      Point flat = forms.next();
      Rational level = Solids.length(random);
      List<Constraint> rows =
          new ArrayList<>(List.of(Constraint.atLeast(flat, level), Constraint.atMost(flat, level)));
      Rational expected = Rational.ONE;
      for (int size : sizes) {
        Point sum = Point.of(new long[n]);
        for (int i = 0; i < size; i++) {
          Rational side = Solids.length(random);
          Point form = forms.next().scale(side.inverse());
          rows.add(Constraint.atLeast(form, Rational.ZERO));
          rows.add(Constraint.atMost(form, Rational.ONE));
          sum = sum.add(form);
          expected = expected.multiply(side).divide(Rational.of(i + 1));
        }
        rows.add(Constraint.atMost(sum.add(flat), Rational.ONE.add(level)));
      }
      Collections.shuffle(rows, random);
      assertVolume(
          Constraints.of(n, rows),
          expected,
          EnumSet.complementOf(EnumSet.of(VolumeMethod.FREE_SUM, VolumeMethod.FANS)));
    }
  }

  /** Arms of equal length meet in the centroid, and others are put at the origin. */
  @Test
  void crossPolytopesAreFreeSums() {
    Random random = new Random(4);
    for (int round = 0; round < 20; round++) {
      int n = 2 + random.nextInt(3);
      boolean centred = round % 2 == 0;
      Point centre = Point.of(new long[n + 1]);
      List<Point> axes = Solids.unimodular(random, n + 1);
      centre = centred ? axes.get(n).scale(Solids.length(random)) : centre;
      List<Point> points = new ArrayList<>();
      Rational expected = Rational.ONE;
      for (int i = 0; i < n; i++) {
        Rational ahead = Solids.length(random);
        Rational behind = centred ? ahead : Solids.length(random);
        points.add(centre.add(axes.get(i).scale(ahead)));
        points.add(centre.subtract(axes.get(i).scale(behind)));
        expected = expected.multiply(ahead.add(behind)).divide(Rational.of(i + 1));
      }
      assertVolume(
          Points.of(points),
          expected,
          EnumSet.complementOf(
              EnumSet.of(VolumeMethod.LINEAR_PRODUCT, VolumeMethod.RESIDUES, VolumeMethod.FANS)));
    }
  }

  @Test
  void linesThatMeetOutsideThePolytopeGiveNoFreeSum() {
    RationalPolytope trapezoid = RationalPolytope.of(Points.parse("1 0; 2 0; 0 1; 0 2"));
    assertThat(VolumeMethod.FREE_SUM.volume(trapezoid, RUNNER)).isEmpty();
    assertThat(VolumeMethod.LINEAR_PRODUCT.volume(trapezoid, RUNNER)).isEmpty();
  }

  @Test
  void lawrenceRecoversFromAZeroDirectionAndTooFewPrimes() {
    // The first prime is the denominator of a vertex, so it is of no use either.
    Rational side =
        Rational.of(BigInteger.TEN.pow(40), BigInteger.valueOf(PrimeField.largest(0).prime()));
    Constraints triangle =
        Constraints.of(
            2,
            List.of(
                Constraint.atLeast(Point.of(1, 0), Rational.ZERO),
                Constraint.atLeast(Point.of(0, 1), Rational.ZERO),
                Constraint.atMost(Point.of(1, 3), side)));
    LawrenceFormula formula =
        new LawrenceFormula(new FacetForms(RationalPolytope.of(triangle)), null);
    assertThat(formula.runFromScratch(RUNNER, 0)).isEqualTo(side.pow(2).divide(Rational.of(6)));
    assertThat(
            new LawrenceInTwoPasses(new FacetForms(RationalPolytope.of(triangle)), null)
                .run(RUNNER, 0))
        .isEqualTo(side.pow(2).divide(Rational.of(6)));
  }

  /**
   * Each vertex has a denominator of its own, and some rows have a common factor in their minors.
   */
  @Test
  void cutCubesAgreeWithATriangulation() {
    Random random = new Random(9);
    for (int round = 0; round < 30; round++) {
      int n = 3 + round % 3;
      List<Constraint> rows = new ArrayList<>();
      for (IntVector unit : IntVector.units(n)) {
        rows.add(Constraint.atLeast(unit.toPoint(), Rational.ZERO));
        rows.add(Constraint.atMost(unit.toPoint(), Rational.ONE));
      }
      long size = round % 2 == 0 ? 9 : 1_000_000;
      for (int cuts = 1 + random.nextInt(5); cuts > 0; cuts--) {
        long factor = random.nextBoolean() ? 1 : 101;
        long[] normal = random.longs(n, 1 - size, 2 * size).map(a -> factor * a).toArray();
        rows.add(
            Constraint.atMost(Point.of(normal), Rational.of(1 + random.nextLong(factor * size))));
      }
      RationalPolytope set = RationalPolytope.of(Constraints.of(n, rows));
      Optional<Rational> expected = VolumeMethod.TRIANGULATION.volume(set, RUNNER);
      assertThat(VolumeMethod.LAWRENCE.volume(set, RUNNER)).isPresent().isEqualTo(expected);
      assertThat(VolumeMethod.LAWRENCE_TWO_PASS.volume(set, RUNNER)).isEqualTo(expected);
      Weight weight = Weight.linear(Point.of(random.longs(n, 1, 6).toArray())).pow(1 + round % 4);
      Integrand integrand = new Integrand(Moments.of(weight), n);
      assertThat(new LawrenceInTwoPasses(new FacetForms(set), integrand).run(RUNNER))
          .isEqualTo(new PlainVolumes().integral(set, n, weight).get(0).run(RUNNER));
    }
  }

  @Test
  void aDescentThatIsPutAsideGoesOn() {
    Flattening flat =
        RationalPolytope.of(Solids.hypersimplex(Solids.unimodular(new Random(5), 10), 5))
            .flattening();
    Descent descent = new Descent(flat.image(), Integer.MAX_VALUE);
    Optional<Rational> volume = Optional.empty();
    int turns = 0;
    for (; volume.isEmpty(); turns++) {
      volume = new Budget(30_000).attempt(descent::volume);
    }
    assertThat(turns).isGreaterThan(5);
    assertThat(volume.get().multiply(flat.scale().pow(9)))
        .isEqualTo(Solids.hypersimplexVolume(10, 5));
  }

  @Test
  void lawrenceResumesFromACheckpoint() {
    RationalPolytope set =
        RationalPolytope.of(Solids.hypersimplex(Solids.unimodular(new Random(6), 14), 7));
    List<Object> first = new ArrayList<>();
    assertThatThrownBy(() -> saved(set, first, 2)).isInstanceOf(CancelledException.class);
    List<Object> second = new ArrayList<>();
    assertThat(saved(set, second, -1)).isEqualTo(Solids.hypersimplexVolume(14, 7));
    // The two units that were finished are not run again.
    List<Object> all = Collections.synchronizedList(new ArrayList<>());
    VolumeMethod.LAWRENCE.volume(set, watching(RUNNER, all, -1));
    assertThat(second).isNotEmpty().hasSize(all.size() - 2);
  }

  /**
   * The determinants of the first fit half a word, those of the last none, and between them some.
   */
  @Test
  void aTriangulationOutgrowsItsWords() {
    Random random = new Random(8);
    List<Point> rows = Solids.unimodular(random, 4);
    for (long side : new long[] {3, 90, 120, 150, 180, 210, 100_000}) {
      List<Point> corners = new ArrayList<>();
      for (int corner = 0; corner < 16; corner++) {
        Point point =
            Point.of(corner & 1, (corner >> 1) & 1, (corner >> 2) & 1, corner >> 3)
                .scale(Rational.of(side));
        corners.add(Point.of(rows.stream().map(point::dot).toList()).add(Point.of(1, 0, 0, 0)));
      }
      assertVolume(Points.of(corners), Rational.of(side).pow(4), GENERAL);
    }
  }

  /** Neither has a triangulation or a second description within reach. */
  @Test
  void thePlannerSplitsLargeParallelotopesAndCrossPolytopes() {
    int n = 30;
    List<Constraint> rows = new ArrayList<>();
    List<Point> points = new ArrayList<>();
    for (Point vector : Solids.unimodular(new Random(7), n)) {
      rows.add(Constraint.atLeast(vector, Rational.ONE));
      rows.add(Constraint.atMost(vector, Rational.of(4)));
      points.add(vector);
      points.add(vector.scale(Rational.of(-2)));
    }
    Rational box = Rational.of(3).pow(n);
    assertThat(Ehrhart.create().of(Constraints.of(n, rows)).volume()).isEqualTo(box);
    assertThat(Ehrhart.create().of(Points.of(points)).volume())
        .isEqualTo(box.divide(Solids.factorial(n)));
  }

  private Rational saved(RationalPolytope set, List<Object> units, int failing) {
    Execution execution =
        Execution.onThreads(1, null, new Checkpoint(folder.resolve("saved"), Duration.ofHours(1)));
    Supplier<Rational> work =
        () ->
            VolumeMethod.LAWRENCE
                .volume(set, watching(execution.runner(() -> "plan"), units, failing))
                .orElseThrow();
    return execution.answer(() -> "question", false, work);
  }

  /** Returns a runner that notes the units, and is cancelled at one of them. */
  private static Runner watching(Runner runner, List<Object> units, int failing) {
    return new Runner() {
      @Override
      public <U extends Serializable> Tally run(Job<U> job) {
        return runner.run(new WatchedJob<>(job, units, failing));
      }
    };
  }

  /** Counts the points of tP, which lies in the cube from −t to t. */
  private static long count(RationalPolytope set, int t) {
    int n = set.ambientDimension();
    List<IntVector> forms = set.facets().stream().map(Homogeneous::of).toList();
    long count = 0;
    for (int code = 0; code < Math.pow(2 * t + 1, n); code++) {
      long[] point = new long[n + 1];
      for (int i = 0, rest = code; i < n; i++, rest /= 2 * t + 1) {
        point[i] = rest % (2L * t + 1) - t;
      }
      point[n] = t;
      count += forms.stream().allMatch(form -> form.dotSign(IntVector.of(point)) >= 0) ? 1 : 0;
    }
    return count;
  }

  /** Some methods must apply, and the others may. */
  private static void assertVolume(
      Description description, Rational expected, Set<VolumeMethod> required) {
    for (VolumeMethod method : VolumeMethod.values()) {
      Optional<Rational> volume = method.volume(RationalPolytope.of(description), RUNNER);
      if (volume.isPresent() || required.contains(method)) {
        assertThat(volume).as("%s of %s", method.title(), description).contains(expected);
      }
    }
  }
}
