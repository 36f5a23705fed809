package dev.ehrhart.formats.internal.matrices;

import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Source;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A PolyLib matrix as isl and CLooG write it. Four numbers follow its size: how many of the columns
 * are outputs, inputs, existential variables and parameters.
 */
public final class IslHeader {
  private static final int NUMBERS = 6;

  private IslHeader() {}

  /** Tells whether a line is six counts, of which the last four leave two columns over. */
  public static boolean starts(List<String> words) {
    if (words.size() != NUMBERS || !words.stream().allMatch(NumberWords::isCount)) {
      return false;
    }
    return counts(words).skip(2).asLongStream().sum() + 2 == counts(words).toArray()[1];
  }

  /** Tells whether the lines are such a header and just its rows. */
  public static boolean fits(List<Line> lines) {
    MatrixText text = new MatrixText(lines);
    if (!starts(text.restOfLine())) {
      return false;
    }
    try {
      return !rows(text).isEmpty() && !text.hasMore();
    } catch (InvalidInputException notAMatrix) {
      return false;
    }
  }

  static Constraints read(MatrixText text, Source source) {
    int[] counts = counts(text.restOfLine()).toArray();
    if (counts[3] > 0 || counts[4] > 0) {
      throw text.line()
          .error(
              "this header of isl declares "
                  + (counts[3] > 0 ? "a map" : "existential variables")
                  + "; write the set in isl's own syntax");
    }
    List<Point> rows = rows(text);
    if (text.hasMore()) {
      throw PolyLibReader.moreFollows(text, rows.size());
    }
    int dimension = text.columns() - 2;
    int parameters = counts[5];
    source.fact("isl's header, and rows of a flag, coefficients and a constant");
    source.parameters(parameters);
    Constraints constraints = PolyLibReader.constraints(rows, dimension);
    return parameters == 0
        ? constraints
        : constraints.withVariables(PolyLibFamily.names(List.of(), dimension, parameters));
  }

  private static List<Point> rows(MatrixText text) {
    text.size(false);
    text.skipLine();
    return PolyLibReader.flaggedRows(text);
  }

  private static IntStream counts(List<String> words) {
    return words.stream().mapToInt(word -> NumberWords.count(word, "a count", 1));
  }
}
