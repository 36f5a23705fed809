package dev.ehrhart.cli.commands;

import dev.ehrhart.cli.options.Option;
import dev.ehrhart.formats.output.OutputFormat;
import dev.ehrhart.formats.output.ResultWriter;
import java.io.IOException;

/** {@code ehrhart series FILE...}: the Ehrhart series. */
final class SeriesCommand extends Command {
  SeriesCommand() {
    super(
        "series",
        "FILE...",
        "The Ehrhart series for integer t, and the h*-vector.",
        Option.forCounting(Option.INTERIOR, Option.WEIGHT, Option.ALL),
        OutputFormat.TEXT,
        OutputFormat.JSON,
        OutputFormat.LATEX);
  }

  @Override
  public int run(Session session) throws IOException {
    return session.report(
        session.arguments.operands,
        session.task(ResultWriter::series, ResultWriter::series),
        ResultWriter::series);
  }
}
