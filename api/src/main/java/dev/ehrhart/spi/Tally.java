package dev.ehrhart.spi;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;

/**
 * A partial result: integer vectors under keys of a job's own choosing. Tallies add entry by entry,
 * without overflow, and whatever is missing counts as zero. A tally is not thread-safe.
 */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1L;

  private final HashMap<String, Row> rows = new HashMap<>();

  private Tally() {}

  /** Returns a new tally with no keys. */
  public static Tally empty() {
    return new Tally();
  }

  /** Adds a vector to the one under a key. */
  public Tally add(String key, long... vector) {
    row(key).add(vector);
    return this;
  }

  /** Adds a vector to the one under a key. */
  public Tally add(String key, List<BigInteger> vector) {
    Row row = row(key);
    row.grow(vector.size());
    for (int i = 0; i < vector.size(); i++) {
      row.add(i, vector.get(i));
    }
    return this;
  }

  /** Adds another tally to this one, and leaves the other as it is. */
  public Tally add(Tally other) {
    other.rows.forEach(
        (key, source) -> {
          Row row = row(key);
          row.add(source.words);
          source.overflow.forEach(row::add);
        });
    return this;
  }

  /** Returns the keys, sorted. */
  public List<String> keys() {
    List<String> keys = new ArrayList<>(rows.keySet());
    Collections.sort(keys);
    return keys;
  }

  /** Returns the vector under a key, as long as the longest that was added to it. */
  public List<BigInteger> get(String key) {
    Row row = rows.get(key);
    if (row == null) {
      return List.of();
    }
    BigInteger[] vector = new BigInteger[row.words.length];
    Arrays.setAll(vector, i -> BigInteger.valueOf(row.words[i]));
    row.overflow.forEach((i, more) -> vector[i] = vector[i].add(more));
    return List.of(vector);
  }

  private Row row(String key) {
    return rows.computeIfAbsent(key, absent -> new Row());
  }

  /** Entry i is words[i] + overflow[i]. */
  private static final class Row implements Serializable {
    private static final long serialVersionUID = 1L;

    private long[] words = new long[0];
    private final HashMap<Integer, BigInteger> overflow = new HashMap<>();

    void grow(int length) {
      if (words.length < length) {
        words = Arrays.copyOf(words, length);
      }
    }

    void add(long[] vector) {
      grow(vector.length);
      for (int i = 0; i < vector.length; i++) {
        add(i, vector[i]);
      }
    }

    void add(int index, BigInteger value) {
      if (value.bitLength() < Long.SIZE) {
        add(index, value.longValue());
      } else {
        overflow.merge(index, value, BigInteger::add);
      }
    }

    private void add(int index, long value) {
      long sum = words[index] + value;
      if (((words[index] ^ sum) & (value ^ sum)) < 0) {
        overflow.merge(index, BigInteger.valueOf(value), BigInteger::add);
      } else {
        words[index] = sum;
      }
    }
  }
}
