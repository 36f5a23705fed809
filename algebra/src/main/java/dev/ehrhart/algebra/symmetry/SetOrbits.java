package dev.ehrhart.algebra.symmetry;

import dev.ehrhart.algebra.numbers.Words;
import dev.ehrhart.spi.Budget;
import java.util.Arrays;
import java.util.List;

/**
 * Moves a set of a group's vectors to a standard place in its orbit. Sets with the same image are
 * always in one orbit, and sets in one orbit nearly always have the same image, which is enough for
 * a memo. It is safe to share between threads.
 *
 * <p>The members are coloured by how they lie to each other. Then, down the chain of stabilisers,
 * the vector that looks best is moved to the base point. Only a tie between vectors that are not
 * alike gives an orbit a second image. A set of k members costs about 2k² steps, and at most k for
 * each vector in the orbit of a base point.
 */
public final class SetOrbits {
  /** The most vectors, since the tables have a few entries for each pair. */
  public static final int MAX_SIZE = 2048;

  // After one round, too many members that are not alike still share a colour.
  private static final int ROUNDS = 2;

  private final int size;
  // The orbit of each ordered pair of vectors.
  private final int[] pairs;
  private final Level[] levels;

  /** Takes a group on at most {@link #MAX_SIZE} vectors. */
  public SetOrbits(SymmetryGroup group) {
    size = group.size();
    List<Automorphism> generators = group.generators();
    pairs = pairs(generators, size);
    levels = new Level[group.base.length];
    for (int i = 0; i < levels.length; i++) {
      int deeper = i + 1 < levels.length ? group.generatorsAt[i + 1] : 0;
      levels[i] =
          new Level(
              group.base[i],
              generators.subList(0, group.generatorsAt[i]),
              SymmetryGroup.leaders(generators.subList(0, deeper), size));
    }
  }

  /** Returns the image of some distinct vectors under an element of the group, in their order. */
  public int[] image(int[] members) {
    long[] colours = new long[members.length];
    for (int round = 0; round < ROUNDS; round++) {
      colours = refine(members, colours);
    }
    int[] image = members.clone();
    for (Level level : levels) {
      int[] move = level.best(image, colours);
      for (int i = 0; i < image.length; i++) {
        image[i] = move[image[i]];
      }
    }
    return image;
  }

  private long[] refine(int[] members, long[] colours) {
    Budget.spend(2L * members.length * members.length);
    long[] refined = new long[members.length];
    for (int i = 0; i < members.length; i++) {
      int row = members[i] * size;
      for (int k = 0; k < members.length; k++) {
        refined[i] += Words.mix(colours[k] + pairs[row + members[k]]);
      }
    }
    return refined;
  }

  private static int[] pairs(List<Automorphism> generators, int size) {
    Budget.spend(2L * generators.size() * size * size);
    int[] orbits = new int[size * size];
    int[] queue = new int[orbits.length];
    for (int first = 0; first < orbits.length; first++) {
      int end = 0;
      if (orbits[first] == 0) {
        orbits[first] = first + 1;
        queue[end++] = first;
      }
      for (int at = 0; at < end; at++) {
        int left = queue[at] / size;
        int right = queue[at] - left * size;
        for (int i = 0; i < generators.size(); i++) {
          int[] images = generators.get(i).images;
          int image = images[left] * size + images[right];
          if (orbits[image] == 0) {
            orbits[image] = first + 1;
            queue[end++] = image;
          }
        }
      }
    }
    return orbits;
  }

  /** One base point, with the group that fixes those before it. */
  private static final class Level {
    // For each vector in the orbit of the base point, a permutation that takes it there.
    private final int[][] moves;
    private final int[] orbit;
    // A hash of each vector's orbit under the next stabiliser.
    private final long[] weights;

    Level(int point, List<Automorphism> generators, int[] leaders) {
      int size = leaders.length;
      weights = new long[size];
      moves = new int[size][];
      moves[point] = new int[size];
      for (int i = 0; i < size; i++) {
        weights[i] = Words.mix(leaders[i]);
        moves[point][i] = i;
      }
      int[] queue = new int[size];
      int end = 0;
      queue[end++] = point;
      for (int at = 0; at < end; at++) {
        Budget.spend(size + (long) generators.size());
        for (Automorphism generator : generators) {
          int next = generator.images[queue[at]];
          if (moves[next] == null) {
            moves[next] = new int[size];
            for (int i = 0; i < size; i++) {
              moves[next][generator.images[i]] = moves[queue[at]][i];
            }
            queue[end++] = next;
          }
        }
      }
      orbit = Arrays.copyOf(queue, end);
    }

    /**
     * Chooses among the members of the least colour in the orbit, or else among the whole orbit.
     */
    int[] best(int[] members, long[] colours) {
      int[] candidates = new int[members.length];
      int count = 0;
      long least = Long.MAX_VALUE;
      for (int i = 0; i < members.length; i++) {
        if (moves[members[i]] != null && colours[i] <= least) {
          count = colours[i] < least ? 0 : count;
          least = colours[i];
          candidates[count++] = members[i];
        }
      }
      if (count == 0) {
        candidates = orbit;
        count = orbit.length;
      }
      Budget.spend((count + 2L) * members.length);
      int[] best = moves[candidates[0]];
      long highest = Long.MIN_VALUE;
      for (int k = 0; count > 1 && k < count; k++) {
        int[] move = moves[candidates[k]];
        long score = 0;
        for (int i = 0; i < members.length; i++) {
          score += colours[i] * weights[move[members[i]]];
        }
        if (score > highest) {
          highest = score;
          best = move;
        }
      }
      return best;
    }
  }
}
