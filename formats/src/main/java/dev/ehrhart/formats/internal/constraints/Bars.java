package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.formats.internal.text.Cursor;

/**
 * Decides what a bar after a number means, within one expression. It opens in {@code 2|x|}, closes
 * in {@code |x - 2|}, and is half of an "or" in {@code x < 2 || y < 2}. Any other bar opens exactly
 * where an operand is due.
 */
final class Bars {
  private boolean closedBeforeSign;

  /** Tells whether the next bar, which follows a number, opens an absolute value. */
  boolean opens(Cursor in, boolean inBars, Connectives connectives) {
    Cursor after = in.copy();
    int run = takeRun(after);
    boolean sign = after.peek() == '+' || after.peek() == '-';
    if (inBars) {
      closedBeforeSign |= sign;
      return isOperand(after, connectives);
    }
    if (run > 1 && !areClosed(run, after, connectives)) {
      return false;
    }
    if (sign && closedBeforeSign) {
      throw in.error("ambiguous: these bars can be paired in two ways; write abs(...)");
    }
    return true;
  }

  /** Tells whether so many open bars are closed before the expression ends. */
  private static boolean areClosed(int bars, Cursor in, Connectives connectives) {
    char before = '|';
    for (int open = bars; open > 0; ) {
      char next = in.peek();
      if (next == Cursor.END || "<>=".indexOf(next) >= 0) {
        return false;
      }
      if (next != '|') {
        before = in.take(1).charAt(0);
        continue;
      }
      int run = takeRun(in);
      open += "|+-*/(".indexOf(before) >= 0 || isOperand(in, connectives) ? run : -run;
    }
    return true;
  }

  private static boolean isOperand(Cursor in, Connectives connectives) {
    return in.peek() == '(' || (Character.isLetterOrDigit(in.peek()) && !connectives.isWord(in));
  }

  private static int takeRun(Cursor in) {
    int run = 0;
    while (in.ahead(run) == '|') {
      run++;
    }
    return in.take(run).length();
  }
}
