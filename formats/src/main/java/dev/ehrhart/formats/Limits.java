package dev.ehrhart.formats;

import dev.ehrhart.api.LimitExceededException;

/** The limits on input. Those on the digits and the exponent of one number are Rational's. */
final class Limits {
  static final int BYTES = 32 << 20;
  static final int ENTRIES = 5_000_000;
  static final int NESTING = 100;
  static final int DIMENSION = 10_000;
  static final int DIGITS = 10_000;
  static final int NAME = 1_000;
  static final int WEIGHTS = 100;
  static final long SEARCH_STEPS = 100_000_000;
  static final int BITS = 1 << 17;
  static final long TOTAL_DIGITS = 100_000_000;

  private Limits() {}

  static void checkSize(long bytes) {
    if (bytes > BYTES) {
      throw new LimitExceededException("the input exceeds the limit of " + (BYTES >> 20) + " MiB");
    }
  }

  /** Counts words, numbers and the digits that exponents stand for, before any is stored. */
  static void checkContent(String text) {
    long entries = 0;
    long punctuation = 0;
    long digits = 0;
    boolean inWord = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean wordPart = c > ' ' && ",;()[]{}\"+-".indexOf(c) < 0;
      if (wordPart && !inWord) {
        entries++;
      }
      inWord = wordPart;
      punctuation += ",;([{\t".indexOf(c) >= 0 ? 1 : 0;
      if (c == 'e' || c == 'E' || c == '^') {
        digits += exponentAt(text, i + 1);
      }
    }
    checkEntries(Math.max(entries, punctuation / 2));
    checkTotalDigits(digits);
  }

  private static int exponentAt(String text, int start) {
    int i = text.startsWith("-", start) || text.startsWith("+", start) ? start + 1 : start;
    int value = 0;
    for (; i < text.length() && Numbers.isDigit(text.charAt(i)); i++) {
      value = Math.min(DIGITS, 10 * value + text.charAt(i) - '0');
    }
    return value;
  }

  static void checkEntries(long entries) {
    if (entries > ENTRIES) {
      throw new LimitExceededException("the input exceeds the limit of " + ENTRIES + " entries");
    }
  }

  static void checkTotalDigits(long digits) {
    if (digits > TOTAL_DIGITS) {
      throw new LimitExceededException(
          "written out, the numbers exceed the limit of " + TOTAL_DIGITS + " digits in all");
    }
  }

  /** Bounds what arithmetic in a constraint gives, at about twice the longest written number. */
  static void checkBits(long bits, int line) {
    if (bits > BITS) {
      throw exceeded(line, "a computed number exceeds the limit of " + BITS + " binary digits");
    }
  }

  static void checkDimension(long dimension, int line) {
    if (dimension > DIMENSION) {
      throw exceeded(line, "the dimension exceeds the limit of " + DIMENSION);
    }
  }

  static void checkNesting(int depth, int line) {
    if (depth > NESTING) {
      throw exceeded(line, "the nesting exceeds the limit of " + NESTING + " levels");
    }
  }

  static LimitExceededException exceeded(int line, String cause) {
    return new LimitExceededException("line " + line + ": " + cause);
  }
}
