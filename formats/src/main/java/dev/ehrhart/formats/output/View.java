package dev.ehrhart.formats.output;

import dev.ehrhart.api.CoefficientFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Piece;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which part of a result is written, and under what name. */
record View(
    @Nullable String source,
    boolean header,
    @Nullable Integer coefficient,
    @Nullable Interval window,
    int maxRows,
    String advice) {
  /** Returns the pieces to write. With one coefficient chosen, each has just that row. */
  List<Piece> pieces(Printable function) {
    if (coefficient == null) {
      return function.pieces(window);
    }
    requireCoefficient(function, coefficient);
    CoefficientFunction row = function.coefficient(coefficient, window);
    List<Piece> rows = new ArrayList<>();
    for (int i = 0; i < row.intervals().size(); i++) {
      rows.add(Piece.of(row.intervals().get(i), List.of(row.polynomials().get(i))));
    }
    return rows;
  }

  static void requireCoefficient(Printable function, int k) {
    if (k < 0 || k > function.degree()) {
      throw new InvalidInputException(
          "there is no c_"
              + k
              + (function.isWeighted() ? ": the sum has degree " : ": the polytope has dimension ")
              + function.degree());
    }
  }

  View withCoefficient(@Nullable Integer k) {
    return new View(source, header, k, window, maxRows, advice);
  }

  /** Returns the k of the first row of each piece. */
  int firstRow() {
    return coefficient == null ? 0 : coefficient;
  }
}
