package dev.ehrhart.cli.commands;

import dev.ehrhart.api.Distribution;
import dev.ehrhart.api.LatticeSum;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Weight;
import dev.ehrhart.cli.options.Arguments;
import dev.ehrhart.cli.options.Engine;
import dev.ehrhart.cli.options.ExitCode;
import dev.ehrhart.cli.options.Option;
import dev.ehrhart.formats.output.OutputFormat;
import dev.ehrhart.formats.output.ResultWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** {@code ehrhart points FILE [T]}: the lattice points themselves, or a sample of them. */
final class PointsCommand extends PointSetCommand {
  private static final long DEFAULT_SEED = 1;

  PointsCommand() {
    super(
        "points",
        """
        The lattice points of tP, or a uniform sample of them.
        They are in lexicographic order and in the coordinates of the file. T is 1 by default.
        With parameters, T is their values, as in 10,20.\
        """,
        List.of(
            Option.INTERIOR,
            Option.LIMIT,
            Option.SAMPLE,
            Option.SEED,
            Option.SHIFT,
            Option.DISTRIBUTION,
            Option.INLINE,
            Option.FROM,
            Option.PARAMETERS,
            Option.PROJECT,
            Option.OUTPUT,
            Option.ALL,
            Option.BACKEND,
            Option.METHOD,
            Option.MAX_WORK),
        OutputFormat.TEXT,
        OutputFormat.JSON,
        OutputFormat.CSV);
  }

  @Override
  public int run(Session session) throws IOException {
    Arguments arguments = session.arguments;
    List<String> operands = session.trailingOperands();
    BiFunction<LatticeSum, String, Stream<Point>> choice = choice(arguments);
    arguments.format();
    return session.forEach(
        session.leadingFile(),
        given -> {
          Input input = given.hasParameters() ? given.at(operands, arguments) : given;
          String t = given.hasParameters() ? "1" : dilation(session, operands);
          ResultWriter writer = session.writer(input);
          if (arguments.has(Option.LIMIT) || arguments.has(Option.SAMPLE)) {
            writer = writer.withMaxRows(Integer.MAX_VALUE, "");
          }
          writer.points(
              input.reading(),
              arguments.has(Option.INTERIOR) ? Region.INTERIOR : Region.CLOSED,
              set -> choice.apply(Engine.sum(session.ehrhart(), set, Weight.ONE, arguments), t),
              session.bytes());
          return ExitCode.DONE;
        });
  }

  private static BiFunction<LatticeSum, String, Stream<Point>> choice(Arguments arguments) {
    arguments.exclude(Option.LIMIT, Option.SAMPLE);
    Optional<Long> sample = arguments.whole(Option.SAMPLE, 0, Long.MAX_VALUE);
    if (sample.isPresent()) {
      long seed = arguments.whole(Option.SEED, Long.MIN_VALUE, Long.MAX_VALUE).orElse(DEFAULT_SEED);
      Distribution distribution =
          arguments.value(Option.DISTRIBUTION, Engine::distribution).orElse(Distribution.UNIFORM);
      return (sum, t) -> sum.sample(t, sample.get(), seed, distribution);
    }
    if (arguments.has(Option.SEED) || arguments.has(Option.DISTRIBUTION)) {
      throw arguments.usage(
          (arguments.has(Option.SEED) ? "--seed" : "--distribution") + " needs --sample");
    }
    Optional<Long> limit = arguments.whole(Option.LIMIT, 0, Long.MAX_VALUE);
    return (sum, t) -> limit.isPresent() ? sum.points(t).limit(limit.get()) : sum.points(t);
  }
}
