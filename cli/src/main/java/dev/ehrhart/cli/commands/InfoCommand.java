package dev.ehrhart.cli.commands;

import dev.ehrhart.cli.options.ExitCode;
import dev.ehrhart.cli.options.Option;
import dev.ehrhart.formats.output.OutputFormat;
import dev.ehrhart.formats.output.ResultWriter;
import java.io.IOException;

/** {@code ehrhart info FILE...}: the facts of a polytope. */
final class InfoCommand extends Command {
  InfoCommand() {
    super(
        "info",
        "FILE...",
        "How a file is read, and its vertices, facets and volume.",
        Option.forCounting(Option.ALL),
        OutputFormat.TEXT,
        OutputFormat.JSON);
  }

  @Override
  public int run(Session session) throws IOException {
    return session.forEach(
        session.arguments.operands,
        input -> {
          ResultWriter writer = session.writer(input);
          if (input.hasParameters()) {
            writer.info(session.family(input), input.reading().summary(), session.out());
          } else if (input.isClosed()) {
            writer.info(session.function(input), input.reading().summary(), session.out());
          } else {
            writer.info(session.sum(input), input.reading().summary(), session.out());
          }
          return ExitCode.DONE;
        });
  }
}
