package dev.ehrhart.cli.options;

import dev.ehrhart.formats.output.OutputFormat;

/**
 * Keeps control characters in names and arguments from a terminal or a spreadsheet, where they
 * could move the cursor, start a line or reverse the text. The readers already drop those inside
 * files.
 */
public final class Controls {
  private Controls() {}

  /** Returns a text with a question mark for each control character, as ls shows names. */
  public static String hidden(String text) {
    return replaced(text, '?', OutputFormat.TEXT);
  }

  /** Replaces the control characters that a format would write raw. JSON escapes the lowest 32. */
  public static String replaced(String text, char standIn, OutputFormat format) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      if (c < ' ' ? format != OutputFormat.JSON : isControl(c)) {
        characters[i] = standIn;
      }
    }
    return new String(characters);
  }

  private static boolean isControl(char c) {
    // Unicode's separators of lines and paragraphs, and its overrides and isolates of direction.
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
