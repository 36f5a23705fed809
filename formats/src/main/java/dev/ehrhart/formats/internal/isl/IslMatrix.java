package dev.ehrhart.formats.internal.isl;

import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.constraints.Clause;
import dev.ehrhart.formats.internal.constraints.LinearForm;
import dev.ehrhart.formats.internal.constraints.Relation;
import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.NumberWords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reads a set that a script gives as PolyLib's matrix: a size, and rows of a flag, coefficients and
 * a constant. A single count above the first size announces a union of so many.
 */
final class IslMatrix {
  private static final String STOPS = ";)";

  private IslMatrix() {}

  static IslScript.Value read(Cursor in) {
    int matrices = numbersOnLine(in.copy()) == 1 ? in.count(STOPS, "the number of matrices") : 1;
    List<Piece> pieces = new ArrayList<>();
    while (pieces.size() < matrices) {
      pieces.add(piece(in));
    }
    return new IslScript.Value(pieces, List.of(), "", 0);
  }

  private static Piece piece(Cursor in) {
    if (numbersOnLine(in.copy()) != 2) {
      throw in.unexpected("a line with the numbers of rows and columns");
    }
    int height = in.count(STOPS, "the number of rows");
    int dimension = in.count(STOPS, "the number of columns") - 2;
    if (dimension < 0) {
      throw in.error("a PolyLib matrix needs columns for the flag and the constant");
    }
    InputLimits.checkDimension(dimension, in.line());
    List<Function<List<LinearForm>, Clause>> rows = new ArrayList<>();
    while (rows.size() < height) {
      rows.add(row(in, dimension));
    }
    int line = in.line();
    return new Piece(
        List.of(new Space("", dimension, List.of())),
        Collections.nCopies(dimension, ""),
        values ->
            rows.isEmpty()
                ? Clause.constant(true, line)
                : Clause.allOf(rows.stream().map(row -> row.apply(values)).toList()));
  }

  private static Function<List<LinearForm>, Clause> row(Cursor in, int dimension) {
    int columns = numbersOnLine(in.copy());
    in.peek();
    int line = in.line();
    if (columns != dimension + 2) {
      throw in.error(
          "this row has "
              + NumberWords.plural(columns, "column")
              + ", but the size says "
              + (dimension + 2));
    }
    int flag = in.count(STOPS, "a flag");
    if (flag > 1) {
      throw in.error("a PolyLib row starts with the flag 0 or 1");
    }
    List<Rational> entries = Stream.generate(() -> in.number(STOPS)).limit(dimension + 1L).toList();
    return values -> {
      LinearForm form = new LinearForm(entries.get(dimension));
      for (int i = 0; i < dimension; i++) {
        form.add(entries.get(i), values.get(i), line);
      }
      form.dropZeros();
      return new Clause.Comparison(form, flag == 0 ? Relation.EQUAL : Relation.AT_LEAST, line);
    };
  }

  /** Takes the numbers on the next line, and returns how many they are. */
  private static int numbersOnLine(Cursor in) {
    in.peek();
    int line = in.line();
    int count = 0;
    while (NumberWords.startsNumber(in.word(STOPS)) && in.line() == line) {
      count++;
    }
    return count;
  }
}
