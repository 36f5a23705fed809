package dev.ehrhart.cli.commands;

import dev.ehrhart.cli.options.Option;
import dev.ehrhart.formats.output.OutputFormat;
import dev.ehrhart.formats.output.ResultWriter;
import java.io.IOException;
import java.util.Optional;

/** {@code ehrhart formula FILE...}: the step polynomial. */
final class FormulaCommand extends Command {
  FormulaCommand() {
    super(
        "formula",
        "FILE...",
        "A closed form for all real t, however many pieces there are.",
        Option.forCounting(Option.INTERIOR, Option.WEIGHT, Option.COEFFICIENT, Option.ALL),
        OutputFormat.TEXT,
        OutputFormat.JSON,
        OutputFormat.LATEX,
        OutputFormat.PYTHON);
  }

  @Override
  public int run(Session session) throws IOException {

    Optional<Integer> coefficient = session.arguments.coefficient();
    return coefficient.isPresent()
        ? session.reportSums(
            session.arguments.operands,
            (writer, sum, out) -> writer.withCoefficient(coefficient.get()).formula(sum, out))
        : session.report(session.arguments.operands, ResultWriter::formula, ResultWriter::formula);
  }
}
