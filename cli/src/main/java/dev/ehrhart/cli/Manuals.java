package dev.ehrhart.cli;

import dev.ehrhart.cli.commands.Command;
import dev.ehrhart.cli.options.ExitCode;
import dev.ehrhart.cli.options.Grammar;
import dev.ehrhart.cli.options.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Writes the man page and the shell completion of the archive, from the commands' own help. */
public final class Manuals {
  private Manuals() {}

  /** Takes the folder to write to. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Files.writeString(folder.resolve("ehrhart.1"), manPage());
    Files.writeString(folder.resolve("ehrhart.bash"), completion());
  }

  static String completion() {
    List<Command> commands = Command.all();
    CommandSpec root = Grammar.spec(commands.get(0));
    for (Command command : commands.subList(1, commands.size())) {
      root.addSubcommand(command.name, Grammar.spec(command));
    }
    return AutoComplete.bash("ehrhart", new CommandLine(root));
  }

  static String manPage() throws IOException {
    StringBuilder page =
        new StringBuilder(".TH EHRHART 1 \"\" \"Ehrhart " + Cli.version() + "\"\n");
    page.append(
        ".SH NAME\nehrhart \\- count lattice points in real dilations of rational polytopes\n.SH COMMANDS\n");
    Set<Option> used = new TreeSet<>();
    for (Command command : Command.all()) {
      String flags =
          command.options.stream()
              .filter(option -> !Option.GENERAL.contains(option))
              .map(option -> option.flag)
              .collect(Collectors.joining(" "));
      String formats =
          command.formats.isEmpty() ? "" : "\n--format: " + command.help(Option.FORMAT);
      entry(
          page,
          command.invocation() + " " + command.operands,
          command.summary + "\nOptions: " + flags + formats);
      used.addAll(command.options);
    }
    page.append(".SH OPTIONS\n");
    used.forEach(
        option -> entry(page, String.join(", ", option.names()) + " " + option.label, option.help));
    page.append(".SH EXAMPLES\n");
    Command.all().forEach(command -> entry(page, command.invocation(), command.examples()));
    page.append(".SH ENVIRONMENT\n");
    entry(page, Option.PLUGIN_VARIABLE, "Folders of plugin jars, separated as in PATH.");
    entry(page, "EHRHART_JAVA_OPTS", "Options for the JVM, such as -Xmx16g.");
    return page.append(".SH EXIT STATUS\n").append(ExitCode.SUMMARY).append('\n').toString();
  }

  private static void entry(StringBuilder page, String term, String text) {
    page.append(".TP\n\\fB").append(escape(term.strip())).append("\\fR\n");
    page.append(
            text.lines().map(line -> "\\&" + escape(line)).collect(Collectors.joining("\n.br\n")))
        .append('\n');
  }

  private static String escape(String text) {
    return text.replace("\\", "\\e")
        .replace("-", "\\-")
        .replace("'", "\\(aq")
        .replace("^", "\\(ha");
  }
}
