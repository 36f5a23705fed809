package dev.ehrhart.formats.internal.matrices;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the text around the matrix of cdd or lrs says about the set.
 *
 * <p>Both programs look at every word before {@code begin}, but not alike: lrs skips what follows a
 * star and cdd does not, and only lrs knows {@code hull} and {@code nonnegative} there. So a
 * keyword in a comment, or one of those two in a sentence, is a doubt if it would change the set.
 */
final class CddOptions {
  private static final List<String> LINEARITY = List.of("linearity", "equality", "partial_enum");
  private static final List<String> UNSUPPORTED =
      List.of("strict_inequality", "project", "preprojection", "eliminate", "extract", "voronoi");

  private record Mention(Line line, String word, boolean generators) {}

  private record Linearity(Line line, BitSet rows, boolean sure) {}

  private final Source source;
  private final int rowCount;
  private final List<Mention> doubts = new ArrayList<>();
  private final List<Linearity> linearities = new ArrayList<>();
  private @Nullable Mention representation;
  private @Nullable Line nonnegative;
  private @Nullable Line perhapsNonnegative;

  CddOptions(CddFile file, int rowCount, Source source) {
    this.source = source;
    this.rowCount = rowCount;
    read(file.before(), false);
    read(file.after(), true);
  }

  /** Tells whether the rows are points and rays, and not inequalities. */
  boolean generators() {
    boolean generators = representation != null && representation.generators();
    for (Mention doubt : doubts) {
      if (doubt.generators() != generators) {
        throw doubt.line().error(unclearRows(Line.quote(doubt.word()) + " may not count here"));
      }
    }
    if (representation == null && source.extension().equals("ext")) {
      throw new InvalidInputException(unclearRows("only the ending .ext says V-representation"));
    }
    if (generators && nonnegative != null) {
      throw nonnegative.error("nonnegative applies to inequalities, not to a V-representation");
    }
    return generators;
  }

  private static String unclearRows(String reason) {
    return "ambiguous: the rows may be inequalities or points, as "
        + reason
        + "; state just one of H-representation and V-representation, on the line before 'begin'";
  }

  /** Returns the rows that are equations or lines. */
  BitSet linearity() {
    BitSet rows = new BitSet();
    for (Linearity linearity : linearities) {
      rows = linearity.sure() ? linearity.rows() : rows;
    }
    for (Linearity other : linearities) {
      if (!other.rows().equals(rows)) {
        throw other
            .line()
            .error(
                "ambiguous: these rows may be equations or inequalities, as cdd and lrs do not"
                    + " obey every linearity; keep at most one, outside any comment");
      }
    }
    return rows;
  }

  boolean nonnegative() {
    return nonnegative != null;
  }

  /** Returns a line with the word "nonnegative", which lrs obeys but which may be mere prose. */
  @Nullable Line perhapsNonnegative() {
    return perhapsNonnegative;
  }

  private void read(List<Line> lines, boolean afterEnd) {
    for (int at = 0; at < lines.size(); at++) {
      Line line = lines.get(at);
      List<String> words = line.words();
      if (afterEnd) {
        checkAfterEnd(line, at == 0 ? "" : lines.get(at - 1).text());
      }
      boolean prose = isProse(words);
      boolean starred = false;
      boolean comment = false;
      for (int i = 0; i < words.size(); i++) {
        String word = words.get(i);
        String key = word.toLowerCase(Locale.ROOT);
        starred |= word.startsWith("*");
        comment |= CddFile.startsComment(word);
        boolean counted = i + 1 < words.size() && NumberWords.startsNumber(words.get(i + 1));
        if (starred && afterEnd) {
          break;
        } else if (LINEARITY.contains(key)) {
          // Without a list, cdd takes "equality" to name no row.
          boolean listBelow = at + 1 < lines.size() && startsWithNumber(lines.get(at + 1));
          boolean last = !comment && i == words.size() - 1;
          if (counted || (last && (listBelow || (i == 0 && key.equals("linearity"))))) {
            linearities.add(new Linearity(line, indices(lines, at, i), !comment));
          }
        } else if (key.startsWith("-representation", 1) && "hv".indexOf(key.charAt(0)) >= 0) {
          boolean exact = word.substring(1).equals("-representation") && word.charAt(0) < 'a';
          boolean sure = !comment && !afterEnd && (exact || words.size() == 1);
          mention(new Mention(line, word, key.charAt(0) == 'v'), sure);
        } else if (key.equals("hull") && !starred && (!afterEnd || i == 0)) {
          mention(new Mention(line, word, true), !afterEnd && !prose && i == 0);
        } else if (key.equals("nonnegative") && !starred) {
          nonnegative(line, afterEnd, !comment && !prose);
        } else if (i == 0 && UNSUPPORTED.contains(key) && (afterEnd || counted)) {
          throw line.error("the option " + key + " changes the set, and is not supported");
        }
      }
    }
  }

  /** Tells whether a line has more than a name, keywords, their numbers and a comment. */
  private static boolean isProse(List<String> words) {
    for (int i = 1; i < words.size() && !CddFile.startsComment(words.get(i)); i++) {
      String key = words.get(i).toLowerCase(Locale.ROOT);
      if (!NumberWords.startsNumber(key)
          && !CddFile.isRepresentation(key)
          && !LINEARITY.contains(key)
          && !key.equals("nonnegative")) {
        return true;
      }
    }
    return false;
  }

  private void checkAfterEnd(Line line, String previous) {
    List<String> words = line.words();
    if (line.text().startsWith("*Maximum number of") || line.text().startsWith("*Tree truncated")) {
      throw line.error("lrs stopped early, so rows may be missing; delete this line if none are");
    }
    boolean objective = previous.equals("maximize") || previous.equals("minimize");
    if (!objective && words.size() > 1 && MatrixText.leadingNumbers(words) == words.size()) {
      source.note("line " + line.number() + ": the numbers after 'end' are ignored");
    }
  }

  /** Of several representations, both programs take the last. */
  private void mention(Mention mention, boolean sure) {
    if (!sure) {
      doubts.add(mention);
      return;
    }
    if (representation != null && representation.generators() != mention.generators()) {
      source.note(
          "line "
              + mention.line().number()
              + ": the last representation counts, as in cdd and lrs");
    }
    representation = mention;
    doubts.clear();
  }

  private void nonnegative(Line line, boolean afterEnd, boolean sure) {
    if (afterEnd) {
      source.note(
          "line " + line.number() + ": nonnegative after 'end' is ignored, as in cdd and lrs");
    } else if (sure) {
      nonnegative = line;
    } else {
      perhapsNonnegative = line;
    }
  }

  private static boolean startsWithNumber(Line line) {
    return NumberWords.startsNumber(line.text());
  }

  /** For lrs the list may go on in the next lines, and for cdd it may have commas. */
  private BitSet indices(List<Line> lines, int at, int word) {
    List<String> words = lines.get(at).words();
    String first = String.join(" ", words.subList(word, words.size())).replace(',', ' ');
    List<Line> list = new ArrayList<>(List.of(new Line(lines.get(at).number(), first)));
    for (int i = at + 1; i < lines.size() && startsWithNumber(lines.get(i)); i++) {
      list.add(lines.get(i));
    }
    return new MatrixText(list).indices(rowCount);
  }
}
