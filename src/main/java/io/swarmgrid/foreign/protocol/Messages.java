package io.swarmgrid.foreign.protocol;

import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.api.Variable;
import io.swarmgrid.foreign.OptimiserAdapter;
import io.swarmgrid.problem.domain.Domain;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;

/** The lines that an optimiser is sent. */
final class Messages {
  private static final int VERSION = 1;
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private Messages() {}

  /** Returns the first line. */
  static byte[] header(Run run, Domain domain, int seed, Map<String, String> parameters) {
    return line(
        json -> {
          json.writeNumberProperty("protocol", VERSION);
          json.writeNumberProperty("seed", seed);
          json.writeNumberProperty("budget", run.budget() - run.evaluations());
          json.writeNumberProperty("objectives", run.objectives());
          json.writeNumberProperty("constraints", run.constraints());
          json.writeName("lower").writeArray(domain.lower(), 0, domain.size());
          json.writeName("upper").writeArray(domain.upper(), 0, domain.size());
          json.writeArrayPropertyStart("variables");
          List<String> names = domain.names();
          for (int index = 0; index < domain.size(); index++) {
            variable(json, domain, index, names.get(index));
          }
          json.writeEndArray();
          json.writeObjectPropertyStart("parameters");
          parameters.forEach(
              (key, text) -> json.writeName(key).writeRawValue(ParameterText.json(text)));
          json.writeEndObject();
          if (!run.startingDesigns().isEmpty()) {
            rows(json, "start", run.startingDesigns(), Solution::x);
          }
        });
  }

  private static void variable(JsonGenerator json, Domain domain, int index, String name) {
    Variable.Type type = domain.type(index);
    json.writeStartObject();
    json.writeStringProperty("name", name);
    json.writeStringProperty("type", type.name().toLowerCase(Locale.ROOT));
    if (!domain.declared().isEmpty()) {
      Variable variable = domain.at(index);
      if (variable.logarithmic()) {
        json.writeBooleanProperty("log", true);
      } else if (type == Variable.Type.PERMUTATION) {
        json.writeNumberProperty("size", variable.size());
      } else if (type == Variable.Type.NUMBERS || type == Variable.Type.WORDS) {
        json.writeArrayPropertyStart("values");
        variable.listedNumbers().forEach(number -> json.writeNumber(number.doubleValue()));
        variable.listedWords().forEach(json::writeString);
        json.writeEndArray();
      }
    }
    json.writeEndObject();
  }

  static byte[] reply(List<OptimiserAdapter.Reply> replies, long left) {
    return line(
        json -> {
          rows(json, "f", replies, OptimiserAdapter.Reply::f);
          rows(json, "g", replies, OptimiserAdapter.Reply::g);
          json.writeNumberProperty("left", left);
        });
  }

  private static <T> void rows(
      JsonGenerator json, String key, List<T> items, Function<T, double[]> rowOf) {
    json.writeArrayPropertyStart(key);
    items.stream().map(rowOf).forEach(row -> json.writeArray(row, 0, row.length));
    json.writeEndArray();
  }

  private static byte[] line(Consumer<JsonGenerator> properties) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(ObjectWriteContext.empty(), bytes)) {
      json.writeStartObject();
      properties.accept(json);
      json.writeEndObject();
    }
    bytes.write('\n');
    return bytes.toByteArray();
  }
}
