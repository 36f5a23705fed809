package dev.ehrhart.algebra.faces;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable set of vertices, as bits. It stands for the face that they span. */
public final class VertexSet implements Comparable<VertexSet> {
  // The golden ratio times 2^64, which spreads sets that differ in few bits.
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final long[] words;
  private final int size;

  private VertexSet(long[] words, int size) {
    this.words = words;
    this.size = size;
  }

  /** Returns the set of some distinct ones among so many vertices. */
  public static VertexSet of(int[] members, int vertices) {
    long[] words = new long[(vertices + Long.SIZE - 1) / Long.SIZE];
    for (int member : members) {
      words[member / Long.SIZE] |= 1L << member;
    }
    return new VertexSet(words, members.length);
  }

  public int size() {
    return size;
  }

  /** Returns how many words a pass over the set reads. */
  public int length() {
    return words.length;
  }

  public boolean contains(int vertex) {
    return (words[vertex / Long.SIZE] & 1L << vertex) != 0;
  }

  /** Tells whether this set holds all vertices that two others share. */
  public boolean containsCommon(VertexSet first, VertexSet second) {
    for (int i = 0; i < words.length; i++) {
      if ((first.words[i] & second.words[i] & ~words[i]) != 0) {
        return false;
      }
    }
    return true;
  }

  public int countCommon(VertexSet other) {
    int count = 0;
    for (int i = 0; i < words.length; i++) {
      count += Long.bitCount(words[i] & other.words[i]);
    }
    return count;
  }

  public VertexSet intersect(VertexSet other) {
    long[] common = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      common[i] = words[i] & other.words[i];
    }
    return new VertexSet(common, countCommon(other));
  }

  public int[] members() {
    int[] members = new int[size];
    for (int i = 0, count = 0; count < size; i++) {
      for (long word = words[i]; word != 0; word &= word - 1) {
        members[count++] = i * Long.SIZE + Long.numberOfTrailingZeros(word);
      }
    }
    return members;
  }

  @Override
  public int compareTo(VertexSet other) {
    return Arrays.compare(words, other.words);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VertexSet that && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (long word : words) {
      hash = (hash ^ word) * MIXER;
      hash ^= hash >>> Integer.SIZE;
    }
    return (int) hash;
  }
}
