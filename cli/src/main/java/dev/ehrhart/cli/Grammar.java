package dev.ehrhart.cli;

import dev.ehrhart.api.InvalidInputException;
import java.io.File;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * Reads a command line with picocli. The model is built by calls, and only for the one command that
 * runs, because reflection over annotations would double the start-up time.
 */
final class Grammar {
  private static final int HELP_WIDTH = 80;
  // What a negative T can start with, unlike a mistyped option.
  private static final String NEGATIVE = "(?s)-(?:[0-9.(π ]|pi|sqrt|e[-+*/^ ]).*";

  // No argument of a process can hold this character.
  private static final String SHIELD = "\0";

  private Grammar() {}

  static Arguments parse(List<String> words) {
    List<String> rest = new ArrayList<>(words);
    if (!rest.isEmpty() && rest.get(0).equals("help") && !new File("help").exists()) {
      rest.set(0, Option.HELP.flag);
    }
    Command command = takeCommand(rest);
    Map<Option, String> values = new EnumMap<>(Option.class);
    List<String> operands = rest;
    if (shieldNumbers(rest, command instanceof CountCommand)) {
      try {
        ParseResult result = commandLine(command).parseArgs(rest.toArray(new String[0]));
        for (Option option : command.options) {
          OptionSpec matched = result.matchedOption(option.flag);
          if (matched != null) {
            values.put(option, option.takesValue() ? matched.stringValues().get(0) : "");
          }
        }
        operands =
            new ArrayList<>(result.commandSpec().positionalParameters().get(0).stringValues());
      } catch (ParameterException e) {
        throw usage(command, String.valueOf(e.getMessage()));
      }
    }
    operands.replaceAll(operand -> operand.replace(SHIELD, ""));
    return new Arguments(command, values, operands);
  }

  static InvalidInputException usage(Command command, String problem) {
    return new InvalidInputException(problem + "; see '" + command.invocation() + " --help'");
  }

  /** Returns the help of one command. That of the main job lists the others. */
  static String help(Command command) {
    CommandLine line = commandLine(command);
    List<String> description = new ArrayList<>(List.of(command.summary));
    if (command.name.isEmpty()) {
      description.addAll(
          List.of(
              "FILE holds points or constraints, in any common format; - is standard input.",
              "",
              "Other commands, each with its own --help:"));
      for (Command other : Command.all()) {
        if (!other.name.isEmpty()) {
          description.add(
              String.format(
                  Locale.ROOT,
                  "  %-9s %s",
                  other.name,
                  other.summary.lines().findFirst().orElseThrow()));
        }
      }
      line.getCommandSpec().usageMessage().footer("", "Exit codes:", ExitCode.SUMMARY);
    }
    line.getCommandSpec()
        .usageMessage()
        .customSynopsis((command.invocation() + " [OPTION...] " + command.operands).strip())
        .description(
            description.stream()
                .flatMap(text -> text.isEmpty() ? Stream.of(text) : text.lines())
                .toArray(String[]::new))
        .optionListHeading("%nOptions:%n")
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(20)
        .sortOptions(false);
    return line.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  static CommandSpec spec(Command command) {
    CommandSpec spec = CommandSpec.create().name(command.name.isEmpty() ? "ehrhart" : command.name);
    for (Option option : command.options) {
      OptionSpec.Builder builder =
          OptionSpec.builder(option.names()).description(command.help(option));
      if (option.takesValue()) {
        builder.paramLabel(option.label).type(String.class).arity("1");
      }
      spec.addOption(builder.build());
    }
    return spec.addPositional(
        PositionalParamSpec.builder().type(String[].class).arity("0..*").hidden(true).build());
  }

  private static CommandLine commandLine(Command command) {
    // The converters for java.sql and java.time are loaded by reflection, and never used.
    System.setProperty("picocli.converters.excludes", "java.(sql|time|nio).*");
    CommandSpec spec = spec(command).interpolateVariables(false);
    spec.parser().posixClusteredShortOptionsAllowed(false).expandAtFiles(false);
    return new CommandLine(spec);
  }

  /** Removes and returns the command that the first operand names, or returns the main job. */
  private static Command takeCommand(List<String> words) {
    int first = 0;
    while (first < words.size() && isOption(words.get(first)) && !words.get(first).equals("--")) {
      first += takesValue(words.get(first)) ? 2 : 1;
    }
    List<Command> commands = Command.all();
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

  /**
   * Hides each negative number from picocli, and tells whether any option is left for it.
   *
   * @param takesEuler whether -e is the number when it follows the file, or has nothing to take
   */
  private static boolean shieldNumbers(List<String> words, boolean takesEuler) {
    boolean hasSource = false;
    boolean hasOption = false;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (!isOption(word)) {
        hasSource |= takesEuler && (word.equals("-") || new File(word).exists());
      } else if (word.equals("-e")
          ? takesEuler && (hasSource || i == words.size() - 1)
          : !word.startsWith("--") && word.matches(NEGATIVE)) {
        words.set(i, SHIELD + word);
      } else {
        hasOption = true;
        hasSource |= word.equals("-e");
        i += takesValue(word) ? 1 : 0;
      }
    }
    return hasOption;
  }

  private static boolean isOption(String word) {
    return word.length() > 1 && word.charAt(0) == '-';
  }

  private static boolean takesValue(String flag) {
    for (Option option : Option.values()) {
      if (option.takesValue() && List.of(option.names()).contains(flag)) {
        return true;
      }
    }
    return false;
  }
}
