package dev.ehrhart.cli.options;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.formats.output.OutputFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** What one command accepts, and its help. */
public class Syntax {
  public final String name;
  public final String operands;
  public final String summary;
  public final List<Option> options;
  public final List<OutputFormat> formats;

  /**
   * Describes a command.
   *
   * @param name the word that selects it, which is empty for the main job
   * @param formats the values of --format, the default first, or none if it does not take that
   */
  protected Syntax(
      String name, String operands, String summary, List<Option> options, OutputFormat... formats) {
    this.name = name;
    this.operands = operands;
    this.summary = summary;
    this.formats = List.of(formats);
    this.options = new ArrayList<>(options);
    if (formats.length > 0) {
      this.options.add(0, Option.FORMAT);
    }
  }

  /** Returns the words that start the command. */
  public String invocation() {
    return name.isEmpty() ? "ehrhart" : "ehrhart " + name;
  }

  /** Returns an option's help, which for --format lists this command's own values. */
  public String help(Option option) {
    if (option != Option.FORMAT) {
      return option.help;
    }
    StringJoiner ids = new StringJoiner(", ", "One of ", ". Default: " + formats.get(0).id() + ".");
    for (OutputFormat format : formats) {
      ids.add(format.id());
    }
    return ids.toString();
  }

  /** Returns the refusal of a command line, which points to the help. */
  public InvalidInputException usage(String problem) {
    return new InvalidInputException(
        problem + (problem.endsWith("?") ? " See '" : "; see '") + invocation() + " --help'");
  }

  /** Returns the lines of the examples in the help. */
  public String examples() {
    return "";
  }

  /** Returns every spelling of every option. */
  public List<String> flags() {
    return options.stream().flatMap(option -> Stream.of(option.names())).toList();
  }

  /** Returns what may have been meant by an option that the command does not take. */
  protected Optional<String> hint(String flag) {
    return Optional.empty();
  }

  /**
   * Tells whether the operands after the file are values of t, so that -e may be Euler's number.
   */
  protected boolean takesDilations() {
    return false;
  }
}
