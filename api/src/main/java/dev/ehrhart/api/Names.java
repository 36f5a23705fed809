package dev.ehrhart.api;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * An immutable list of names whose array is shared, since each part of a large set has them all.
 */
final class Names extends AbstractList<String> implements RandomAccess {
  private final String[] names;

  Names(String[] names) {
    this.names = names;
  }

  /** Returns an array that nobody may change. */
  static String[] arrayOf(List<String> names) {
    return names instanceof Names shared ? shared.names : List.copyOf(names).toArray(new String[0]);
  }

  @Override
  public String get(int index) {
    return names[index];
  }

  @Override
  public int size() {
    return names.length;
  }
}
