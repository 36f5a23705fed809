package dev.ehrhart.algebra.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.vectors.IntVector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SetOrbitsTest {
  /** Up to symmetry there are 402 sets of vertices of the 4-cube, by Pólya's count. */
  @Test
  void setsOfCornersGetAboutOneImageForEachOrbit() {
    List<IntVector> corners = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      corners.add(IntVector.of(i & 1, (i >> 1) & 1, (i >> 2) & 1, i >> 3, 1));
    }
    SymmetryGroup group = SymmetryGroup.ofVertices(corners, false);
    SetOrbits orbits = new SetOrbits(group);
    Set<Integer> images = new HashSet<>();
    for (int code = 0; code < 1 << 16; code++) {
      int[] members = BitSet.valueOf(new long[] {code}).stream().toArray();
      int[] image = orbits.image(members);
      images.add(IntStream.of(image).map(corner -> 1 << corner).sum());
      for (int i = 1; i < members.length; i++) {
        if (Integer.bitCount(image[i] ^ image[0]) != Integer.bitCount(members[i] ^ members[0])) {
          throw new AssertionError("the image of the set " + code + " is not congruent to it");
        }
      }
    }
    assertThat(images).hasSizeBetween(402, 420);
  }
}
