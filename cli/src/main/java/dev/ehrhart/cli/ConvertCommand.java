package dev.ehrhart.cli;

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
        List.of(Option.TO, Option.INLINE, Option.FROM, Option.OUTPUT));
  }

  @Override
  int run(Session session) throws IOException {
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
          PolytopeWriter.write(session.function(input).polytope(), format, text);
          session.out().append(text);
          return ExitCode.DONE;
        });
  }

  private static InputFormat byExtension(String file) {
    return InputFormat.parse(
        switch (file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
          case "in" -> "normaliz";
          case "ine" -> "cdd";
          case "latte", "hrep" -> "latte";
          case "vrep" -> "latte-vrep";
          default -> "points";
        });
  }
}
