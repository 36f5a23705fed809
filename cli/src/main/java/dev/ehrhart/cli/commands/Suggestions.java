package dev.ehrhart.cli.commands;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.cli.options.Arguments;
import dev.ehrhart.cli.options.Option;
import dev.ehrhart.cli.options.Spelling;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Guesses what a word was meant to be that is no command, no option and no file. */
final class Suggestions {
  /** What people ask for by another name, as a command or as an option, and how it is had. */
  private static final Map<String, String> WISHES =
      Map.of(
          "roots|zeros|factor",
              "'ehrhart --integer FILE' gives the polynomials, to be solved in SymPy or Sage",
          "(ehrhart)?(quasi)?poly(nomial)?|classical", "use 'ehrhart --integer FILE'",
          "h(star|\\*)(vector|polynomial)?|(hilbert|ehrhart)(series)?", "use 'ehrhart series FILE'",
          "card|eval(uate)?|at|t|dilat(e|ion)|(number|count)latticepoints",
              "use 'ehrhart count FILE T'",
          "list|enumerate|sample|latticepoints|scan", "use 'ehrhart points FILE'",
          "integra(l|te)|multiplicity|probability", "use 'ehrhart volume FILE'",
          "vertices|facets|hull|dim(ension)?|period", "use 'ehrhart info FILE'",
          "draw|show|picture", "use 'ehrhart plot FILE -o OUT'",
          "function|table|pieces|chambers", "use 'ehrhart FILE', without a command",
          "version", "use 'ehrhart --version'");

  private Suggestions() {}

  /** Returns the refusal of a first operand that is a plain word, but no command and no file. */
  static InvalidInputException unknownCommand(String word, Command main) {
    return main.usage(
        "there is no command and no file '"
            + word
            + "'"
            + withExtension(word)
                .or(() -> command(word))
                .or(() -> similarFile(word))
                .map(hint -> "; " + hint)
                .orElse(""));
  }

  /** Returns a hint for an option that a command does not take. */
  static Optional<String> option(String flag, Command command) {
    List<String> owners =
        Command.all().stream()
            .filter(other -> other.flags().contains(flag))
            .map(other -> "'" + other.invocation() + (other.name.isEmpty() ? " FILE'" : "'"))
            .toList();
    if (!owners.isEmpty()) {
      return Optional.of("it belongs to " + String.join(", ", owners));
    }
    String word = flag.replaceFirst("^-+", "");
    return command.formats.stream()
        .filter(format -> format.id().equalsIgnoreCase(word))
        .map(format -> didYouMean(Option.FORMAT.flag + " " + format.id()))
        .findFirst()
        .or(() -> Spelling.meant(flag, command.flags()).map(Suggestions::didYouMean))
        .or(() -> command(word));
  }

  /**
   * Refuses an operand in the place of a file that is rather a value of t, an option or a command.
   */
  static void requireNoStray(String operand, Arguments arguments) {
    String problem = "there is no file '" + operand + "'; ";
    if (operand.matches("-?[0-9][0-9./,]*(e[0-9]+)?|\\w+=[-0-9][\\w=,./]*")) {
      String usage = arguments.syntax.operands;
      throw arguments.usage(
          problem
              + (usage.matches("FILE \\[?[TN].*")
                  ? "the file comes first, as in '"
                      + arguments.syntax.invocation()
                      + " "
                      + usage
                      + "'"
                  : "for the count at that value, use 'ehrhart count FILE " + operand + "'"));
    }
    if (!Command.isPlainWord(operand)) {
      return;
    }
    Optional<String> hint =
        arguments.syntax.flags().contains("--" + operand)
            ? Optional.of(didYouMean("--" + operand))
            : names().contains(operand)
                ? Optional.of("a command comes first, as in 'ehrhart " + operand + " FILE'")
                : command(operand);
    if (hint.isPresent() && withExtension(operand).isEmpty()) {
      throw arguments.usage(problem + hint.get());
    }
  }

  /** Returns a hint for a file that does not exist. */
  static Optional<String> file(String name) {
    if (name.matches("(?s).*([<>=;]|[0-9] +-?[0-9]).*")) {
      return Optional.of("to give the polytope itself, put -e before it");
    }
    return withExtension(name).or(() -> similarFile(name));
  }

  private static Optional<String> command(String word) {
    String plain = word.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
    return WISHES.entrySet().stream()
        .filter(wish -> plain.matches(wish.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .or(() -> Spelling.meant(word, names()).map(name -> didYouMean("ehrhart " + name)));
  }

  /** Normaliz is called with the name of a project, and adds .in to it. */
  private static Optional<String> withExtension(String name) {
    return Stream.of(".in", ".txt")
        .map(extension -> name + extension)
        .filter(file -> new File(file).isFile())
        .findFirst()
        .map(Suggestions::didYouMean);
  }

  private static Optional<String> similarFile(String name) {
    File folder = new File(name).getParentFile();
    String[] siblings = (folder == null ? new File(".") : folder).list();
    return siblings == null
        ? Optional.empty()
        : Spelling.nearest(new File(name).getName(), Stream.of(siblings).sorted().toList())
            .map(sibling -> new File(folder, sibling))
            .filter(File::isFile)
            .map(file -> didYouMean(file.getPath()));
  }

  private static List<String> names() {
    return Stream.concat(
            Command.all().stream().skip(1).map(command -> command.name), Stream.of("help"))
        .toList();
  }

  private static String didYouMean(String words) {
    return "did you mean '" + words + "'?";
  }
}
