package dev.ehrhart.formats.output;

import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.InvalidInputException;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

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
    source("# ");
    out.write("[" + String.join(", ", names) + "] -> {");
    String separator = "\n  ";
    for (Chamber chamber : table.chambers()) {
      List<String> all = conditions.of(chamber);
      out.write(separator);
      out.write(chamber.formula().map(infix::formula).orElse("infty"));
      out.write(all.isEmpty() ? "" : " : " + String.join(" and ", all));
      separator = ";\n  ";
    }
    line(table.chambers().isEmpty() ? " 0 }" : "\n}");
  }

  @Override
  InvalidInputException unsupported(String what) {
    return new InvalidInputException(
        "the format isl has no form for "
            + what
            + ", only for the chambers of a set with parameters");
  }
}
