package dev.ehrhart.cli.bridge;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One line from Python: a JSON object whose values are strings, or lists of strings. */
record Request(Map<String, List<String>> fields) {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  /** Reads a line. One that an interrupt has cut short gives nothing. */
  static Optional<Request> parse(String line) {
    Map<String, List<String>> fields = new HashMap<>();
    try (JsonParser parser = JSON.createParser(line)) {
      List<String> values = new ArrayList<>();
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.FIELD_NAME) {
          values = new ArrayList<>();
          fields.put(parser.currentName(), values);
        } else if (token.isScalarValue()) {
          values.add(parser.getText());
        }
      }
    } catch (IOException cutShort) {
      return Optional.empty();
    }
    return fields.isEmpty() ? Optional.empty() : Optional.of(new Request(fields));
  }

  List<String> list(String key) {
    return fields.getOrDefault(key, List.of());
  }

  Optional<String> optional(String key) {
    return list(key).stream().findFirst();
  }

  String text(String key) {
    return optional(key)
        .orElseThrow(() -> new IllegalArgumentException("the request has no " + key));
  }
}
