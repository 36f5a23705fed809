package dev.ehrhart.formats.output;

import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.StepExpression;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A piecewise quasi-polynomial as isl writes it, which barvinok's {@code iscc} reads. */
final class IslNotation extends Notation {
  // The words of isl, in any case, and the operations of iscc.
  private static final String RESERVED =
      "(?i:and|ceil|ceild|exists|false|floor|floord|implies|infinity|infty|max|min|mod|nan|not|or|rat|true)"
          + "|aff|after|any|assert|before|card|coalesce|codegen|coefficients|cross|cross_range|deltas|deltas_map"
          + "|dom|domain|domain_map|identity|last|lattice_width|lb|lexmax|lexmin|lift|lpoly|map|minimizing|params"
          + "|parse_file|poly|pow|print|ran|range|range_map|read|respecting|sample|scan|schedule|solutions|source"
          + "|sum|typeof|ub|under|unwrap|upoly|using|vertices|wrap|write|zip";

  IslNotation(View view, Writer out) {
    super(OutputFormat.ISL, view, out);
  }

  @Override
  void chambers(ChamberTable table) throws IOException {
    List<String> names = Identifiers.safe(table.parameters(), RESERVED);
    Infix infix = new Infix(OutputFormat.ISL, names, Abbreviations.NONE);
    ChamberConditions conditions = new ChamberConditions(infix, true);
    // In a condition, isl takes a fraction only behind its term.
    Infix affine = new Infix(OutputFormat.TEXT, names, Abbreviations.NONE);
    if (table.chambers().stream().anyMatch(chamber -> degree(chamber.witness()) > 1)) {
      throw new InvalidInputException(
          "isl's conditions cannot say where this unbounded set has lattice points; choose another format");
    }
    source("# ");
    out.write("[" + String.join(", ", names) + "] -> {");
    String separator = "\n  ";
    for (Chamber chamber : table.chambers()) {
      List<String> all = conditions.of(chamber);
      if (ChamberTable.isMixed(chamber)) {
        String witness = affine.formula(chamber.witness());
        piece(separator, infix.formula(chamber.finitePart()), all, witness + " = 0");
        piece(";\n  ", "infty", all, witness + " >= 1");
      } else {
        piece(separator, chamber.formula().map(infix::formula).orElse("infty"), all);
      }
      separator = ";\n  ";
    }
    line(table.chambers().isEmpty() ? " 0 }" : "\n}");
  }

  private void piece(String separator, String value, List<String> conditions, String... more)
      throws IOException {
    List<String> all = Stream.concat(conditions.stream(), Stream.of(more)).toList();
    out.write(separator);
    out.write(value);
    out.write(all.isEmpty() ? "" : " : " + String.join(" and ", all));
  }

  /** Returns the degree in the parameters and the floors. */
  private static int degree(StepExpression expression) {
    IntStream degrees = expression.operands().stream().mapToInt(IslNotation::degree);
    return switch (expression.kind()) {
      case CONSTANT -> 0;
      case PARAMETER, FLOOR, CEILING -> 1;
      case SUM -> degrees.max().orElse(0);
      case PRODUCT -> degrees.sum();
      case POWER -> expression.number() * degrees.sum();
    };
  }

  @Override
  InvalidInputException unsupported(String what) {
    return new InvalidInputException(
        "the format isl has no form for "
            + what
            + ", only for the chambers of a set with parameters");
  }
}
