package dev.ehrhart.formats.output;

import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.ParametricSet;
import dev.ehrhart.api.ParametricSum;
import dev.ehrhart.api.RationalSeries;
import dev.ehrhart.api.StepExpression;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The results for parameters in a terminal. */
final class ChamberText {
  /** A chamber has a blank row, its conditions and its formula. */
  private static final int ROWS_PER_CHAMBER = 3;

  private final TextNotation text;

  ChamberText(TextNotation text) {
    this.text = text;
  }

  void chambers(ChamberTable table) throws IOException {
    List<String> parameters = Identifiers.text(table.parameters());
    String names = String.join(", ", parameters);
    String domain = (table.integer() ? "integer " : "real ") + names;
    List<Chamber> all = table.chambers();
    if (all.isEmpty()) {
      text.heading("The " + table.noun() + " is 0 for all " + domain + ".");
      return;
    }
    int most = text.fitting(ROWS_PER_CHAMBER);
    List<Chamber> shown = TextNotation.first(all, most);
    Abbreviations abbreviations = new Abbreviations(shown);
    Infix infix = new Infix(OutputFormat.TEXT, parameters, abbreviations);
    ChamberConditions conditions = new ChamberConditions(infix, table.integer());
    text.heading(TextNotation.count(all.size(), "chamber") + " for " + domain);
    boolean everywhere = false;
    for (Chamber chamber : shown) {
      List<String> each = conditions.of(chamber);
      everywhere |= each.isEmpty();
      text.line("\n" + (each.isEmpty() ? "all " + names : String.join(", ", each)));
      text.line("  " + ChamberTable.text(chamber, infix));
    }
    text.rest(all.size(), most, "chamber");
    definitions(abbreviations, infix);
    if (!everywhere) {
      text.line("\nElsewhere the " + table.noun() + " is 0.");
    }
  }

  /** Writes a function of t that has one formula. */
  void everywhere(String name, StepExpression formula) throws IOException {
    Abbreviations abbreviations =
        new Abbreviations(List.of(Chamber.of(List.of(), List.of(), Optional.of(formula))));
    Infix infix = new Infix(OutputFormat.TEXT, List.of("t"), abbreviations);
    text.heading(name + " for every real t");
    text.line("  " + infix.formula(formula));
    definitions(abbreviations, infix);
  }

  private void definitions(Abbreviations abbreviations, Infix infix) throws IOException {
    List<StepExpression> definitions = abbreviations.definitions();
    for (int i = 0; i < Math.min(definitions.size(), text.view.maxRows()); i++) {
      text.line(
          (i == 0 ? "\nwhere\n  " : "  ")
              + infix.name(i)
              + " = "
              + infix.definition(definitions.get(i)));
    }
    text.rest(definitions.size(), text.view.maxRows(), "definition");
  }

  void series(ParametricSum sum) throws IOException {
    RationalSeries series = sum.series();
    int shift = sum.seriesShift();
    String parameter = Identifiers.seriesIndex(Identifiers.text(sum.set().parameters()).get(0));
    text.heading(
        "Sum of L("
            + parameter
            + ") z^"
            + parameter
            + " over the integers "
            + parameter
            + " >= "
            + shift);
    if (shift < 0) {
      text.line("factor       z^" + shift);
    }
    text.fraction(series);
  }

  void info(ParametricSet set, String readAs) throws IOException {
    text.heading("read as     " + readAs);
    text.line(
        "variables   "
            + (set.variables().isEmpty()
                ? "none"
                : String.join(", ", Identifiers.text(set.variables()))));
    text.line("parameters  " + String.join(", ", Identifiers.text(set.parameters())));
  }
}
