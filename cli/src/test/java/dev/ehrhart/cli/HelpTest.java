package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.cli.commands.Command;
import dev.ehrhart.cli.options.Option;
import dev.ehrhart.formats.InputFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The help tells the truth: its examples run, and its lists of values are complete. */
class HelpTest {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  @TempDir Path folder;

  static Stream<String> commands() {
    return Command.all().stream().map(command -> command.name);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyExampleRunsAsItIsPrinted(String command) {
    String help = Outcome.of((command + " --help").strip().split(" ")).result();
    List<String> examples = help.lines().filter(line -> line.startsWith("  ehrhart ")).toList();
    assertThat(examples)
        .isNotEmpty()
        .hasSameSizeAs(help.lines().filter(line -> line.startsWith("  # ")).toList());
    for (String example : examples) {
      Outcome outcome =
          Outcome.of(
              WORD.matcher(example)
                  .results()
                  .skip(1)
                  .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                  .map(
                      word ->
                          word.matches("\\w+\\.(svg|html)")
                              ? folder.resolve(word).toString()
                              : word)
                  .toArray(String[]::new));
      assertThat(outcome.err()).as(example).isEmpty();
      assertThat(outcome.result().isEmpty()).as(example).isEqualTo(example.contains(" -o "));
    }
    // A line that is too long would be wrapped, and so be cut short here.
    Command.all().stream()
        .filter(each -> each.name.equals(command))
        .forEach(each -> assertThat(help).contains(each.examples().lines().toList()));
  }

  @Test
  void everyFormatIsListed() {
    for (InputFormat format : InputFormat.values()) {
      assertThat(Option.FROM.help.split("[ ,.]+")).contains(format.id());
      assertThat(List.of(Option.TO.help.split("[ ,.]+")).contains(format.id()))
          .isEqualTo(format.isWritable());
    }
    assertThat(Outcome.of("--help").result()).contains("polylib", "t scales the constants");
  }

  @Test
  void plotDescribesItsOwnRange() {
    assertThat(Outcome.of("plot", "--help").result().replaceAll("\\s+", " "))
        .contains("window of t that every panel shows", "Select one coefficient");
  }
}
