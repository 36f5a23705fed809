package dev.ehrhart.cli.commands;

import dev.ehrhart.api.Polytope;
import dev.ehrhart.cli.options.Arguments;
import dev.ehrhart.cli.options.ExitCode;
import dev.ehrhart.cli.options.Option;
import dev.ehrhart.formats.InputFormat;
import dev.ehrhart.formats.PolytopeWriter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** {@code ehrhart convert FILE}: the same polytope as another program's input. */
final class ConvertCommand extends Command {
  ConvertCommand() {
    super(
        "convert",
        "FILE",
        "The polytope as points, or as input for LattE, cdd or Normaliz.",
        List.of(Option.TO, Option.INLINE, Option.FROM, Option.PARAMETERS, Option.OUTPUT));
  }

  @Override
  public int run(Session session) throws IOException {
    Arguments arguments = session.arguments;
    InputFormat format =
        arguments
            .value(Option.TO, InputFormat::parse)
            .orElseGet(() -> byExtension(arguments.text(Option.OUTPUT).orElse("")));
    if (!format.isWritable()) {
      throw arguments.usage("--to: '" + format.id() + "' is read, but not written");
    }
    return session.forEach(
        arguments.operands,
        input -> {
          if (!input.alone()) {
            throw arguments.usage("a converted file holds one polytope, but there are several");
          }
          StringBuilder text = new StringBuilder();
          Polytope polytope = session.function(input).polytope();
          PolytopeWriter.write(polytope, format, text);
          if (format == InputFormat.LATTE_VREP
              && polytope.dimension() < polytope.ambientDimension()) {
            session.note(
                "LattE miscounts a polytope that is given by vertices and is not full-dimensional,"
                    + " like this one; use --to latte");
          }
          session.out().append(text);
          return ExitCode.DONE;
        });
  }

  private static InputFormat byExtension(String file) {
    String name = file.toLowerCase(Locale.ROOT);
    return InputFormat.parse(
        switch (name.substring(name.lastIndexOf('.') + 1)) {
          case "in" -> "normaliz";
          case "ine", "ext", "cdd" -> "cdd";
          case "latte" -> name.endsWith(".vrep.latte") ? "latte-vrep" : "latte";
          case "hrep", "equ" -> "latte";
          case "palp" -> "palp";
          case "polylib" -> "polylib";
          case "vrep" -> "latte-vrep";
          default -> "points";
        });
  }
}
