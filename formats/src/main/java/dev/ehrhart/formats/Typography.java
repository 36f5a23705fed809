package dev.ehrhart.formats;

import dev.ehrhart.api.InvalidInputException;
import java.text.Normalizer;

/**
 * Replaces the line ends, spaces, signs and quotes of editors and typesetters with plain ones.
 * Unicode's compatibility forms will not do for the whole text: they turn x² into x2.
 */
final class Typography {
  private Typography() {}

  static String plain(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '`' && text.startsWith("```", i) && (i == 0 || isLineEnd(text.charAt(i - 1)))) {
        i += 2; // A Markdown fence, with the name of its language.
        while (i + 1 < text.length() && Character.isLetter(text.charAt(i + 1))) {
          i++;
        }
      } else if (c == '\r') {
        out.append(text.startsWith("\n", i + 1) ? "" : "\n");
      } else if (c == 0) {
        throw new InvalidInputException("this is not a text file: it holds zero bytes");
      } else if ((c >= ' ' && c < 0x7F) || c == '\n' || c == '\t') {
        out.append(c);
      } else {
        out.append(replacement(c, out.isEmpty() ? ' ' : out.charAt(out.length() - 1), text, i));
      }
    }
    return out.toString();
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r' || c == 0xFEFF;
  }

  private static String replacement(char c, char before, String text, int at) {
    if ((c == 0x2009 || c == 0x202F) && Numbers.isDigit(before) && isGroup(text, at + 1)) {
      return "'"; // A thin space groups thousands; it must not split the number.
    }
    return switch (c) {
      case 0x0B, 0x0C, 0x85, 0x2028, 0x2029 -> "\n";
      case 0x1A, 0x200B, 0x200C, 0x200D, 0x200E, 0x200F, 0x2060, 0xFEFF -> "";
      case '−', '‐', '‑', '‒', '–', '—', '﹣' -> "-";
      case '≤', '⩽', '≦' -> "<=";
      case '≥', '⩾', '≧' -> ">=";
      case '≠' -> "!=";
      case '×', '·', '⋅', '∗' -> "*";
      case '⁄', '∕', '÷' -> "/";
      case '“', '”', '„' -> "\"";
      case '‘', '’' -> "'";
      case '∧' -> "&";
      default -> compatible(c, before, text, at);
    };
  }

  private static String compatible(char c, char before, String text, int at) {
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
    if (fraction && "0123456789./".indexOf(before) < 0 && digitsAt(text, at + 1) == 0) {
      return Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC).replace('⁄', '/');
    }
    return String.valueOf(c);
  }

  private static boolean isGroup(String text, int start) {
    return digitsAt(text, start) == 3;
  }

  private static int digitsAt(String text, int start) {
    int end = start;
    while (end < text.length() && Numbers.isDigit(text.charAt(end))) {
      end++;
    }
    return end - start;
  }
}
