package io.swarmgrid.text;

import java.util.HexFormat;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Writes the little JSON that Swarmgrid needs: strings, and objects of plain values. */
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
}
