package io.swarmgrid.text;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Writes JSON for people and programs to read. */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Json() {}

  /** Returns a null, text, number, switch, list or map as JSON. What is not finite becomes text. */
  public static String value(@Nullable Object value) {
    return written(json -> write(value, json));
  }

  /** Returns an object of names, which may repeat, and their values. */
  public static String object(List<String> names, List<?> values) {
    return written(
        json -> {
          json.writeStartObject();
          for (int i = 0; i < names.size(); i++) {
            write(values.get(i), json.writeName(names.get(i)));
          }
          json.writeEndObject();
        });
  }

  private static String written(Consumer<JsonGenerator> writing) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
      writing.accept(json);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonGenerator json) {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Double number && Double.isFinite(number)) {
      json.writeNumber(Numbers.exact(number));
    } else if (value instanceof Number && !(value instanceof Double)) {
      json.writeNumber(value.toString());
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      items.forEach(item -> write(item, json));
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> fields) {
      json.writeStartObject();
      fields.forEach((name, field) -> write(field, json.writeName(String.valueOf(name))));
      json.writeEndObject();
    } else {
      json.writeString(value.toString());
    }
  }
}
