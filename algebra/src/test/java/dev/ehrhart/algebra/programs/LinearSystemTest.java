package dev.ehrhart.algebra.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.ehrhart.algebra.cones.DoubleDescription;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinearSystemTest {
  @Test
  void agreesWithTheDoubleDescription() {
    Random random = new Random(1);
    Set<String> kinds = new HashSet<>();
    for (int trial = 0; trial < 3000; trial++) {
      Constraints constraints = draw(random);
      kinds.addAll(check(constraints, random, Supplier::get));
    }
    assertThat(kinds).containsOnly("empty", "flat", "unbounded", "redundant", "polytope");
  }

  @Test
  void worksOnARetryWhereverTheBudgetRanOut() {
    Random random = new Random(2);
    int[] failures = {0};
    for (int trial = 0; trial < 500; trial++) {
      check(
          draw(random),
          random,
          fact -> {
            for (double steps = 1; ; steps *= 1.3) {
              Optional<Object> answer = new Budget(steps).attempt(fact);
              if (answer.isPresent()) {
                return answer.get();
              }
              failures[0]++;
            }
          });
    }
    assertThat(failures[0]).isGreaterThan(500);
  }

  @Test
  void birkhoffPolytope() {
    int n = 8;
    List<Constraint> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      int line = i;
      rows.add(Constraint.equalTo(point(n * n, k -> k / n == line ? 1 : 0), Rational.ONE));
      rows.add(Constraint.equalTo(point(n * n, k -> k % n == line ? 1 : 0), Rational.ONE));
    }
    rows.addAll(bounds(n * n, true));
    LinearSystem system = checkPolytope(rows, (n - 1) * (n - 1), n * n);
    // By the rearrangement inequality, the identity is the best assignment.
    assertThat(
            system.maximum(
                IntVector.generate(n * n, k -> BigInteger.valueOf((long) (k / n) * (k % n)))))
        .contains(Rational.of(140));
  }

  @Test
  void cube() {
    checkPolytope(bounds(40, true), 40, 80);
  }

  @Test
  void simplexInManyCoordinates() {
    List<Constraint> rows = bounds(600, false);
    rows.add(0, Constraint.equalTo(point(600, k -> 1), Rational.ONE));
    checkPolytope(rows, 599, 600);
  }

  @Test
  void bealesCyclingExample() {
    List<Constraint> rows = bounds(4, false);
    rows.add(Constraint.atMost(Point.parse("1/4 -8 -1 9"), Rational.ZERO));
    rows.add(Constraint.atMost(Point.parse("1/2 -12 -1/2 3"), Rational.ZERO));
    rows.add(Constraint.atMost(Point.parse("0 0 1 0"), Rational.ONE));
    assertThat(LinearSystem.of(Constraints.of(4, rows)).maximum(IntVector.of(3, -80, 2, -24)))
        .contains(Rational.of(5));
  }

  /** Also checks that all facts together take less than a quarter of a second's steps. */
  private static LinearSystem checkPolytope(List<Constraint> rows, int dimension, int facets) {
    LinearSystem system = LinearSystem.of(Constraints.of(rows.get(0).normal().dimension(), rows));
    assertThat(
            new Budget(Budget.STEPS_PER_SECOND / 4)
                .attempt(
                    () ->
                        List.of(
                            system.unboundedDirection(),
                            system.dimension(),
                            system.facetRows().size())))
        .contains(List.of(Optional.empty(), dimension, facets));
    return system;
  }

  /** Compares all facts, in a random order, and returns what kind of system it was. */
  private static Set<String> check(
      Constraints constraints, Random random, Function<Supplier<Object>, Object> ask) {
    int n = constraints.ambientDimension();
    Generators all = Generators.of(constraints);
    LinearSystem system = LinearSystem.of(constraints);
    IntVector form = IntVector.of(random.longs(n, -3, 4).toArray());
    if (all.dimension() < 0) {
      assertThat(ask.apply(system::isEmpty)).as("%s", constraints).isEqualTo(true);
      assertThat(system.dimension()).isEqualTo(-1);
      assertThat(system.unboundedDirection()).isEmpty();
      assertThat(system.facetRows()).isEmpty();
      assertThatIllegalStateException().isThrownBy(() -> system.maximum(form));
      return Set.of("empty");
    }
    BitSet tight = new BitSet();
    Map<Generators, Integer> facets = new LinkedHashMap<>();
    for (int i = 0; i < constraints.constraints().size(); i++) {
      Generators face = all.on(Homogeneous.of(constraints.constraints().get(i)));
      tight.set(i, face.equals(all));
      if (face.dimension() >= 0 && face.dimension() == all.dimension() - 1) {
        facets.putIfAbsent(face, i);
      }
    }
    boolean bounded = all.rays.stream().allMatch(ray -> ray.signum(n) > 0);
    List<Map.Entry<Supplier<Object>, Object>> facts = new ArrayList<>();
    facts.add(Map.entry(system::isEmpty, false));
    facts.add(Map.entry(system::dimension, all.dimension()));
    facts.add(Map.entry(system::tightRows, tight));
    facts.add(Map.entry(system::facetRows, List.copyOf(facets.values())));
    facts.add(Map.entry(() -> system.maximum(form), all.maximum(form)));
    facts.add(Map.entry(() -> system.maximum(form.negate()), all.maximum(form.negate())));
    facts.add(Map.entry(() -> system.unboundedDirection().isEmpty(), bounded));
    Collections.shuffle(facts, random);
    facts.forEach(
        fact ->
            assertThat(ask.apply(fact.getKey())).as("%s", constraints).isEqualTo(fact.getValue()));
    if (!bounded) {
      IntVector direction = system.unboundedDirection().orElseThrow().append(BigInteger.ZERO);
      assertThat(direction.isZero()).isFalse();
      for (Constraint row : constraints.constraints()) {
        assertThat(Homogeneous.of(row).dotSign(direction)).isBetween(0, row.isEquation() ? 0 : 1);
      }
    }
    Set<String> kinds = new HashSet<>(Set.of(bounded ? "polytope" : "unbounded"));
    if (tight.stream().anyMatch(i -> !constraints.constraints().get(i).isEquation())) {
      kinds.add("flat");
    }
    if (tight.cardinality() + facets.size() < constraints.constraints().size()) {
      kinds.add("redundant");
    }
    return kinds;
  }

  /** Small entries make most systems degenerate, and a few huge ones leave the machine words. */
  private static Constraints draw(Random random) {
    int n = random.nextInt(6);
    long size = random.nextInt(10) == 0 ? 1L << 40 : 1 + random.nextInt(2);
    List<Constraint> rows =
        random.nextInt(3) == 0 ? bounds(n, random.nextBoolean()) : new ArrayList<>();
    for (int count = random.nextInt(2 * n + 4); count > 0; count--) {
      Point normal = Point.of(random.longs(n, -size, size + 1).toArray());
      Rational bound =
          Rational.of(random.nextInt(12) == 0 ? -1 : random.nextInt(3), 1 + random.nextInt(2));
      int kind = random.nextInt(15);
      rows.add(kind == 0 ? Constraint.equalTo(normal, bound) : Constraint.atMost(normal, bound));
      if (kind == 1 || kind == 2) {
        rows.add(kind == 1 ? Constraint.atLeast(normal, bound) : Constraint.atMost(normal, bound));
      }
    }
    Collections.shuffle(rows, random);
    Point shift = Point.of(random.longs(n, -2, 3).toArray());
    if (random.nextBoolean()) {
      rows.replaceAll(
          row -> {
            Rational bound = row.bound().add(row.normal().dot(shift));
            return row.isEquation()
                ? Constraint.equalTo(row.normal(), bound)
                : Constraint.atMost(row.normal(), bound);
          });
    }
    return Constraints.of(n, rows);
  }

  /** Returns x ≥ 0 for each coordinate, and perhaps x ≤ 1. */
  private static List<Constraint> bounds(int n, boolean upper) {
    List<Constraint> rows = new ArrayList<>();
    for (IntVector unit : IntVector.units(n)) {
      rows.add(Constraint.atLeast(unit.toPoint(), Rational.ZERO));
      if (upper) {
        rows.add(Constraint.atMost(unit.toPoint(), Rational.ONE));
      }
    }
    return rows;
  }

  private static Point point(int n, IntUnaryOperator entry) {
    return Point.of(IntStream.range(0, n).map(entry).asLongStream().toArray());
  }

  /** Vectors that generate the cone over a set in R^n, with both directions of each line. */
  private record Generators(int n, List<IntVector> rays) {
    static Generators of(Constraints constraints) {
      int n = constraints.ambientDimension();
      DoubleDescription cone = DoubleDescription.subspace(List.of(), n + 1);
      cone.intersect(IntVector.units(n + 1).get(n));
      for (Constraint row : constraints.constraints()) {
        cone.intersect(Homogeneous.of(row));
        if (row.isEquation()) {
          cone.intersect(Homogeneous.of(row).negate());
        }
      }
      List<IntVector> rays = new ArrayList<>(cone.rays());
      cone.lines().forEach(line -> rays.addAll(List.of(line, line.negate())));
      return new Generators(n, rays);
    }

    Generators on(IntVector form) {
      return new Generators(n, rays.stream().filter(ray -> ray.dotSign(form) == 0).toList());
    }

    int dimension() {
      return rays.stream().anyMatch(ray -> ray.signum(n) > 0)
          ? Tableau.independent(rays).length - 1
          : -1;
    }

    Optional<Rational> maximum(IntVector form) {
      IntVector lifted = form.append(BigInteger.ZERO);
      return rays.stream().anyMatch(ray -> ray.signum(n) == 0 && ray.dotSign(lifted) > 0)
          ? Optional.empty()
          : rays.stream()
              .filter(ray -> ray.signum(n) > 0)
              .map(ray -> Rational.of(ray.dot(lifted), ray.get(n)))
              .max(Rational::compareTo);
    }
  }
}
