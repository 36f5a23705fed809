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
  private static final int HELP_WIDTH = 100;
  // What a negative T can start with, unlike a mistyped option.
  private static final String NEGATIVE = "(?s)-(?:[0-9.(π ]|pi|sqrt|e[-+*/^ ]).*";

  private Grammar() {}

  static Arguments parse(List<String> words) {
    List<String> rest = new ArrayList<>(words);
    Command command = takeCommand(rest);
    Map<Option, String> values = new EnumMap<>(Option.class);
    List<String> operands = new ArrayList<>();
    if (hasNoOption(rest)) {
      return new Arguments(command, values, rest);
    }
    if (command instanceof CountCommand) {
      protectEulersNumber(rest);
    }
    try {
      ParseResult result = commandLine(command).parseArgs(rest.toArray(new String[0]));
      for (Option option : command.options) {
        OptionSpec matched = result.matchedOption(option.flag);
        if (matched != null) {
          values.put(option, option.takesValue() ? matched.stringValues().get(0) : "");
        }
      }
      if (result.hasMatchedPositional(0)) {
        operands.addAll(result.commandSpec().positionalParameters().get(0).stringValues());
      }
    } catch (ParameterException e) {
      throw usage(command, String.valueOf(e.getMessage()));
    }
    List<String> literal =
        rest.contains("--") ? rest.subList(rest.indexOf("--"), rest.size()) : List.of();
    for (String operand : operands) {
      if (isOption(operand) && !operand.matches(NEGATIVE) && !literal.contains(operand)) {
        throw usage(command, "'" + operand + "' is not an option of this command");
      }
    }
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
                  "  %-20s %s",
                  other.name + " " + other.operands,
                  other.summary.lines().findFirst().orElseThrow()));
        }
      }
      line.getCommandSpec()
          .usageMessage()
          .footer(
              "",
              "Exit codes: 0 done, 1 disagreement, 2 bad usage or input, 3 limit or timeout, 70 defect.");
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
        .longOptionsMaxWidth(28)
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
    spec.parser()
        .unmatchedOptionsArePositionalParams(true)
        .posixClusteredShortOptionsAllowed(false)
        .expandAtFiles(false);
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

  /** After the file, or with nothing to take, -e is the number. */
  private static void protectEulersNumber(List<String> words) {
    boolean hasSource = false;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (word.equals("-e") && (hasSource || i == words.size() - 1)) {
        words.set(i, "-e ");
      } else if (takesValue(word)) {
        hasSource |= word.equals("-e");
        i++;
      } else {
        hasSource |= word.equals("-") || new File(word).exists();
      }
    }
  }

  private static boolean hasNoOption(List<String> words) {
    for (String word : words) {
      if (isOption(word)) {
        return false;
      }
    }
    return true;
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
