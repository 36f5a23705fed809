package dev.ehrhart.spark.internal;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Points;
import dev.ehrhart.formats.InputFormat;
import dev.ehrhart.formats.PolytopeReader;
import dev.ehrhart.formats.output.OutputFormat;
import dev.ehrhart.formats.output.ResultWriter;
import java.io.IOException;
import java.io.Serializable;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line, and how it is answered for one polytope. A batch sends it to the executors. */
@Command(
    name = "ehrhart-spark",
    customSynopsis = {
      "spark-submit ... ehrhart-spark-app.jar [OPTIONS] FILE...",
      "       spark-submit ... ehrhart-spark-app.jar series [OPTIONS] FILE...",
      "       spark-submit ... ehrhart-spark-app.jar count [OPTIONS] FILE T..."
    },
    description = {
      "Writes the real quasi-polynomial, the Ehrhart series or counts, as one line of JSON for each"
          + " polytope. FILE may be a folder, and a URI such as hdfs:///data. One polytope is"
          + " spread over the cluster; of several, each runs on one core."
    },
    sortOptions = false)
final class Question implements Serializable {
  private static final long serialVersionUID = 1L;

  @Parameters(hidden = true)
  private ArrayList<String> operands = new ArrayList<>();

  @Option(names = "--interior", description = "Count the relative interior.")
  private boolean interior;

  @Option(names = "--integer", description = "Give the classical quasi-polynomial for integer t.")
  private boolean integer;

  @Option(names = "--spread", description = "Spread each polytope over the cluster, in turn.")
  boolean spread;

  @Option(names = "--from", paramLabel = "FORMAT", description = "Read the input as this format.")
  private @Nullable String format;

  @Option(names = "--backend", paramLabel = "NAME", description = "Use only this backend.")
  private @Nullable String backend;

  @Option(names = "--method", paramLabel = "NAME", description = "Use only this method.")
  private @Nullable String method;

  @Option(
      names = "--max-pieces",
      paramLabel = "N",
      description = "Refuse a result with more pieces or terms. Default: 4e6.")
  private @Nullable Double maxPieces;

  @Option(
      names = "--max-work",
      paramLabel = "SECONDS",
      description = "Refuse a job estimated at more on one core. Default: 1e6.")
  private @Nullable Double maxSeconds;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this new file or URI, and not to standard output.")
  String output = "-";

  @Option(names = "--help", description = "Show this help.")
  boolean help;

  /** Refuses a command line that could answer for no polytope, before Spark is started. */
  void check() {
    for (String operand : operands) {
      if (operand.startsWith("--")) {
        throw new InvalidInputException("there is no option " + operand);
      }
    }
    if (asks("count") && operands.size() < 3) {
      throw new InvalidInputException("give a file and at least one value of t");
    }
    if (files().isEmpty()) {
      throw new InvalidInputException("name a file or a folder");
    }
    if (integer && (asks("count") || asks("series"))) {
      throw new InvalidInputException("--integer does not go with " + operands.get(0));
    }
    reader();
    // The names of providers and the syntax of each t can be tried on any polytope.
    EhrhartFunction trial = library().of(Points.parse("0"));
    trial.atEach(dilations());
  }

  List<String> files() {
    return asks("count")
        ? operands.subList(1, 2)
        : operands.subList(asks("series") ? 1 : 0, operands.size());
  }

  PolytopeReader reader() {
    PolytopeReader reader = PolytopeReader.create();
    return format == null ? reader : reader.withFormat(InputFormat.parse(format));
  }

  Ehrhart library() {
    Ehrhart library = Ehrhart.create();
    library = backend == null ? library : library.withBackend(backend);
    library = method == null ? library : library.withMethod(method);
    library = maxPieces == null ? library : library.withMaxPieces(maxPieces.longValue());
    return maxSeconds == null ? library : library.withMaxEstimatedSeconds(maxSeconds);
  }

  /** Every failure but a cancellation is an answer too. */
  Answer answer(Ehrhart library, Item item) {
    if (item.polytope() == null) {
      return Objects.requireNonNull(item.failure());
    }
    try {
      EhrhartFunction closed = library.of(item.polytope());
      String json = write(item.source(), interior ? closed.interior() : closed);
      return new Answer(item.source(), Answer.DONE, json);
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      CancelledException.throwIfInterrupted();
      return Answer.failure(item.source(), e);
    }
  }

  private String write(String source, EhrhartFunction function) throws IOException {
    ResultWriter writer = ResultWriter.of(OutputFormat.JSON).withSource(source);
    StringWriter out = new StringWriter();
    if (asks("count")) {
      writer.values(function, dilations(), out);
    } else if (asks("series")) {
      writer.series(function, out);
    } else if (integer) {
      writer.integer(function, out);
    } else {
      writer.function(function, out);
    }
    return out.toString();
  }

  private List<String> dilations() {
    return asks("count") ? operands.subList(2, operands.size()) : List.of();
  }

  private boolean asks(String command) {
    return operands.indexOf(command) == 0;
  }
}
