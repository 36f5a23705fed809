package dev.ehrhart.formats.internal.text;

import dev.ehrhart.api.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** A line without its comment. Lines are numbered from 1. */
public record Line(int number, String text) {

  /** Half of a terminal's line, which leaves the other half for the cause. */
  private static final int QUOTED_LENGTH = 40;

  /** More names would swamp the one line of a summary or a message. */
  private static final int LISTED_NAMES = 30;

  /** Returns the lines that hold more than a comment. */
  static List<Line> split(String text) {
    List<Line> lines = new ArrayList<>();
    int number = 1;
    for (int start = 0; start < text.length(); number++) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      String content = end == start ? "" : withoutComment(text.substring(start, end));
      if (!content.isBlank()) {
        lines.add(new Line(number, content));
        InputLimits.checkEntries(lines.size());
      }
      start = end + 1;
    }
    return lines;
  }

  private static String withoutComment(String line) {
    boolean quoted = false;
    boolean blank = true;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      quoted ^= c == '"';
      if (!quoted && ((c == '#' && !isCell(line, i)) || (c == '%' && blank))) {
        return line.substring(0, i);
      }
      // 1//2 is a fraction in Julia.
      if (!quoted && line.startsWith("//", i) && (blank || startsWithLetter(line, i + 2))) {
        return line.substring(0, i);
      }
      blank &= c <= ' ';
    }
    return line;
  }

  /** A spreadsheet's #N/A or #DIV/0! must not hide its row, nor a column named # its header. */
  private static boolean isCell(String line, int hash) {
    int end = hash + 1;
    while (end < line.length()
        && (Character.isUpperCase(line.charAt(end)) || "/0#¡".indexOf(line.charAt(end)) >= 0)) {
      end++;
    }
    String word = line.substring(hash + 1, end);
    char next = end < line.length() ? line.charAt(end) : ' ';
    return word.equals("N/A")
        || word.equals("NV")
        || ((next == ',' || next == ';') && word.replace("#", "").isEmpty())
        || (!word.isEmpty() && (next == '!' || next == '?'));
  }

  private static boolean startsWithLetter(String line, int from) {
    int i = from;
    while (i < line.length() && line.charAt(i) <= ' ') {
      i++;
    }
    return i < line.length() && Character.isLetter(line.charAt(i));
  }

  /** Returns the parts between spaces and tabs. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end == text.length() || text.charAt(end) <= ' ') {
        if (end > start) {
          words.add(text.substring(start, end));
        }
        start = end + 1;
      }
    }
    return words;
  }

  public InvalidInputException error(String cause) {
    return error(number, cause);
  }

  public static InvalidInputException error(int line, String cause) {
    return new InvalidInputException("line " + line + ": " + cause);
  }

  /** Quotes input for a message: short, and without control characters. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < Math.min(text.length(), QUOTED_LENGTH); i++) {
      quoted.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return quoted.append(text.length() > QUOTED_LENGTH ? "...'" : "'").toString();
  }

  /** Lists names for a message. */
  public static String listed(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(names.size(), LISTED_NAMES)))
        + (names.size() > LISTED_NAMES ? ", ..." : "");
  }
}
