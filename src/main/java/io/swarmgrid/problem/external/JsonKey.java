package io.swarmgrid.problem.external;

import io.swarmgrid.text.PrintedNumber;
import io.swarmgrid.text.Spelling;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Finds a value in the JSON that a program wrote, which may stand among the lines of a log. */
final class JsonKey {
  private static final int MAX_DEPTH = 64;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .build();

  /** An object that starts a line, or a list of objects that starts the text. */
  private static final Pattern START =
      Pattern.compile("(?m)^(?=\\{\\s*+\")|\\A\\s*+(?=(?:\\[\\s*+)?+\\{\\s*+\")");

  private JsonKey() {}

  /**
   * Takes a key with a dot between its levels, and returns its last value; empty if it has none.
   */
  static Optional<Reading> read(String text, String key) {
    String path = key.replaceAll("\\[(\\d+)]", ".$1").replaceFirst("^\\.", "");
    char[] chars = text.toCharArray();
    Reading last = null;
    Matcher start = START.matcher(text);
    for (int from = 0; from < chars.length && start.find(from); ) {
      try (JsonParser json =
          JSON.createParser(
              ObjectReadContext.empty(), chars, start.end(), chars.length - start.end())) {
        do {
          JsonToken token = json.nextToken();
          if (token.isScalarValue() && isAt(json.streamReadContext(), key, path)) {
            last = value(json, key);
          }
        } while (!json.streamReadContext().inRoot());
        from =
            Math.max(start.end() + 1, start.end() + (int) json.currentLocation().getCharOffset());
      } catch (JacksonException e) {
        // An earlier value would be that of an unfinished computation.
        return Optional.of(
            Reading.absent(
                "its JSON cannot be read: "
                    + e.getOriginalMessage().replaceFirst("(?s)[:(\\n].*", "").strip()));
      }
    }
    return Optional.ofNullable(last);
  }

  private static boolean isAt(TokenStreamContext context, String key, String path) {
    Deque<String> levels = new ArrayDeque<>();
    for (TokenStreamContext up = context; !up.inRoot(); up = up.getParent()) {
      levels.addFirst(up.inArray() ? Integer.toString(up.getCurrentIndex()) : up.currentName());
    }
    String here = String.join(".", levels);
    return here.equals(key) || here.equals(path);
  }

  private static Reading value(JsonParser json, String key) {
    String text = json.getString();
    OptionalDouble value =
        json.currentToken().isBoolean()
            ? OptionalDouble.of(json.getBooleanValue() ? 1 : 0)
            : PrintedNumber.parse(text);
    return value.isPresent()
        ? Reading.of(value.getAsDouble(), key + ": " + text)
        : Reading.absent(
            "its key %s has %s, which is not a number"
                .formatted(Spelling.quote(key), Spelling.quote(text)));
  }
}
