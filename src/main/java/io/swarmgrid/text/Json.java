package io.swarmgrid.text;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes JSON. It is part of the identity of a run, so no library may change its spelling. */
public final class Json {
  private static final Pattern LITERAL =
      Pattern.compile("true|false|-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

  private Json() {}

  /** Returns a JSON string. */
  public static String string(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        json.append('\\').append(c);
      } else if (c < ' ') {
        json.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        json.append(c);
      }
    }
    return json.append('"').toString();
  }

  /** Returns an object in which values that read as numbers or switches are written as such. */
  public static String object(Map<String, String> values) {
    StringJoiner json = new StringJoiner(",", "{", "}");
    values.forEach(
        (key, value) ->
            json.add(
                string(key) + ":" + (LITERAL.matcher(value).matches() ? value : string(value))));
    return json.toString();
  }

  /** Returns a null, text, number, switch, list or map as JSON. What is not finite becomes text. */
  public static String value(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      return Numbers.exact(number);
    } else if (value instanceof List<?> items) {
      return items.stream().map(Json::value).collect(Collectors.joining(",", "[", "]"));
    } else if (value instanceof Map<?, ?> fields) {
      return fields.entrySet().stream()
          .map(field -> string(String.valueOf(field.getKey())) + ":" + value(field.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    }
    boolean bare =
        value == null
            || value instanceof Boolean
            || (value instanceof Number && !(value instanceof Double));
    return bare ? String.valueOf(value) : string(String.valueOf(value));
  }
}
