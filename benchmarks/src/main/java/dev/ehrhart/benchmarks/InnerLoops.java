package dev.ehrhart.benchmarks;

import dev.ehrhart.algebra.cones.PlacingTree;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.backend.unimodular.cosets.Cosets;
import dev.ehrhart.backend.unimodular.parallelepipeds.HeightWalk;
import dev.ehrhart.backend.unimodular.parallelepipeds.Parallelepipeds;
import dev.ehrhart.backend.unimodular.vertexcones.VertexCones;
import dev.ehrhart.backend.unimodular.vertexcones.cones.SignedCone;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Splitter;
import dev.ehrhart.backend.unimodular.vertexcones.cones.TangentCone;
import dev.ehrhart.internal.subjects.polytopes.Flattening;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import dev.ehrhart.internal.work.Execution;
import dev.ehrhart.spi.Plan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The cost of one lattice point, one simplex, one cone and one character, on one warm thread. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class InnerLoops {
  private static final int POINTS = 10_000_019;
  // The normalized volumes of two standard workloads.
  private static final int TERNARY_POINTS = 31_340_524;
  private static final int LATTICE_POINTS = 596_039_839;
  // The cone of each coin has as many characters, each with a factor for every coin.
  private static final int COINS = 16;
  private static final int SUM_OF_COINS = 1_026_054;
  private static final int BIRKHOFF_4_SIMPLICES = 352;
  private static final int BIRKHOFF_5_CONES = 120 * 125;

  /** A cyclic parallelepiped with a prime number of points. */
  @State(Scope.Thread)
  public static class Parallelepiped {
    @Param({"7", "11"})
    public int rays;

    Cosets cosets() {
      // Each ray has height 1, and the last one carries the determinant.
      Random random = new Random(rays);
      List<IntVector> columns = new ArrayList<>();
      for (int j = 0; j < rays; j++) {
        long[] ray = j < rays - 1 ? new long[rays] : random.longs(rays, 0, POINTS).toArray();
        ray[j] = j < rays - 1 ? 1 : POINTS;
        ray[0] = 1;
        columns.add(IntVector.of(ray));
      }
      return Cosets.of(Tableau.inverse(columns), 0);
    }
  }

  /** Inputs whose numbers of points and characters are known. */
  @State(Scope.Thread)
  public static class Known {
    final Polytope ternary = standard("ternary-10d");
    final Polytope lattice = standard("lattice-polytope-6d");
    final Polytope coins = coins();
    final SignedCone cone = cone();

    private static Polytope standard(String name) {
      try {
        return RationalPolytope.of(Workload.named(name).reading().description());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** The coins are primes, so that the characters of each are one orbit. */
    private static Polytope coins() {
      long[] primes =
          new Random(COINS)
              .longs(COINS, 10_000, 100_000)
              .map(x -> BigInteger.valueOf(x).nextProbablePrime().longValue())
              .toArray();
      List<Constraint> rows = new ArrayList<>();
      IntVector.units(COINS).forEach(x -> rows.add(Constraint.atLeast(x.toPoint(), Rational.ZERO)));
      rows.add(Constraint.atMost(Point.of(primes), Rational.ONE));
      return RationalPolytope.of(Constraints.of(COINS, rows));
    }

    private static SignedCone cone() {
      Random random = new Random(6);
      List<IntVector> rays =
          Stream.generate(() -> IntVector.of(random.longs(6, -9, 10).toArray())).limit(6).toList();
      TangentCone whole = new TangentCone(rays, false);
      return whole.cone(whole.tree().root());
    }
  }

  /** Polytopes whose numbers of simplices and cones are known. */
  @State(Scope.Thread)
  public static class Birkhoff {
    final List<IntVector> four = Homogeneous.of(polytope(4).vertices());
    final Polytope five = Flattening.of(polytope(5)).image();

    private static RationalPolytope polytope(int n) {
      List<Constraint> rows = new ArrayList<>();
      IntVector.units(n * n)
          .forEach(cell -> rows.add(Constraint.atLeast(cell.toPoint(), Rational.ZERO)));
      for (int line = 0; line < 2 * n; line++) {
        int index = line;
        rows.add(
            Constraint.equalTo(
                Point.of(
                    IntStream.range(0, n * n)
                        .mapToLong(cell -> cell / n == index || n + cell % n == index ? 1 : 0)
                        .toArray()),
                Rational.ONE));
      }
      return RationalPolytope.of(Constraints.of(n * n, rows));
    }
  }

  @Benchmark
  @OperationsPerInvocation(POINTS)
  public long[] pointOfAParallelepiped(Parallelepiped state) {
    int[] weights = new int[state.rays];
    Arrays.fill(weights, 1);
    long[] histogram = new long[state.rays + 1];
    HeightWalk.add(state.cosets(), weights, new boolean[state.rays], 0, 1, histogram);
    return histogram;
  }

  /** The same loops, with the compiler's vector instructions turned off. */
  @Benchmark
  @OperationsPerInvocation(POINTS)
  @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
  public long[] pointWithoutVectorInstructions(Parallelepiped state) {
    return pointOfAParallelepiped(state);
  }

  /** Triangulating, and mostly the walk by fractions. */
  @Benchmark
  @OperationsPerInvocation(TERNARY_POINTS)
  public List<BigInteger> pointOfSmallLatticeSimplices(Known state) {
    return run(Parallelepipeds.values(state.ternary, List.of(Rational.of(2))));
  }

  /** Triangulating, and mostly the sliced walk. */
  @Benchmark
  @OperationsPerInvocation(LATTICE_POINTS)
  public List<BigInteger> pointOfLargeLatticeSimplices(Known state) {
    return run(Parallelepipeds.values(state.lattice, List.of(Rational.of(2))));
  }

  /** One factor of one character, modulo one prime. */
  @Benchmark
  @OperationsPerInvocation(SUM_OF_COINS * COINS)
  public List<BigInteger> factorOfATrace(Known state) {
    return run(VertexCones.values(state.coins, List.of(Rational.of(2))));
  }

  @Benchmark
  public List<SignedCone> splitInDimension6(Known state) {
    return new Splitter(1, 1).children(state.cone);
  }

  @Benchmark
  @OperationsPerInvocation(BIRKHOFF_4_SIMPLICES)
  public long simplexInDimension9(Birkhoff state) {
    PlacingTree tree = new PlacingTree(state.four, List.of());
    long volume = 0;
    for (Tableau simplex : tree.subtree(tree.root())) {
      volume += simplex.denominator().word();
    }
    return volume;
  }

  /** Triangulating, and one value modulo one prime. */
  @Benchmark
  @OperationsPerInvocation(BIRKHOFF_5_CONES)
  public List<BigInteger> unimodularConeInDimension16(Birkhoff state) {
    return run(VertexCones.values(state.five, List.of(Rational.of(2))));
  }

  private static List<BigInteger> run(Plan<List<BigInteger>> plan) {
    return plan.run(Execution.onThreads(1, null, null).runner(() -> ""));
  }
}
