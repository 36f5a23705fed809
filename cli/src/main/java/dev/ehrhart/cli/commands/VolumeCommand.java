package dev.ehrhart.cli.commands;

import dev.ehrhart.cli.options.Option;
import dev.ehrhart.formats.output.OutputFormat;
import java.io.IOException;

/** {@code ehrhart volume FILE...}: the relative volume, or the integral of a weight. */
final class VolumeCommand extends Command {
  VolumeCommand() {
    super(
        "volume",
        "FILE...",
        "The volume, or the integral of a weight.\nA cell of the lattice parallel to the set has the volume 1.",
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
    return session.report(
        session.arguments.operands,
        session.task((writer, sum, out) -> writer.volume(sum, normalized, out)));
  }
}
