package dev.ehrhart.cli.commands;

import dev.ehrhart.Expressions;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.cli.options.Option;
import dev.ehrhart.cli.options.Tuples;
import dev.ehrhart.formats.output.OutputFormat;
import java.util.List;

/** A command about the lattice points of one dilation: its operands are FILE [T]. */
abstract class PointSetCommand extends Command {
  PointSetCommand(String name, String summary, List<Option> options, OutputFormat... formats) {
    super(name, "FILE [T]", summary, options, formats);
  }

  @Override
  protected final boolean takesDilations() {
    return true;
  }

  @Override
  final boolean yieldsToFile() {
    return true;
  }

  /** Returns T, which is 1 by default. */
  static String dilation(Session session, List<String> operands) {
    if (operands.size() > 1 || operands.stream().anyMatch(operand -> operand.contains(".."))) {
      throw session.arguments.usage("give a polytope and at most one value of t");
    }
    if (!operands.isEmpty() && Tuples.isTuple(operands.get(0))) {
      throw session.arguments.usage(
          "'"
              + operands.get(0)
              + "' is no value of t, and this command takes no parameters here; write numbers in their place");
    }
    String t = operands.isEmpty() ? "1" : operands.get(0).strip();
    if (Expressions.signum(t) < 0) {
      throw new InvalidInputException("there are points only for t >= 0, not for '" + t + "'");
    }
    return t;
  }
}
