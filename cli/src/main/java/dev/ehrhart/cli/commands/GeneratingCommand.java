package dev.ehrhart.cli.commands;

import dev.ehrhart.api.LatticeSum;
import dev.ehrhart.cli.options.ExitCode;
import dev.ehrhart.cli.options.Option;
import dev.ehrhart.formats.output.OutputFormat;
import java.io.IOException;
import java.util.List;

/** {@code ehrhart generating FILE [T]}: the sum of z^x over the lattice points, as a short sum. */
final class GeneratingCommand extends PointSetCommand {
  GeneratingCommand() {
    super(
        "generating",
        "The sum of z^x over the lattice points of tP, in few terms.\n"
            + "Each term is a sum of monomials over a product of factors 1 - z^u. T is 1 by default.",
        List.of(
            Option.INTERIOR,
            Option.SHIFT,
            Option.INLINE,
            Option.FROM,
            Option.PARAMETERS,
            Option.OUTPUT,
            Option.ALL,
            Option.BACKEND,
            Option.METHOD,
            Option.CHECKPOINT,
            Option.CHECKPOINT_INTERVAL,
            Option.MAX_PIECES,
            Option.MAX_WORK),
        OutputFormat.TEXT,
        OutputFormat.JSON,
        OutputFormat.LATEX);
  }

  @Override
  public int run(Session session) throws IOException {
    String t = dilation(session, session.trailingOperands());
    return session.report(
        session.leadingFile(),
        input -> {
          LatticeSum sum = session.sum(input);
          if (input.reading().weight().isPresent()) {
            session.note(input.name() + ": the file's weight is ignored by this command");
          }
          session.writer(input).generatingFunction(input.reading(), sum, t, session.out());
          return ExitCode.DONE;
        });
  }
}
