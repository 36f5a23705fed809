package dev.ehrhart.cli;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.cli.commands.Command;
import dev.ehrhart.cli.commands.Session;
import dev.ehrhart.cli.options.Arguments;
import dev.ehrhart.cli.options.ExitCode;
import dev.ehrhart.cli.options.Grammar;
import dev.ehrhart.cli.options.Option;
import dev.ehrhart.cli.terminal.Console;
import dev.ehrhart.cli.terminal.Failures;
import dev.ehrhart.cli.terminal.Output;
import dev.ehrhart.cli.terminal.Progress;
import dev.ehrhart.cli.terminal.Watchdog;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** Runs one command line, and turns every way in which it can end into an exit code. */
final class Cli {
  private Cli() {}

  static int run(Console console, List<String> words) {
    try {
      List<String> rest = new ArrayList<>(words);
      Command command = Command.take(rest);
      Arguments arguments = Grammar.parse(command, rest);
      if (arguments.has(Option.HELP) || arguments.has(Option.VERSION)) {
        String text =
            arguments.has(Option.HELP)
                ? Grammar.help(command, Command.all())
                : "ehrhart " + version() + "\n";
        console.out().write(text.getBytes(StandardCharsets.UTF_8));
        return ExitCode.DONE;
      }
      if (words.isEmpty()) {
        console.err().print(Grammar.help(command, Command.all()));
        return ExitCode.BAD_INPUT;
      }
      return run(console, command, arguments);
    } catch (IOException e) {
      if (Output.isClosedPipe(e)) {
        return ExitCode.DONE;
      }
      console.say("cannot write the result: " + e.getMessage());
      return ExitCode.BAD_INPUT;
    } catch (RuntimeException | Error e) {
      return Failures.report(console, "", e, List.of());
    }
  }

  static String version() throws IOException {
    Properties build = new Properties();
    try (InputStream in = Cli.class.getResourceAsStream("build.properties")) {
      build.load(in);
    }
    return build.getProperty("version");
  }

  private static int run(Console console, Command command, Arguments arguments) throws IOException {
    try (Output output = Output.open(console, arguments);
        Watchdog watchdog = new Watchdog(console, arguments, output)) {
      try (Progress progress = new Progress(console, arguments)) {
        int code = command.run(new Session(console, arguments, output, progress));
        output.finish(code <= ExitCode.DISAGREEMENT);
        return code;
      } catch (IOException | RuntimeException e) {
        // An interrupt can surface as any failure of the call that it ends.
        if (!(e instanceof CancelledException) && !Thread.currentThread().isInterrupted()) {
          throw e;
        }
        return watchdog.reportStop();
      }
    }
  }
}
