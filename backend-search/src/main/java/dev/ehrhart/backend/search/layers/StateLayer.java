package dev.ehrhart.backend.search.layers;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** The distinct states after some step. Each is its packed key followed by its count. */
public final class StateLayer {
  public final int words;
  public final int limbs;

  /** The states, in {@link Pages} of which none is empty. */
  final List<long[]> pages;

  /** A bound on the binary digits of each count. */
  final int bits;

  private final long length;

  StateLayer(List<long[]> pages, int words, int limbs, int bits) {
    this.pages = pages;
    this.words = words;
    this.limbs = limbs;
    this.bits = bits;
    length = Pages.length(pages);
  }

  /** Returns the layer before any step: one way to the empty state. */
  public static StateLayer first(int words) {
    return single(words, BigInteger.ONE);
  }

  /** Returns the layer after all steps, for a number of points. */
  public static StateLayer last(BigInteger points) {
    return single(1, points);
  }

  private static StateLayer single(int words, BigInteger ways) {
    long[] count = new long[ways.bitLength() / Limbs.BITS + 1];
    Limbs.write(ways, count);
    long[] page = new long[Pages.START + words + count.length];
    page[0] = page.length;
    System.arraycopy(count, 0, page, Pages.START + words, count.length);
    return new StateLayer(List.of(page), words, count.length, ways.bitLength());
  }

  /** Returns the words of memory that it takes. */
  public long length() {
    return length;
  }

  public long states() {
    return length / (words + limbs);
  }

  /** Passes on each state as an array and the place of its key. */
  public void forEach(ObjIntConsumer<long[]> action) {
    for (long[] page : pages) {
      for (int at = Pages.START; at < Pages.end(page); at += words + limbs) {
        action.accept(page, at);
      }
    }
  }

  public BigInteger total() {
    BigInteger[] total = {BigInteger.ZERO};
    forEach((page, at) -> total[0] = total[0].add(Limbs.read(page, at + words, limbs)));
    return total[0];
  }

  /** Splits two or more states into two layers that are not empty. */
  public List<StateLayer> halves() {
    List<long[]> all = pages;
    if (all.size() == 1) {
      long[] page = all.get(0);
      int middle = Pages.START + (int) (states() / 2) * (words + limbs);
      all = List.of(part(page, Pages.START, middle), part(page, middle, Pages.end(page)));
    }
    return List.of(
        new StateLayer(all.subList(0, all.size() / 2), words, limbs, bits),
        new StateLayer(all.subList(all.size() / 2, all.size()), words, limbs, bits));
  }

  private static long[] part(long[] page, int from, int to) {
    long[] part = Arrays.copyOfRange(page, from - Pages.START, to);
    part[0] = part.length;
    return part;
  }
}
