package dev.ehrhart.formats.output;

import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.ParametricSum;
import dev.ehrhart.api.RationalSeries;
import dev.ehrhart.api.StepExpression;
import java.io.IOException;
import java.util.List;

/** The results for parameters in LaTeX. */
final class ChamberLatex {
  private final LatexNotation latex;

  ChamberLatex(LatexNotation latex) {
    this.latex = latex;
  }

  void chambers(ChamberTable table) throws IOException {
    List<String> names = Identifiers.latex(table.parameters());
    Abbreviations abbreviations = new Abbreviations(table.chambers());
    Infix infix = new Infix(OutputFormat.LATEX, names, abbreviations);
    ChamberConditions conditions = new ChamberConditions(infix, table.integer());
    // A parameter may be called L.
    String function = "\\mathcal{L}";
    latex.begin(
        "For "
            + (table.integer() ? "integer $" : "real $")
            + String.join("$, $", names)
            + "$, the "
            + table.noun()
            + " $"
            + function
            + "$ is $0$ except as follows.");
    for (Chamber chamber : table.chambers()) {
      List<String> each = conditions.of(chamber);
      String where = each.isEmpty() ? "Everywhere" : "For $" + String.join("$, $", each) + "$";
      if (ChamberTable.isMixed(chamber)) {
        latex.paragraph(where + " the set is unbounded if $\\mathcal{W} > 0$, and otherwise:");
        latex.equation(function, infix.formula(chamber.finitePart()));
        latex.equation("\\mathcal{W}", infix.formula(chamber.witness()));
      } else {
        latex.paragraph(where + (chamber.formula().isPresent() ? ":" : " the set is unbounded."));
        if (chamber.formula().isPresent()) {
          latex.equation(function, infix.formula(chamber.formula().get()));
        }
      }
    }
    List<StepExpression> definitions = abbreviations.definitions();
    if (!definitions.isEmpty()) {
      latex.paragraph("Here");
    }
    for (int i = 0; i < definitions.size(); i++) {
      latex.equation(infix.name(i), infix.definition(definitions.get(i)));
    }
    latex.end();
  }

  void series(ParametricSum sum) throws IOException {
    RationalSeries series = sum.series();
    int shift = sum.seriesShift();
    String parameter = Identifiers.seriesIndex(sum.set().parameters().get(0));
    String name = Identifiers.latex(List.of(parameter)).get(0);
    latex.fraction(
        "\\sum_{" + name + " \\ge " + shift + "} \\mathcal{L}(" + name + ") z^{" + name + "}",
        shift < 0 ? "z^{" + shift + "} " : "",
        series);
  }
}
