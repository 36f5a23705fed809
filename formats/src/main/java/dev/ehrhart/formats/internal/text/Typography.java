package dev.ehrhart.formats.internal.text;

import dev.ehrhart.api.InvalidInputException;
import java.text.Normalizer;

/**
 * Replaces the line ends, spaces, signs and quotes of editors and typesetters with plain ones.
 * Unicode's compatibility forms will not do for the whole text: they turn x² into x2.
 */
public final class Typography {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char THIN_SPACE = 0x2009;
  private static final char NARROW_NO_BREAK_SPACE = 0x202F;

  private Typography() {}

  public static String plain(String text) {
    StringBuilder out = new StringBuilder(text.length());
    // Where straight quotes delimit text, curly ones are part of it.
    boolean straightQuotes = text.indexOf('"') >= 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '`' && text.startsWith("```", i) && (i == 0 || isLineEnd(text.charAt(i - 1)))) {
        i += 2; // A Markdown fence, with the name of its language.
        while (i + 1 < text.length() && Character.isLetter(text.charAt(i + 1))) {
          i++;
        }
      } else if (c == '“' || c == '”' || c == '„') {
        out.append(straightQuotes ? c : '"');
      } else if (c == '\r') {
        out.append(text.startsWith("\n", i + 1) ? "" : "\n");
      } else if (c == 0) {
        throw new InvalidInputException("this is not a text file: it holds zero bytes");
      } else if ((c >= ' ' && c <= '~') || c == '\n' || c == '\t') {
        out.append(c);
      } else {
        out.append(replacement(c, out.isEmpty() ? ' ' : out.charAt(out.length() - 1), text, i));
      }
    }
    return out.indexOf("\\") >= 0 && out.indexOf("\"") < 0
        ? Latex.plain(out.toString())
        : out.toString();
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r' || c == BYTE_ORDER_MARK;
  }

  private static String replacement(char c, char before, String text, int at) {
    if ((c == THIN_SPACE || c == NARROW_NO_BREAK_SPACE)
        && NumberWords.isDigit(before)
        && NumberWords.digitsAt(text, at + 1) == NumberWords.GROUP) {
      return "'"; // A thin space groups thousands; it must not split the number.
    }
    return switch (c) {
      // Vertical tab, form feed, next line, and Unicode's separators of lines and paragraphs.
      case 0x0B, 0x0C, 0x85, 0x2028, 0x2029 -> "\n";
      // The end of a DOS file, and the marks of joining and direction, which have no width.
      case 0x1A, 0x200B, 0x200C, 0x200D, 0x200E, 0x200F, 0x2060, BYTE_ORDER_MARK -> "";
      case '−', '‐', '‑', '‒', '–', '—', '﹣' -> "-";
      case '≤', '⩽', '≦' -> "<=";
      case '≥', '⩾', '≧' -> ">=";
      case '≠' -> "!=";
      case '×', '·', '⋅', '∗' -> "*";
      case '⁄', '∕', '÷' -> "/";
      case '‘', '’' -> "'";
      case '∧' -> "&";
      default -> compatible(c, before, text, at);
    };
  }

  private static String compatible(char c, char before, String text, int at) {
    // Overrides and isolates of direction would reverse what a terminal shows after them.
    if (Character.isISOControl(c) || (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)) {
      return String.valueOf(Decoding.UNDECODABLE); // Harmless in a comment, refused in a number.
    }
    if (Character.isSpaceChar(c)) {
      return " ";
    }
    if (c >= '！' && c <= '～') {
      return String.valueOf((char) (c - '！' + '!'));
    }
    if (c >= '₀' && c <= '₉' && Character.isLetterOrDigit(before)) {
      return String.valueOf((char) (c - '₀' + '0'));
    }
    boolean fraction = (c >= '¼' && c <= '¾') || (c >= '⅐' && c <= '⅞');
    // Next to a digit or a slash, as in 1½, the spelled-out fraction would be another number.
    if (fraction && "0123456789./".indexOf(before) < 0 && NumberWords.digitsAt(text, at + 1) == 0) {
      return Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC).replace('⁄', '/');
    }
    return String.valueOf(c);
  }
}
