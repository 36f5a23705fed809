package dev.ehrhart.cli;

import dev.ehrhart.api.Interval;
import dev.ehrhart.formats.output.OutputFormat;
import dev.ehrhart.formats.output.ResultWriter;
import java.io.IOException;
import java.util.Optional;

/** {@code ehrhart FILE...}: the real quasi-polynomial, or the classical one. */
final class FunctionCommand extends Command {
  FunctionCommand() {
    super(
        "",
        "FILE...",
        "Counts the lattice points in tP exactly, for a rational polytope P and every real t.",
        Option.forCounting(
            Option.INTERIOR, Option.INTEGER, Option.COEFFICIENT, Option.RANGE, Option.ALL),
        OutputFormat.TEXT,
        OutputFormat.JSON,
        OutputFormat.LATEX,
        OutputFormat.PYTHON);
  }

  @Override
  int run(Session session) throws IOException {
    Arguments arguments = session.arguments;
    arguments.exclude(Option.INTEGER, Option.COEFFICIENT);
    arguments.exclude(Option.INTEGER, Option.RANGE);
    if (arguments.has(Option.INTEGER)) {
      return session.report(arguments.operands, ResultWriter::integer);
    }
    Optional<Long> coefficient = arguments.whole(Option.COEFFICIENT, 0, Integer.MAX_VALUE);
    Optional<Interval> window = arguments.range();
    return session.report(
        arguments.operands,
        (whole, function, out) -> {
          ResultWriter writer =
              coefficient.isPresent() ? whole.withCoefficient(coefficient.get().intValue()) : whole;
          (window.isPresent() ? writer.withWindow(window.get()) : writer).function(function, out);
        });
  }
}
