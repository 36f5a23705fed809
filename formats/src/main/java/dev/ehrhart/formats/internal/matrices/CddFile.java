package dev.ehrhart.formats.internal.matrices;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/**
 * A file of cdd or lrs, cut at the words {@code begin} and {@code end}, wherever they stand. The
 * text around the matrix keeps its comments, because those programs find keywords in some of them.
 */
public record CddFile(List<Line> before, List<Line> matrix, List<Line> after) {
  static CddFile of(Source source) {
    List<List<Line>> parts = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    int part = 0;
    int number = 0;
    for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext(); ) {
      Line line = new Line(++number, lines.next());
      List<String> words = line.words();
      int from = 0;
      int to = 0;
      for (; to < words.size(); to++) {
        String word = words.get(to);
        boolean stars = part == 1 && parts.get(1).isEmpty() && isSizeAt(words, to);
        if (!stars && (startsComment(word) || (part == 1 && startsLrsRemark(word)))) {
          break;
        }
        boolean begins = beginsAt(words, to);
        if (begins && part > 0) {
          throw line.error("a second 'begin': the file must hold one polytope");
        }
        if (begins || (part == 1 && word.equalsIgnoreCase("end"))) {
          add(parts.get(part++), number, words.subList(from, to));
          from = to + 1;
        }
      }
      add(parts.get(part), number, words.subList(from, part == 1 ? to : words.size()));
    }
    if (part < 2 || parts.get(1).isEmpty()) {
      throw new InvalidInputException(
          part == 2
              ? "there is no matrix between 'begin' and 'end'"
              : "the line '"
                  + (part == 0 ? "begin" : "end")
                  + "' is missing, which cdd and lrs need around the rows");
    }
    return new CddFile(parts.get(0), parts.get(1), parts.get(2));
  }

  /** Tells whether a line starts with a keyword, or a size with a number type follows "begin". */
  public static boolean isMarked(List<Line> lines) {
    for (int at = 0; at < lines.size(); at++) {
      String text = lines.get(at).text();
      if (NumberWords.startsNumber(text.strip()) && !text.contains("begin")) {
        continue;
      }
      List<String> words = lines.get(at).words();
      if (beginsAt(words, 0) || isRepresentation(words.get(0))) {
        return true;
      }
      int begin = words.indexOf("begin");
      if (begin >= 0 && at + 1 < lines.size()) {
        words.addAll(lines.get(at + 1).words());
      }
      if (begin >= 0 && isSizeAt(words, begin + 1)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether the text above the first numbers speaks of an H- or a V-representation. */
  public static boolean namesRepresentation(List<Line> lines) {
    for (int i = 0;
        i < lines.size() && !NumberWords.startsNumber(lines.get(i).text().strip());
        i++) {
      for (String word : lines.get(i).words()) {
        if (isRepresentation(word)) {
          return true;
        }
      }
    }
    return false;
  }

  static boolean isRepresentation(String word) {
    return word.equalsIgnoreCase("H-representation") || word.equalsIgnoreCase("V-representation");
  }

  static boolean isNumberType(String word) {
    return List.of("integer", "rational", "real").contains(word.toLowerCase(Locale.ROOT));
  }

  static boolean startsComment(String word) {
    return "*#%".indexOf(word.charAt(0)) >= 0 || word.startsWith("//");
  }

  /** Between the rows, lrs prints cobases and incidences ("V#1 R#0 ...") and slacks. */
  private static boolean startsLrsRemark(String word) {
    return word.startsWith("V#") || word.startsWith("F#") || word.equals("slack");
  }

  /** The word does not count in the middle of a sentence. */
  private static boolean beginsAt(List<String> words, int i) {
    return words.get(i).equalsIgnoreCase("begin")
        && (i == 0 || i == words.size() - 1 || isSizeAt(words, i + 1));
  }

  private static boolean isSizeAt(List<String> words, int i) {
    return i + 2 < words.size()
        && NumberWords.isCount(words.get(i + 1))
        && isNumberType(words.get(i + 2));
  }

  private static void add(List<Line> part, int number, List<String> words) {
    if (!words.isEmpty()) {
      part.add(new Line(number, String.join(" ", words)));
    }
  }
}
