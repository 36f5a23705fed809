package dev.ehrhart.formats.internal.text;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Rational;

/** A position in text whose line ends mean nothing. It steps over spaces and comments. */
public final class Cursor {
  /** What {@link #peek} gives at the end. Text with a zero byte never gets this far. */
  public static final char END = 0;

  private final String text;
  private int at;
  private int line;
  private String subject = "";
  private boolean onlyHashComments;

  public Cursor(String text, int firstLine) {
    this.text = text;
    this.line = firstLine;
  }

  /** Returns a cursor whose errors name a character of a short text, and not a line of a file. */
  public static Cursor within(String text, String subject) {
    Cursor in = new Cursor(text, 1);
    in.subject = subject;
    return in;
  }

  /** Returns a cursor for a language in which // and % are operators. */
  public static Cursor withHashComments(String text) {
    Cursor in = new Cursor(text, 1);
    in.onlyHashComments = true;
    return in;
  }

  /** Returns a second cursor at this place, for looking ahead. */
  public Cursor copy() {
    Cursor copy = new Cursor(text, line);
    copy.at = at;
    copy.subject = subject;
    copy.onlyHashComments = onlyHashComments;
    return copy;
  }

  /** Returns the next character that counts, without taking it. */
  public char peek() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c <= ' ') {
        moveTo(at + 1);
      } else if (onlyHashComments && c != '#') {
        return c;
      } else if (c == '#' || (c == '%' && startsLine()) || text.startsWith("//", at)) {
        int end = text.indexOf('\n', at);
        moveTo(end < 0 ? text.length() : end);
      } else if (text.startsWith("/*", at) || (text.startsWith("(*", at) && !unpacks())) {
        at += 2;
        until(c == '/' ? "*/" : "*)");
      } else {
        return c;
      }
    }
    return END;
  }

  /** Returns a character at some distance, which may be negative, counting spaces too. */
  public char ahead(int distance) {
    int index = at + distance;
    return index >= 0 && index < text.length() ? text.charAt(index) : END;
  }

  /** Takes a symbol if it is next. */
  public boolean accept(String symbol) {
    if (peek() != END && text.startsWith(symbol, at)) {
      at += symbol.length();
      return true;
    }
    return false;
  }

  public void expect(String symbol) {
    if (!accept(symbol)) {
      throw unexpected("'" + symbol + "'");
    }
  }

  /** Takes some characters from the current line. */
  public String take(int length) {
    at += length;
    return text.substring(at - length, at);
  }

  /** Takes the characters, perhaps none, before a space, a comment or one of the stops. */
  public String word(String stops) {
    peek();
    int length = 0;
    while (ahead(length) > ' '
        && stops.indexOf(ahead(length)) < 0
        && !text.startsWith("/*", at + length)) {
      length++;
    }
    return take(length);
  }

  /** Takes everything up to a terminator, and the terminator, which is not returned. */
  public String until(String terminator) {
    int end = text.indexOf(terminator, at);
    if (end < 0) {
      throw error("the closing " + terminator + " is missing");
    }
    String taken = text.substring(at, end);
    moveTo(end + terminator.length());
    return taken;
  }

  public Rational number(String stops) {
    return NumberWords.parse(required(stops, "a number"), line);
  }

  public int count(String stops, String what) {
    return NumberWords.count(required(stops, what), what, line);
  }

  /** As {@link #word}, but there must be one. */
  public String required(String stops, String what) {
    String word = word(stops);
    if (word.isEmpty()) {
      throw unexpected(what);
    }
    return word;
  }

  public int line() {
    return line;
  }

  public InvalidInputException error(String cause) {
    return subject.isEmpty()
        ? Line.error(line, cause)
        : new InvalidInputException(subject + ", at character " + (at + 1) + ": " + cause);
  }

  public InvalidInputException unexpected(String expected) {
    String found = peek() == END ? "nothing more" : Line.quote(copy().word(""));
    return error("expected " + expected + ", but found " + found);
  }

  /** Tells Python's f(**arguments) from a comment of Mathematica. */
  private boolean unpacks() {
    return ahead(2) == '*' && Character.isLetter(ahead(3)) && Character.isLetter(ahead(-1));
  }

  private boolean startsLine() {
    return at == 0 || text.charAt(at - 1) == '\n';
  }

  private void moveTo(int end) {
    for (; at < end; at++) {
      // The last line end starts no line, so that an error there names one that exists.
      line += text.charAt(at) == '\n' && at + 1 < text.length() ? 1 : 0;
    }
  }
}
