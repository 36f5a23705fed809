package dev.ehrhart.cli.commands;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.cli.options.ExitCode;
import dev.ehrhart.cli.options.Option;
import dev.ehrhart.cli.options.Tuples;
import dev.ehrhart.formats.output.OutputFormat;
import java.io.IOException;
import java.util.List;

/** {@code ehrhart volume FILE...}: the relative volume, or the integral of a weight. */
final class VolumeCommand extends Command {
  VolumeCommand() {
    super(
        "volume",
        "FILE... [VALUES]",
        "The volume, or the integral of a weight.\nA cell of the lattice parallel to the set has the volume 1.\n"
            + "With parameters it is a polynomial on each chamber, or the number for values such as 10,20.",
        Option.forCounting(Option.NORMALIZED, Option.WEIGHT),
        OutputFormat.TEXT,
        OutputFormat.JSON,
        OutputFormat.CSV);
  }

  @Override
  boolean yieldsToFile() {
    return true;
  }

  @Override
  public int run(Session session) throws IOException {
    boolean normalized = session.arguments.has(Option.NORMALIZED);
    List<String> operands = session.arguments.operands;
    int last = operands.size() - 1;
    boolean hasValues = last >= session.leadingFile().size() && areValues(operands.get(last));
    List<String> values = hasValues ? List.of(operands.get(last)) : List.of();
    Session.Task ofSet = session.task((writer, sum, out) -> writer.volume(sum, normalized, out));
    return session.report(
        operands.subList(0, operands.size() - values.size()),
        input -> {
          if (!input.hasParameters() && hasValues) {
            throw new InvalidInputException(
                "'" + values.get(0) + "' is no file, and the input has no parameters");
          }
          if (!input.hasParameters() || hasValues) {
            return ofSet.run(hasValues ? input.at(values, session.arguments) : input);
          }
          if (normalized) {
            throw new InvalidInputException("--normalized needs values for the parameters");
          }
          session.writer(input).volume(session.family(input.written()), session.out());
          return ExitCode.DONE;
        });
  }

  private static boolean areValues(String operand) {
    return (Tuples.isTuple(operand) || operand.matches("-?[0-9][0-9./]*"))
        && InputLoop.isMissing(operand);
  }
}
