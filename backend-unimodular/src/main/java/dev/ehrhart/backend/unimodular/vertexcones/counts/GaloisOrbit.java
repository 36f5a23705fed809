package dev.ehrhart.backend.unimodular.vertexcones.counts;

import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.backend.unimodular.cosets.Cosets;
import dev.ehrhart.backend.unimodular.costs.CostModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The characters y ↦ ζ^(k·y) of a dual cone, as ζ runs through the primitive roots of one order.
 * They generate one cyclic group, and have their poles at the same normals.
 *
 * @param exponents the k_j, modulo the order
 */
@SuppressWarnings("ArrayRecordComponent")
record GaloisOrbit(int order, int[] exponents) {
  /** Returns all orbits of a group of fewer than 2^31 characters, but for the trivial one. */
  static List<GaloisOrbit> of(Cosets group) {
    List<GaloisOrbit> all = List.of(new GaloisOrbit(1, new int[group.rank()]));
    for (int prime : primeDivisors((int) group.size())) {
      List<GaloisOrbit> products = new ArrayList<>(all);
      for (GaloisOrbit part : ofPrime(group, prime)) {
        for (GaloisOrbit rest : all) {
          products.add(part.times(rest));
        }
      }
      all = products;
    }
    return all.subList(1, all.size());
  }

  static int[] primeDivisors(int number) {
    int[] primes = new int[Integer.SIZE];
    int count = 0;
    int rest = number;
    for (int divisor = 2; rest > 1; divisor += 1 + divisor % 2) {
      divisor = divisor > rest / divisor ? rest : divisor;
      if (rest % divisor == 0) {
        primes[count++] = divisor;
        do {
          rest /= divisor;
        } while (rest % divisor == 0);
      }
    }
    return Arrays.copyOf(primes, count);
  }

  int poles() {
    int poles = 0;
    for (int exponent : exponents) {
      poles += exponent == 0 ? 1 : 0;
    }
    return poles;
  }

  /** Returns the orbits whose order is a positive power of a prime. */
  private static List<GaloisOrbit> ofPrime(Cosets group, int prime) {
    int size = prime;
    while (group.size() / size % prime == 0) {
      size *= prime;
    }
    List<GaloisOrbit> orbits = new ArrayList<>();
    long[] element = new long[group.rank()];
    for (int i = 0; i < group.rank(); i++) {
      if (group.order(i) % prime == 0) {
        for (int j = 0; j < element.length; j++) {
          element[j] = group.generator(i, j);
        }
        GaloisOrbit whole = generated(element, size);
        if (whole.order == size) {
          for (int order = size; order > 1; order /= prime) {
            orbits.add(generated(element, order));
          }
          return orbits;
        }
      }
    }
    // The part is not cyclic. Of its elements, each orbit has one that is normal.
    for (int index = 1; index < size; index++) {
      CostModel.spend(CostModel.ORBIT_ENTRY * element.length);
      Arrays.fill(element, 0);
      for (int i = 0, rest = index; rest > 0; i++) {
        int radix = (int) Words.gcd(group.order(i), size);
        for (int j = i; radix > 1 && j < element.length; j++) {
          element[j] = (element[j] + rest % radix * group.generator(i, j)) % size;
        }
        rest /= radix;
      }
      GaloisOrbit orbit = generated(element, size);
      if (orbit.isNormal(prime)) {
        orbits.add(orbit);
      }
    }
    return orbits;
  }

  private static GaloisOrbit generated(long[] element, int modulus) {
    long common = modulus;
    for (int j = 0; j < element.length && common > 1; j++) {
      common = Words.gcd(common, element[j] % common);
    }
    int[] exponents = new int[element.length];
    for (int j = 0; j < exponents.length; j++) {
      exponents[j] = (int) (element[j] % modulus / common);
    }
    return new GaloisOrbit(modulus / (int) common, exponents);
  }

  /** Tells whether the first exponent that the prime does not divide is 1. */
  private boolean isNormal(int prime) {
    int first = 0;
    while (exponents[first] % prime == 0) {
      first++;
    }
    return exponents[first] == 1;
  }

  /** Takes an orbit whose order is prime to this one's. */
  private GaloisOrbit times(GaloisOrbit other) {
    int product = order * other.order;
    int[] sums = new int[exponents.length];
    for (int j = 0; j < sums.length; j++) {
      int sum = exponents[j] * other.order - product + other.exponents[j] * order;
      sums[j] = sum < 0 ? sum + product : sum;
    }
    return new GaloisOrbit(product, sums);
  }
}
