package dev.ehrhart.spark.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.ehrhart.api.EhrhartException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.cli.options.ExitCode;
import dev.ehrhart.cli.options.FlagAdvice;
import java.io.IOException;
import java.io.Serializable;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/**
 * What came of one item.
 *
 * @param code the exit code that the ehrhart command would give for it
 * @param text a line of JSON if the code is {@link ExitCode#DONE}, and otherwise a message
 */
record ItemResult(String source, int code, String text) implements Serializable {
  static ItemResult failure(String source, Throwable failure) {
    return new ItemResult(source, ExitCode.of(failure), message(failure));
  }

  private static String message(Throwable failure) {
    if (failure instanceof LimitExceededException limit) {
      return limit.getMessage()
          + FlagAdvice.lifting(limit)
              .map(option -> ". " + option.flag + " lifts the limit.")
              .orElse("");
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory. Raise --driver-memory, or for a batch --executor-memory.";
    }
    return failure instanceof EhrhartException
        ? failure.getMessage()
            + FlagAdvice.bounding(failure).map(words -> ". If so, add " + words).orElse("")
        : "a defect in Ehrhart or a plugin: " + failure;
  }

  /** Returns the first line of a message. Spark and Hadoop put a stack trace after it. */
  static String reason(Throwable failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }

  /** Returns one line of JSON, with its line end. */
  String json() {
    if (code == ExitCode.DONE) {
      return text;
    }
    StringWriter line = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(line)) {
      json.writeStartObject();
      json.writeNumberField("formatVersion", 1);
      json.writeStringField("source", source);
      json.writeStringField("error", text);
      json.writeNumberField("exitCode", code);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line + "\n";
  }
}
