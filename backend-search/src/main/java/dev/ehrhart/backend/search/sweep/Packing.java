package dev.ehrhart.backend.search.sweep;

import dev.ehrhart.algebra.numbers.Words;

/** Packs numbers with known ranges into as few words as hold them, without splitting any. */
final class Packing {
  final long[] lows;
  final long[] highs;
  final int words;
  private final int[] wordOf;
  private final int[] shifts;
  private final long[] masks;

  Packing(long[] lows, long[] highs) {
    this.lows = lows;
    this.highs = highs;
    wordOf = new int[lows.length];
    shifts = new int[lows.length];
    masks = new long[lows.length];
    int word = 0;
    int used = 0;
    for (int i = 0; i < lows.length; i++) {
      int bits = Words.bits(Math.max(0, highs[i] - lows[i]));
      if (used + bits >= Long.SIZE) {
        word++;
        used = 0;
      }
      wordOf[i] = word;
      shifts[i] = used;
      masks[i] = (1L << bits) - 1;
      used += bits;
    }
    words = word + 1;
  }

  /** Writes the first words of a key. */
  void pack(long[] values, long[] key) {
    int word = 0;
    long packed = 0;
    for (int i = 0; i < lows.length; i++) {
      if (wordOf[i] != word) {
        key[word++] = packed;
        packed = 0;
      }
      packed |= (values[i] - lows[i]) << shifts[i];
    }
    key[word] = packed;
  }

  /** Changes one number in a key, within its range. */
  void add(long[] key, int index, long change) {
    key[wordOf[index]] += change << shifts[index];
  }

  void unpack(long[] records, int at, long[] values) {
    for (int i = 0; i < lows.length; i++) {
      values[i] = lows[i] + ((records[at + wordOf[i]] >>> shifts[i]) & masks[i]);
    }
  }
}
