package io.swarmgrid.foreign.protocol;

import io.swarmgrid.process.Pipes;
import io.swarmgrid.process.ProcessException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads the lines of an optimiser, and kills one that breaks the protocol. */
record RequestParser(Pipes process, int variables, int objectives) {
  private static final int MAX_ROWS = 1_000_000;
  private static final int MAX_DEPTH = 16;

  /** Python writes NaN as it is, and that is better refused as a value than as a spelling. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .build();

  /** Some points, and the objectives that they are said to have, if that is said. */
  record Result(List<double[]> x, @Nullable List<double[]> f) {}

  /**
   * A line from an optimiser.
   *
   * @param evaluate the points that it asks about; null if it asks nothing
   * @param result its answer so far; null if it gives none
   */
  record Request(@Nullable List<double[]> evaluate, @Nullable Result result) {}

  Request parse(String line) {
    try (JsonParser json = JSON.createParser(ObjectReadContext.empty(), line)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw notARequest(line);
      }
      List<double[]> evaluate = null;
      Result result = null;
      for (String key = json.nextName(); key != null; key = json.nextName()) {
        switch (key) {
          case "evaluate" -> evaluate = rows(json, key, variables, "variable");
          case "result" -> result = result(json);
          default ->
              throw process.protocolError(
                  "sent the key %s; the protocol has 'evaluate' and 'result'"
                      .formatted(Spelling.quote(key)));
        }
      }
      if (json.nextToken() != null || (evaluate == null && result == null)) {
        throw notARequest(line);
      }
      return new Request(evaluate, result);
    } catch (JacksonException e) {
      throw notARequest(line);
    }
  }

  private ProcessException notARequest(String line) {
    return process.protocolError(
        "wrote "
            + Spelling.quote(line)
            + " where a request belongs; each is one JSON object on one line, and other output must"
            + " go to standard error");
  }

  private Result result(JsonParser json) {
    List<double[]> x = null;
    List<double[]> f = null;
    boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
    for (String key = isObject ? json.nextName() : null; key != null; key = json.nextName()) {
      switch (key) {
        case "x" -> x = rows(json, key, variables, "variable");
        case "f" -> f = rows(json, key, objectives, "objective");
        default -> {
          json.nextToken();
          json.skipChildren();
        }
      }
    }
    if (x == null || (f != null && f.size() != x.size())) {
      throw process.protocolError(
          "sent a result that is not {\"x\": [..], \"f\": [..]} with as many rows of each");
    }
    return new Result(x, f);
  }

  private List<double[]> rows(JsonParser json, String key, int width, String noun) {
    List<double[]> rows = new ArrayList<>();
    boolean isList = json.nextToken() == JsonToken.START_ARRAY;
    while (isList
        && (json.nextToken() == JsonToken.START_ARRAY
            || json.currentToken() == JsonToken.VALUE_STRING)) {
      String where = " in row " + (rows.size() + 1) + " of '" + key + "'";
      double[] row =
          json.currentToken() == JsonToken.START_ARRAY
              ? arrayRow(json, width, where)
              : base64Row(json, where);
      if (row.length != width) {
        throw process.protocolError(
            "sent %s%s, but the problem has %s"
                .formatted(Numbers.count(row.length, "number"), where, Numbers.count(width, noun)));
      } else if (rows.size() == MAX_ROWS) {
        throw process.protocolError(
            "sent more than " + Numbers.count(MAX_ROWS, "row") + " in one line");
      }
      rows.add(row);
    }
    if (!isList || json.currentToken() != JsonToken.END_ARRAY) {
      throw process.protocolError(
          "sent something other than a list of rows under '"
              + key
              + "'; one point alone is written [[..]]");
    }
    return rows;
  }

  private double[] arrayRow(JsonParser json, int width, String where) {
    double[] row = new double[width];
    int count = 0;
    for (JsonToken token = json.nextToken();
        token != JsonToken.END_ARRAY;
        token = json.nextToken()) {
      if (token == null || !token.isNumeric()) {
        throw process.protocolError(
            "sent %s%s, where a number belongs%s"
                .formatted(
                    Spelling.quote(String.valueOf(json.getString())),
                    where,
                    token == JsonToken.VALUE_STRING
                        ? "; a word is sent as its position, from 0"
                        : ""));
      } else if (count++ < width) {
        row[count - 1] = json.getDoubleValue();
      }
    }
    return count == width ? row : new double[count];
  }

  /** A row may be the Base64 of its little-endian doubles, which is much quicker to write. */
  private double[] base64Row(JsonParser json, String where) {
    try {
      ByteBuffer bytes =
          ByteBuffer.wrap(Base64.getDecoder().decode(json.getString()))
              .order(ByteOrder.LITTLE_ENDIAN);
      double[] row = new double[bytes.remaining() / Double.BYTES];
      if (bytes.remaining() % Double.BYTES == 0) {
        bytes.asDoubleBuffer().get(row);
        return row;
      }
    } catch (IllegalArgumentException e) {
      // It is some other text.
    }
    throw process.protocolError(
        "sent " + Spelling.quote(json.getString()) + where + ", where a list of numbers belongs");
  }
}
