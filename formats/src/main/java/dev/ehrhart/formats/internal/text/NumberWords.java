package dev.ehrhart.formats.internal.text;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Rational;

/** Reads single numbers, with errors that name the line. */
public final class NumberWords {

  /** The digits between two marks of thousands. */
  public static final int GROUP = 3;

  private NumberWords() {}

  public static Rational parse(String text, int line) {
    try {
      return Rational.parse(text);
    } catch (InvalidInputException e) {
      String cause = String.valueOf(e.getMessage()).replaceAll("\\p{Cc}", " ");
      throw new InvalidInputException("line " + line + ": " + cause, e);
    } catch (LimitExceededException e) {
      throw InputLimits.exceeded(line, String.valueOf(e.getMessage()));
    }
  }

  /** Reads a count or an index. One beyond every limit comes back as the largest int. */
  public static int count(String text, String what, int line) {
    if (!isCount(text)) {
      throw Line.error(line, "expected " + what + ", but found " + Line.quote(text));
    }
    long value = 0;
    for (int i = 0; i < text.length(); i++) {
      value = Math.min(Integer.MAX_VALUE, 10 * value + text.charAt(i) - '0');
    }
    return (int) value;
  }

  public static boolean isCount(String text) {
    return isDigits(text, 0, text.length());
  }

  public static boolean isInteger(String text) {
    return isDigits(text, signLength(text), text.length());
  }

  /** Tells whether the text begins as a number does. */
  public static boolean startsNumber(String text) {
    int i = signLength(text);
    i += text.startsWith(".", i) ? 1 : 0;
    return i < text.length() && isDigit(text.charAt(i));
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Returns how many digits follow one another from a position. */
  public static int digitsAt(String text, int start) {
    int end = start;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end - start;
  }

  public static String plural(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static int signLength(String text) {
    return text.startsWith("-") || text.startsWith("+") ? 1 : 0;
  }

  private static boolean isDigits(String text, int start, int end) {
    for (int i = start; i < end; i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return start < end;
  }
}
