package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;

/** Reads the signs, numbers and names of which constraints and weights are made. */
final class Symbols {

  private int exponentLine;

  /** Takes any number of signs, and returns 1 or −1. */
  static Rational sign(Cursor in) {
    Rational sign = Rational.ONE;
    while (in.peek() == '+' || in.peek() == '-') {
      sign = in.take(1).equals("-") ? sign.negate() : sign;
    }
    return sign;
  }

  static boolean isNumber(Cursor in) {
    return NumberWords.isDigit(in.peek()) || (in.peek() == '.' && NumberWords.isDigit(in.ahead(1)));
  }

  Rational number(Cursor in) {
    int length = 0;
    while (NumberWords.isDigit(in.ahead(length)) || in.ahead(length) == '.') {
      length++;
    }
    int exponent = length + (in.ahead(length + 1) == '-' || in.ahead(length + 1) == '+' ? 2 : 1);
    if (Character.toLowerCase(in.ahead(length)) == 'e' && NumberWords.isDigit(in.ahead(exponent))) {
      exponentLine = in.line();
      length = exponent;
      while (NumberWords.isDigit(in.ahead(length))) {
        length++;
      }
    }
    return NumberWords.parse(in.take(length), in.line());
  }

  /** Refuses a variable such as e or e1 once a number such as 2e1 has been read. */
  void checkHidesNoExponent(String name) {
    boolean likeExponent =
        (name.startsWith("e") || name.startsWith("E"))
            && (name.length() == 1 || NumberWords.isCount(name.substring(1)));
    if (likeExponent && exponentLine > 0) {
      throw Line.error(
          exponentLine,
          "an e after a number may be an exponent or the variable "
              + Line.quote(name)
              + "; write a product with *, or the number without an exponent");
    }
  }

  static boolean isNamePart(char c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  /** Reads a name. The spellings x1, x_1, x_{1} and x[1] have one {@link #canonical} form. */
  static String name(Cursor in) {
    int length = 0;
    while (isNamePart(in.ahead(length))) {
      length++;
    }
    StringBuilder written = new StringBuilder(in.take(length));
    while (in.peek() == '[' || (in.peek() == '{' && written.charAt(written.length() - 1) == '_')) {
      String index = in.until(in.take(1).equals("[") ? "]" : "}");
      written.append('_').append(index.replace(" ", "").replace(',', '_'));
    }
    InputLimits.checkName(written, in.line());
    return written.toString();
  }

  /** Drops the underscore that opens the first index; later ones keep x_1_2 apart from x_12. */
  static String canonical(String written) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < written.length(); i++) {
      char c = written.charAt(i);
      char before = name.isEmpty() ? '_' : name.charAt(name.length() - 1);
      char after = i + 1 < written.length() ? written.charAt(i + 1) : ' ';
      if (c != '_'
          || (after != '_' && !(Character.isLetter(before) && NumberWords.isDigit(after)))) {
        name.append(c);
      }
    }
    return name.toString();
  }
}
