package dev.ehrhart.cli.commands;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.ehrhart.Ehrhart;
import dev.ehrhart.ProviderStatus;
import dev.ehrhart.cli.options.ExitCode;
import dev.ehrhart.cli.options.Option;
import dev.ehrhart.formats.output.OutputFormat;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.SetCounter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;

/** {@code ehrhart backends}: what is on the class path. */
final class BackendsCommand extends Command {
  BackendsCommand() {
    super(
        "backends",
        "",
        "The providers that were found, and why any is unavailable.",
        List.of(Option.OUTPUT),
        OutputFormat.TEXT,
        OutputFormat.JSON);
  }

  @Override
  public int run(Session session) throws IOException {
    if (!session.arguments.operands.isEmpty()) {
      throw session.arguments.usage("this command takes no file");
    }
    if (session.arguments.format() == OutputFormat.JSON) {
      writeJson(session.ehrhart(), session.out());
    } else {
      writeText(session.ehrhart(), session.out());
    }
    return ExitCode.DONE;
  }

  private static void writeText(Ehrhart ehrhart, Writer out) throws IOException {
    List<ProviderStatus> providers = ehrhart.providers();
    if (providers.stream()
        .noneMatch(
            status ->
                status.extensionPoint() == DeterminedSetCounter.class
                    || status.extensionPoint() == PolytopeCounter.class
                    || status.extensionPoint() == DirectCounter.class
                    || status.extensionPoint() == SetCounter.class)) {
      out.write("There is no backend: add its jar to the class path.\n");
    }
    Class<?> previous = null;
    for (ProviderStatus status : providers) {
      if (status.extensionPoint() != previous) {
        out.write(status.extensionPoint().getSimpleName() + "\n");
        previous = status.extensionPoint();
      }
      out.write(
          String.format(Locale.ROOT, "  %-12s %s", status.name(), status.availability()) + "\n");
    }
  }

  private static void writeJson(Ehrhart ehrhart, Writer out) throws IOException {
    try (JsonGenerator json =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build()
            .createGenerator(out)) {
      json.writeStartObject();
      json.writeNumberField("formatVersion", 1);
      json.writeArrayFieldStart("providers");
      for (ProviderStatus status : ehrhart.providers()) {
        json.writeStartObject();
        json.writeStringField("name", status.name());
        json.writeStringField("extensionPoint", status.extensionPoint().getSimpleName());
        json.writeStringField("class", status.className());
        json.writeBooleanField("available", status.availability().isAvailable());
        json.writeStringField("remark", status.availability().remark());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeFieldName("loadingFailures");
      json.writeArray(
          ehrhart.loadingFailures().toArray(new String[0]), 0, ehrhart.loadingFailures().size());
      json.writeEndObject();
    }
    out.write('\n');
  }
}
