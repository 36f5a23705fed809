package dev.ehrhart.algebra.symmetry;

import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.spi.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds all lattice automorphisms of some vectors, by individualising and refining (McKay).
 *
 * <p>Each vector has a colour, which is a hash of its {@link Angles} with the base points so far.
 * Base points are chosen until all colours differ. Then, from the last base point to the first,
 * every other vector of its colour is tried as its image, unless the generators so far already
 * decide that. For m vectors of length n without symmetry, the first colours usually differ, and
 * the cost is m·n².
 */
final class GroupSearch {
  private final List<IntVector> vectors;
  private final long[] kinds;
  private final Angles angles;
  private final List<long[]> path = new ArrayList<>();
  private final int[] base;
  private final List<Automorphism> generators = new ArrayList<>();
  private final Lazy<LatticeMaps> maps;
  // Set once a symmetry has proved to be only rational. Until then the dearer test is spared.
  private boolean wary;

  GroupSearch(List<IntVector> vectors, long[] kinds) {
    this.vectors = vectors;
    this.kinds = kinds;
    angles = Angles.of(vectors);
    maps = new Lazy<>(() -> new LatticeMaps(vectors));
    long[] colours = new long[kinds.length];
    for (int i = 0; i < colours.length; i++) {
      colours[i] = Words.mix(Words.mix(kinds[i]) + angles.square(i));
    }
    path.add(colours);
    int[] points = new int[colours.length];
    int depth = 0;
    for (int point = ambiguous(colours); point >= 0; point = ambiguous(colours)) {
      points[depth++] = point;
      colours = refine(colours, point);
      path.add(colours);
    }
    base = Arrays.copyOf(points, depth);
  }

  SymmetryGroup group() {
    int size = vectors.size();
    int[] known = new int[base.length];
    BigInteger order = BigInteger.ONE;
    for (int level = base.length - 1; level >= 0; level--) {
      long[] colours = path.get(level);
      int[] leaders = SymmetryGroup.leaders(generators, size);
      BitSet refuted = new BitSet();
      for (int i = 0; i < size; i++) {
        if (colours[i] == colours[base[level]]
            && leaders[i] != leaders[base[level]]
            && !refuted.get(leaders[i])) {
          Optional<Automorphism> found = extend(base.clone(), level, i, colours);
          if (found.isPresent()) {
            generators.add(found.get());
            leaders = SymmetryGroup.leaders(generators, size);
          } else {
            refuted.set(leaders[i]);
          }
        }
      }
      int orbit = 0;
      for (int leader : leaders) {
        orbit += leader == leaders[base[level]] ? 1 : 0;
      }
      order = order.multiply(BigInteger.valueOf(orbit));
      known[level] = generators.size();
    }
    return new SymmetryGroup(size, generators, order, base, known);
  }

  /** Tries a vector as the image of a base point, after the images of those before it. */
  private Optional<Automorphism> extend(int[] images, int level, int image, long[] before) {
    images[level] = image;
    long[] colours = refine(before, image);
    if (sum(colours) != sum(path.get(level + 1))
        || (wary && !maps.get().mayExtend(base, images, level + 1))) {
      return Optional.empty();
    }
    if (level == base.length - 1) {
      return verify(colours);
    }
    long wanted = path.get(level + 1)[base[level + 1]];
    // The base point itself comes first, which keeps the generators sparse.
    for (int k = 0; k < colours.length; k++) {
      int next = (base[level + 1] + k) % colours.length;
      if (colours[next] == wanted) {
        boolean wasWary = wary;
        Optional<Automorphism> found = extend(images, level + 1, next, colours);
        if (found.isPresent()
            || (wary != wasWary && !maps.get().mayExtend(base, images, level + 1))) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Automorphism> verify(long[] colours) {
    Budget.spend((long) Budget.STEPS_PER_POLL * colours.length);
    Map<Long, Integer> places = new HashMap<>();
    for (int i = 0; i < colours.length; i++) {
      places.put(colours[i], i);
    }
    long[] originals = path.get(base.length);
    int[] images = new int[colours.length];
    for (int i = 0; i < images.length; i++) {
      Integer image = places.get(originals[i]);
      if (image == null || kinds[image] != kinds[i]) {
        return Optional.empty();
      }
      images[i] = image;
    }
    Optional<Automorphism> found = maps.get().realize(images);
    wary |= found.isEmpty();
    return found;
  }

  private long[] refine(long[] colours, int point) {
    long[] refined = angles.row(point);
    // No angle is negative, so the point gets a colour of its own.
    refined[point] = -1;
    for (int i = 0; i < refined.length; i++) {
      refined[i] = Words.mix(colours[i] + refined[i]);
    }
    return refined;
  }

  /** Returns the first vector that shares its colour, or −1. */
  private static int ambiguous(long[] colours) {
    Budget.spend((long) Budget.STEPS_PER_POLL * colours.length);
    long[] sorted = colours.clone();
    Arrays.sort(sorted);
    for (int i = 0; i < colours.length; i++) {
      int at = Arrays.binarySearch(sorted, colours[i]);
      if ((at > 0 && sorted[at - 1] == colours[i])
          || (at + 1 < sorted.length && sorted[at + 1] == colours[i])) {
        return i;
      }
    }
    return -1;
  }

  private static long sum(long[] colours) {
    long sum = 0;
    for (long colour : colours) {
      sum += colour;
    }
    return sum;
  }
}
