package dev.ehrhart.spark.internal;

import dev.ehrhart.cli.options.Grammar;
import dev.ehrhart.cli.options.Option;
import dev.ehrhart.cli.options.Syntax;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** What the application accepts: some options of the ehrhart command, and one of its own. */
final class ApplicationSyntax extends Syntax {
  static final String SPREAD = "--spread";

  ApplicationSyntax() {
    super(
        "ehrhart-spark",
        "FILE...",
        "Writes the real quasi-polynomial or the chambers, the series, counts or the volume, as one line of JSON for each"
            + " polytope. FILE may be a folder, and a URI such as hdfs:///data. One polytope is"
            + " spread over the cluster; of several, each runs on one core.",
        List.of(
            Option.INTERIOR,
            Option.INTEGER,
            Option.WEIGHT,
            Option.FROM,
            Option.PARAMETERS,
            Option.BACKEND,
            Option.METHOD,
            Option.MAX_PIECES,
            Option.MAX_WORK,
            Option.OUTPUT,
            Option.HELP));
  }

  @Override
  public String invocation() {
    return "spark-submit ... ehrhart-spark-app.jar";
  }

  @Override
  public String help(Option option) {
    return option == Option.OUTPUT
        ? "Write to this new file or URI, and not to standard output."
        : super.help(option);
  }

  CommandLine parser() {
    CommandLine parser = Grammar.commandLine(this);
    parser
        .getCommandSpec()
        .addOption(
            OptionSpec.builder(SPREAD)
                .description("Spread each polytope over the cluster, in turn.")
                .build())
        .usageMessage()
        .customSynopsis(
            invocation() + " [OPTIONS] " + operands,
            "       " + invocation() + " series [OPTIONS] FILE...",
            "       " + invocation() + " volume [OPTIONS] FILE...",
            "       " + invocation() + " count [OPTIONS] FILE T...")
        .description(summary)
        .sortOptions(false);
    // A negative t looks like an option, and the output may be given as -oFILE.
    return parser
        .setUnmatchedOptionsArePositionalParams(true)
        .setPosixClusteredShortOptionsAllowed(true);
  }
}
