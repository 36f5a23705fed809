package dev.ehrhart.cli.commands;

import dev.ehrhart.cli.options.Grammar;
import dev.ehrhart.cli.options.Option;
import dev.ehrhart.cli.options.Syntax;
import dev.ehrhart.formats.output.OutputFormat;
import java.io.File;
import java.io.IOException;
import java.util.List;

/** One subcommand: its help, its options and its work. */
public abstract class Command extends Syntax {
  Command(
      String name, String operands, String summary, List<Option> options, OutputFormat... formats) {
    super(name, operands, summary, options, formats);
    this.options.addAll(Option.GENERAL);
  }

  /** Returns all commands, the main job first. */
  public static List<Command> all() {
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

  /** Removes and returns the command that the first operand names, or returns the main job. */
  public static Command take(List<String> words) {
    if (!words.isEmpty() && words.get(0).equals("help") && !new File("help").exists()) {
      words.set(0, Option.HELP.flag);
    }
    int first = Grammar.firstOperand(words);
    List<Command> commands = all();
    for (Command command : commands) {
      if (first < words.size()
          && !command.name.isEmpty()
          && command.name.equals(words.get(first))) {
        words.remove(first);
        return command;
      }
    }
    return commands.get(0);
  }

  /** Does the work, and returns the exit code. */
  public abstract int run(Session session) throws IOException;
}
