package dev.ehrhart.cli;

import dev.ehrhart.api.CancelledException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Properties;

/** Runs one command line, and turns every way in which it can end into an exit code. */
final class Cli {
  private Cli() {}

  static int run(Console console, List<String> words) {
    try {
      Arguments arguments = Grammar.parse(words);
      if (arguments.has(Option.HELP) || arguments.has(Option.VERSION)) {
        String text =
            arguments.has(Option.HELP)
                ? Grammar.help(arguments.command)
                : "ehrhart " + version() + "\n";
        console.out().write(text.getBytes(StandardCharsets.UTF_8));
        return ExitCode.DONE;
      }
      if (words.isEmpty()) {
        console.err().print(Grammar.help(arguments.command));
        return ExitCode.BAD_INPUT;
      }
      return run(console, arguments);
    } catch (IOException e) {
      if (Output.isClosedPipe(e)) {
        return ExitCode.DONE;
      }
      console.say("cannot write the result: " + e.getMessage());
      return ExitCode.BAD_INPUT;
    } catch (RuntimeException | Error e) {
      return Failures.report(console, "", e);
    }
  }

  static String version() throws IOException {
    Properties build = new Properties();
    try (InputStream in = Cli.class.getResourceAsStream("build.properties")) {
      build.load(in);
    }
    return build.getProperty("version");
  }

  private static int run(Console console, Arguments arguments) throws IOException {
    try (Output output = Output.open(console, arguments);
        Deadline deadline = new Deadline(console, arguments, output)) {
      try (Progress progress = new Progress(console, arguments)) {
        int code = arguments.command.run(new Session(console, arguments, output, progress));
        output.finish(code <= ExitCode.DISAGREEMENT);
        return code;
      } catch (IOException | RuntimeException e) {
        // An interrupt can surface as any failure of the call that it ends.
        if (!(e instanceof CancelledException) && !Thread.currentThread().isInterrupted()) {
          throw e;
        }
        return deadline.reportStop();
      }
    }
  }
}
