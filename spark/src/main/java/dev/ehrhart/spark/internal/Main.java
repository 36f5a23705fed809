package dev.ehrhart.spark.internal;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.spark.SparkRunner;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import picocli.CommandLine;

/** The application that spark-submit starts. */
public final class Main {
  private final PrintStream out;
  private final PrintStream err;
  private int code = Answer.DONE;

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
    if (code != Answer.DONE) {
      System.exit(code);
    }
  }

  /** Returns the highest exit code of all items. Spark is started only for a sound command line. */
  int run(Supplier<JavaSparkContext> spark, String... arguments) {
    Question question = new Question();
    // A negative t looks like an option.
    CommandLine parser =
        new CommandLine(question)
            .setExpandAtFiles(false)
            .setUnmatchedOptionsArePositionalParams(true);
    try {
      parser.parseArgs(arguments);
      if (question.help) {
        write(parser.setSeparator(" ").getUsageMessage());
      } else {
        question.check();
        answer(question, spark.get());
      }
    } catch (CommandLine.ParameterException e) {
      say(e.getMessage() + "; see --help");
      return Answer.BAD_INPUT;
    } catch (Exception e) {
      Answer failure = Answer.failure("", e);
      say(failure.text());
      return Math.max(code, failure.code());
    }
    return code;
  }

  private void answer(Question question, JavaSparkContext context) {
    if (question.output.equals("-")) {
      answer(question, context, this::write);
      return;
    }
    try (ResultFile file =
        ResultFile.create(question.output, context.hadoopConfiguration(), this::say)) {
      answer(question, context, file::write);
      file.finish();
    }
  }

  private void answer(Question question, JavaSparkContext context, Consumer<String> lines) {
    Items items =
        new Items(
            question.files(),
            context.hadoopConfiguration(),
            question.reader(),
            note -> say("note: " + note));
    if (question.spread || items.estimate() == 1) {
      Ehrhart library = question.library().withRunner(SparkRunner.on(context));
      items.forEachRemaining(item -> report(question.answer(library, item), lines));
    } else {
      Batch.run(context, question, items, answer -> report(answer, lines));
    }
  }

  private void report(Answer answer, Consumer<String> lines) {
    lines.accept(answer.json());
    if (answer.code() != Answer.DONE) {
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
