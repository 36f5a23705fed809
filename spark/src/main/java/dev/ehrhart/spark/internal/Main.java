package dev.ehrhart.spark.internal;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.cli.options.Engine;
import dev.ehrhart.cli.options.ExitCode;
import dev.ehrhart.cli.options.Option;
import dev.ehrhart.spark.SparkRunner;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** The application that spark-submit starts. */
public final class Main {
  private final PrintStream out;
  private final PrintStream err;
  private int code = ExitCode.DONE;

  Main(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  public static void main(String[] arguments) {
    SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "ehrhart");
    JavaSparkContext[] started = new JavaSparkContext[1];
    int code =
        new Main(System.out, System.err)
            .run(() -> started[0] = new JavaSparkContext(settings), arguments);
    if (started[0] != null) {
      started[0].close();
    }
    // Some cluster managers take any call of exit for a failure.
    if (code != ExitCode.DONE) {
      System.exit(code);
    }
  }

  /** Returns the highest exit code of all items. Spark is started only for a sound command line. */
  int run(Supplier<JavaSparkContext> spark, String... arguments) {
    try {
      Request request = new Request(List.of(arguments));
      if (request.arguments.has(Option.HELP)) {
        write(new ApplicationSyntax().parser().setSeparator(" ").getUsageMessage());
      } else {
        request.check();
        answer(request, spark.get());
      }

    } catch (Exception e) {
      ItemResult failure = ItemResult.failure("", e);
      say(failure.text());
      return Math.max(code, failure.code());
    }
    return code;
  }

  private void answer(Request request, JavaSparkContext context) {
    String output = request.arguments.text(Option.OUTPUT).orElse("-");
    if (output.equals("-")) {
      answer(request, context, this::write);
      return;
    }
    try (ResultFile file = ResultFile.create(output, context.hadoopConfiguration(), this::say)) {
      answer(request, context, file::write);
      file.finish();
    }
  }

  private void answer(Request request, JavaSparkContext context, Consumer<String> lines) {
    Items items =
        new Items(
            request.files(),
            context.hadoopConfiguration(),
            request.reader(),
            reading -> Engine.weighted(reading, request.arguments),
            note -> say("note: " + note));
    if (request.spread || items.estimate() == 1) {
      Ehrhart library = request.library().withRunner(SparkRunner.on(context));
      items.forEachRemaining(item -> report(request.answer(library, item), lines));
    } else {
      Batch.run(context, request, items, answer -> report(answer, lines));
    }
  }

  private void report(ItemResult answer, Consumer<String> lines) {
    lines.accept(answer.json());
    if (answer.code() != ExitCode.DONE) {
      say(answer.source() + ": " + answer.text());
    }
    code = Math.max(code, answer.code());
  }

  private void write(String text) {
    out.writeBytes(text.getBytes(StandardCharsets.UTF_8));
    if (out.checkError()) {
      throw new InvalidInputException("cannot write to standard output");
    }
  }

  private void say(String message) {
    err.println("ehrhart: " + message);
  }
}
