package dev.ehrhart.backend.unimodular.vertexcones.counts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.modular.PrimeField;
import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.backend.unimodular.cosets.Cosets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Compares the traces with lists of characters, and with plain sums over roots. */
class TracedLeavesTest {
  @Property(seed = "1", tries = 150)
  void theOrbitsHoldEachCharacterOnce(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(4);
    Cosets group = Cosets.of(Tableau.inverse(normals(random, n)), 0);
    int size = (int) group.size();
    List<List<Long>> listed = new ArrayList<>();
    for (GaloisOrbit orbit : GaloisOrbit.of(group)) {
      int order = orbit.order();
      for (long unit = 1; unit < order; unit++) {
        long factor = unit;
        if (Words.gcd(unit, order) == 1) {
          listed.add(
              Arrays.stream(orbit.exponents())
                  .mapToObj(k -> k * factor % order * (size / order))
                  .toList());
        }
      }
    }
    Set<List<Long>> all = new HashSet<>();
    long[] point = new long[n];
    for (int index = 1; index < size; index++) {
      group.point(index, point);
      all.add(Arrays.stream(point).boxed().toList());
    }
    assertThat(listed).hasSize(size - 1);
    assertThat(new HashSet<>(listed).equals(all)).isTrue();
  }

  /** The plain twin takes a prime that has the roots, and divides at each of them. */
  @Property(seed = "1", tries = 150)
  void aTraceIsTheSumOverThePrimitiveRoots(@ForAll long seed) {
    Random random = new Random(seed);
    int order = 2 + random.nextInt(400);
    long prime = (Words.MODULUS_BOUND - 1) / (2L * order) * (2L * order) + 1;
    while (!PrimeField.isPrime(prime)) {
      prime -= 2L * order;
    }
    PrimeField field = new PrimeField(prime);
    int[] exponents = random.ints(1 + random.nextInt(60), 1, order).toArray();
    long[] slopes = random.longs(exponents.length, 0, prime).toArray();
    int m = random.nextInt(order);
    CyclicSeries series = new CyclicSeries(field);
    series.start(field, order, field.invert(field.of(order)), new long[] {field.one(), 0}, 2);
    for (int j = 0; j < exponents.length; j++) {
      series.divide(exponents[j], new long[] {field.one(), slopes[j]});
    }
    series.finish(GaloisOrbit.primeDivisors(order));
    long[] sums = new long[2];
    for (long root : primitiveRoots(field, order)) {
      long value = field.power(root, m);
      long logarithm = 0;
      for (int j = 0; j < exponents.length; j++) {
        long power = field.power(root, exponents[j]);
        long factor = field.invert(field.one() - power);
        value = field.multiply(value, factor);
        logarithm += field.multiply(field.multiply(power, factor), slopes[j]);
      }
      sums[0] += value;
      sums[1] += field.multiply(value, logarithm);
    }
    for (int r = 0; r < sums.length; r++) {
      assertThat(field.residue(field.multiply(series.trace(r, m), field.of(order))))
          .isEqualTo(field.residue(sums[r]));
    }
  }

  private static List<IntVector> normals(Random random, int n) {
    List<IntVector> normals = new ArrayList<>();
    while (normals.isEmpty() || Tableau.independent(normals).length < n) {
      normals.clear();
      for (int i = 0; i < n; i++) {
        // Factors make groups that are far from cyclic.
        long factor = 1L + random.nextInt(4);
        normals.add(IntVector.of(random.longs(n, -2, 3).map(x -> x * factor).toArray()));
      }
    }
    return normals;
  }

  private static List<Long> primitiveRoots(PrimeField field, int order) {
    for (long base = 2; ; base++) {
      long root = field.power(field.of(base), field.prime() / order);
      if (IntStream.range(1, order).allMatch(k -> field.residue(field.power(root, k)) != 1)) {
        return IntStream.range(1, order)
            .filter(k -> Words.gcd(k, order) == 1)
            .mapToObj(k -> field.power(root, k))
            .toList();
      }
    }
  }
}
