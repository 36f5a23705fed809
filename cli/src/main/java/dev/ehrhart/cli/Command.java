package dev.ehrhart.cli;

import dev.ehrhart.formats.output.OutputFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** One subcommand: its help, its options and its work. */
abstract class Command {
  final String name;
  final String operands;
  final String summary;
  final List<Option> options;
  final List<OutputFormat> formats;

  /**
   * Describes the command.
   *
   * @param name the word that selects it, which is empty for the main job
   * @param formats the values of --format, the default first, or none if it does not take that
   */
  Command(
      String name, String operands, String summary, List<Option> options, OutputFormat... formats) {
    this.name = name;
    this.operands = operands;
    this.summary = summary;
    this.formats = List.of(formats);
    this.options = new ArrayList<>(options);
    if (formats.length > 0) {
      this.options.add(0, Option.FORMAT);
    }
    this.options.addAll(Option.GENERAL);
  }

  /** Returns all commands, the main job first. */
  static List<Command> all() {
    return List.of(
        new FunctionCommand(),
        new CountCommand(),
        new SeriesCommand(),
        new FormulaCommand(),
        new FirstCommand(),
        new LevelsCommand(),
        new PlotCommand(),
        new InfoCommand(),
        new CheckCommand(),
        new ConvertCommand(),
        new BackendsCommand());
  }

  /** Does the work, and returns the exit code. */
  abstract int run(Session session) throws IOException;

  final String invocation() {
    return name.isEmpty() ? "ehrhart" : "ehrhart " + name;
  }

  /** Returns an option's help, which for --format lists this command's own values. */
  final String help(Option option) {
    if (option != Option.FORMAT) {
      return option.help;
    }
    StringJoiner ids = new StringJoiner(", ", "One of ", ". Default: " + formats.get(0).id() + ".");
    for (OutputFormat format : formats) {
      ids.add(format.id());
    }
    return ids.toString();
  }
}
