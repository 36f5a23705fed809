package dev.ehrhart.cli.commands;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.ehrhart.api.Rational;
import dev.ehrhart.check.CheckReport;
import dev.ehrhart.check.CheckRow;
import dev.ehrhart.check.Difference;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;

/** The report of {@code ehrhart check} on one polytope, as one line of JSON. */
final class CheckJson {
  private CheckJson() {}

  static void write(String source, CheckReport report, Writer out) throws IOException {
    StringWriter line = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(line)) {
      json.writeStartObject();
      json.writeNumberField("formatVersion", 1);
      json.writeStringField("source", source);
      json.writeStringField("input", report.inputText());
      json.writeBooleanField("passed", report.passed());
      json.writeArrayFieldStart("rows");
      for (CheckRow row : report.rows()) {
        json.writeStartObject();
        json.writeStringField("name", row.name());
        json.writeStringField("verdict", CheckText.word(row.verdict()));
        json.writeNumberField("milliseconds", row.time().toMillis());
        json.writeStringField("reason", row.reason());
        json.writeEndObject();
      }
      json.writeEndArray();
      if (report.difference().isPresent()) {
        write(report.difference().get(), json);
      }
      json.writeEndObject();
    }
    out.write(line + "\n");
  }

  private static void write(Difference difference, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("difference");
    json.writeStringField("region", difference.region().name().toLowerCase(Locale.ROOT));
    json.writeStringField("t", difference.dilation().toString());
    json.writeObjectFieldStart("values");
    for (Map.Entry<String, Rational> value : difference.values().entrySet()) {
      json.writeStringField(value.getKey(), value.getValue().toString());
    }
    json.writeEndObject();
    json.writeEndObject();
  }
}
