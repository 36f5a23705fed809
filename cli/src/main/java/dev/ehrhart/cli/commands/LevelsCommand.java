package dev.ehrhart.cli.commands;

import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.cli.options.ExitCode;
import dev.ehrhart.cli.options.Option;
import dev.ehrhart.formats.output.OutputFormat;
import dev.ehrhart.formats.output.ResultWriter;
import java.io.IOException;

/** {@code ehrhart levels FILE...}: the sizes of the determined sets. */
final class LevelsCommand extends Command {
  LevelsCommand() {
    super(
        "levels",
        "FILE...",
        "The step function #D(l): the h*-vector with a real index.",
        Option.forCounting(Option.INTERIOR, Option.POINTS, Option.ALL),
        OutputFormat.TEXT,
        OutputFormat.JSON,
        OutputFormat.CSV);
  }

  @Override
  public int run(Session session) throws IOException {
    Session.Report<EhrhartFunction> report =
        session.arguments.has(Option.POINTS) ? ResultWriter::determinedSets : ResultWriter::levels;
    return session.report(
        session.arguments.operands,
        input -> {
          report.write(session.writer(input), session.function(input), session.out());
          return ExitCode.DONE;
        });
  }
}
