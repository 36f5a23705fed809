package dev.ehrhart.formats.internal.lists;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Source;
import dev.ehrhart.formats.internal.text.Typography;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Parses JSON, with numbers left as text so that decimals stay exact. */
public final class JsonTree {
  private JsonTree() {}

  public static Node parse(Source source) {
    // Our own limits come first, and are reported as limits.
    StreamReadConstraints unlimited =
        StreamReadConstraints.builder()
            .maxNumberLength(InputLimits.BYTES)
            .maxStringLength(InputLimits.BYTES)
            .maxNameLength(InputLimits.BYTES)
            .build();
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(unlimited)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    try (JsonParser parser = factory.createParser(source.text())) {
      List<Node> values = new ArrayList<>();
      while (parser.nextToken() != null) {
        values.add(value(parser, 1));
      }
      return values.size() == 1 ? values.get(0) : Node.list(1, values);
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      String cause = e.getOriginalMessage().replaceAll("\\s*\\([^(]*\\[Source:.*|\\p{Cc}", "");
      throw new InvalidInputException(
          "line " + (place == null ? 1 : place.getLineNr()) + ": this is not JSON: " + cause, e);
    } catch (IOException e) {
      throw new InvalidInputException("this is not JSON: " + e.getMessage(), e);
    }
  }

  private static Node value(JsonParser parser, int depth) throws IOException {
    int line = parser.currentTokenLocation().getLineNr();
    if (!parser.currentToken().isStructStart()) {
      return Node.atom(line, Typography.plain(parser.getText()).strip());
    }
    InputLimits.checkNesting(depth, line);
    List<Node> items = new ArrayList<>();
    while (!parser.nextToken().isStructEnd()) {
      String key = "";
      if (parser.currentToken() == JsonToken.FIELD_NAME) {
        key = Typography.plain(parser.currentName()).strip();
        key = key.isEmpty() ? "''" : key;
        parser.nextToken();
      }
      items.add(value(parser, depth + 1).withKey(key));
    }
    return Node.list(line, items);
  }
}
