package dev.ehrhart.formats.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.StepExpression;
import java.io.IOException;
import java.util.Locale;

/** The keys of JSON for chambers. A formula is given both as a tree and as text. */
final class ChamberJson {
  private final JsonGenerator json;
  private final ChamberTable table;
  private final Abbreviations abbreviations;
  private final Infix infix;

  ChamberJson(JsonGenerator json, ChamberTable table) {
    this.json = json;
    this.table = table;
    abbreviations = new Abbreviations(table.chambers());
    infix = new Infix(OutputFormat.JSON, Identifiers.text(table.parameters()), abbreviations);
  }

  void write() throws IOException {
    json.writeBooleanField("integer", table.integer());
    JsonValues.objects(
        json,
        "definitions",
        abbreviations.definitions(),
        definition -> {
          json.writeStringField("name", infix.name(abbreviations.indexOf(definition)));
          json.writeFieldName("formula");
          spell(definition);
          json.writeStringField("text", infix.definition(definition));
        });
    ChamberConditions conditions = new ChamberConditions(infix, table.integer());
    JsonValues.objects(
        json,
        "chambers",
        table.chambers(),
        chamber -> {
          json.writeArrayFieldStart("conditions");
          for (Constraint row : chamber.closed()) {
            condition(row, row.isEquation() ? "=" : "<=");
          }
          for (Constraint row : chamber.strict()) {
            condition(row, "<");
          }
          json.writeEndArray();
          json.writeStringField("conditionsText", String.join(", ", conditions.of(chamber)));
          json.writeFieldName("formula");
          if (chamber.formula().isPresent()) {
            tree(chamber.formula().get());
          } else {
            json.writeNull();
          }
          json.writeStringField("text", ChamberTable.text(chamber, infix));
          if (ChamberTable.isMixed(chamber)) {
            json.writeFieldName("witness");
            tree(chamber.witness());
            json.writeFieldName("finitePart");
            tree(chamber.finitePart());
          }
        });
  }

  private void condition(Constraint row, String relation) throws IOException {
    json.writeStartObject();
    JsonValues.strings(json, "normal", row.normal().coordinates());
    json.writeStringField("relation", relation);
    json.writeStringField("bound", row.bound().toString());
    json.writeEndObject();
  }

  private void tree(StepExpression expression) throws IOException {
    int index = abbreviations.indexOf(expression);
    if (index < 0) {
      spell(expression);
      return;
    }
    json.writeStartObject();
    json.writeNumberField("definition", index);
    json.writeEndObject();
  }

  private void spell(StepExpression expression) throws IOException {
    if (expression.kind() == StepExpression.Kind.CONSTANT) {
      json.writeString(expression.value().toString());
      return;
    }
    json.writeStartObject();
    json.writeFieldName(expression.kind().name().toLowerCase(Locale.ROOT));
    switch (expression.kind()) {
      case PARAMETER -> json.writeNumber(expression.number());
      case SUM, PRODUCT -> {
        json.writeStartArray();
        for (StepExpression operand : expression.operands()) {
          tree(operand);
        }
        json.writeEndArray();
      }
      default -> tree(expression.operands().get(0));
    }
    if (expression.kind() == StepExpression.Kind.POWER) {
      json.writeNumberField("exponent", expression.number());
    }
    json.writeEndObject();
  }
}
