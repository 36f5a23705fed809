package dev.ehrhart.cli.options;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Finds the name that a mistyped word was meant to be, by the distance of Damerau and Levenshtein.
 */
public final class Spelling {
  // Up to this length a word may have one slip, and beyond it two.
  private static final int SHORT = 5;
  // A word is taken as an abbreviation, or as a longer form, if it shares so many first letters.
  private static final int STEM = 3;

  private Spelling() {}

  /**
   * Returns the first of the nearest names, if any is near. Case and leading dashes do not count.
   */
  public static Optional<String> nearest(String typed, List<String> names) {
    String word = bare(typed);
    int allowed = word.length() < STEM ? 0 : word.length() <= SHORT ? 1 : 2;
    return names.stream()
        .filter(name -> Math.abs(bare(name).length() - word.length()) <= allowed)
        .filter(name -> distance(word, bare(name)) <= allowed)
        .min(Comparator.comparingInt(name -> distance(word, bare(name))));
  }

  /** As {@link #nearest}, but also finds "parameters" for "params" and "count" for "counting". */
  public static Optional<String> meant(String typed, List<String> names) {
    String stem = bare(typed).replaceFirst("s$", "");
    return nearest(typed, names)
        .or(() -> names.stream().filter(name -> sharesStem(stem, bare(name))).findFirst());
  }

  private static boolean sharesStem(String one, String other) {
    return Math.min(one.length(), other.length()) >= STEM
        && (one.startsWith(other) || other.startsWith(one));
  }

  private static String bare(String word) {
    return word.replaceFirst("^-+", "").toLowerCase(Locale.ROOT);
  }

  /** Counts the letters that are added, dropped, replaced or swapped with a neighbour. */
  private static int distance(String a, String b) {
    int[][] slips = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          slips[i][j] = i + j;
          continue;
        }
        int replaced = slips[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        slips[i][j] = Math.min(replaced, 1 + Math.min(slips[i - 1][j], slips[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
        }
      }
    }
    return slips[a.length()][b.length()];
  }
}
