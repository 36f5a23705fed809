package dev.ehrhart.api;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Orders products of powers, given as sorted maps from the base to the exponent. Their hash codes
 * are sums, which would collide.
 */
final class Monomials<T extends Comparable<T>>
    implements Comparator<Map<T, Integer>>, Serializable {
  private static final long serialVersionUID = 1L;

  /** Returns an empty map from monomials to coefficients. */
  static <T extends Comparable<T>> SortedMap<Map<T, Integer>, Rational> sum() {
    return new TreeMap<>(new Monomials<T>());
  }

  @Override
  public int compare(Map<T, Integer> left, Map<T, Integer> right) {
    int order = Integer.compare(left.size(), right.size());
    Iterator<Map.Entry<T, Integer>> own = sorted(left);
    Iterator<Map.Entry<T, Integer>> others = sorted(right);
    while (order == 0 && own.hasNext()) {
      Map.Entry<T, Integer> one = own.next();
      Map.Entry<T, Integer> other = others.next();
      order = one.getKey().compareTo(other.getKey());
      order = order != 0 ? order : one.getValue().compareTo(other.getValue());
    }
    return order;
  }

  /** A caller may look a monomial up by any kind of map. */
  private Iterator<Map.Entry<T, Integer>> sorted(Map<T, Integer> powers) {
    return (powers.size() < 2 || powers instanceof SortedMap ? powers : new TreeMap<>(powers))
        .entrySet()
        .iterator();
  }
}
