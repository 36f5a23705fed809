package dev.ehrhart.formats.output;

import dev.ehrhart.api.CoefficientFunction;
import dev.ehrhart.api.EhrhartFunction;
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
  List<Piece> pieces(EhrhartFunction function) {
    if (coefficient == null) {
      return window == null ? function.pieces() : function.pieces(window);
    }
    int dimension = function.polytope().dimension();
    if (coefficient < 0 || coefficient > dimension) {
      throw new InvalidInputException(
          "there is no c_" + coefficient + ": the polytope has dimension " + dimension);
    }
    List<Piece> rows = new ArrayList<>();
    if (window == null) {
      CoefficientFunction whole = function.coefficient(coefficient);
      for (int i = 0; i < whole.intervals().size(); i++) {
        rows.add(Piece.of(whole.intervals().get(i), List.of(whole.polynomials().get(i))));
      }
    } else {
      for (Piece piece : function.pieces(window)) {
        rows.add(Piece.of(piece.interval(), List.of(piece.coefficients().get(coefficient))));
      }
    }
    return rows;
  }

  /** Returns the k of the first row of each piece. */
  int firstRow() {
    return coefficient == null ? 0 : coefficient;
  }
}
