package dev.ehrhart.cli;

import dev.ehrhart.formats.output.OutputFormat;
import dev.ehrhart.formats.output.ResultWriter;
import java.io.IOException;

/** {@code ehrhart formula FILE...}: the step polynomial. */
final class FormulaCommand extends Command {
  FormulaCommand() {
    super(
        "formula",
        "FILE...",
        "A closed form for all real t, even where the pieces are too many to list.",
        Option.forCounting(Option.INTERIOR, Option.ALL),
        OutputFormat.TEXT,
        OutputFormat.JSON,
        OutputFormat.LATEX,
        OutputFormat.PYTHON);
  }

  @Override
  int run(Session session) throws IOException {
    return session.report(session.arguments.operands, ResultWriter::formula);
  }
}
