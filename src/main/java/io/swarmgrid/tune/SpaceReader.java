package io.swarmgrid.tune;

import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Parameter;
import io.swarmgrid.catalog.ParameterException;
import io.swarmgrid.foreign.protocol.ParameterText;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.ComponentSpec;
import io.swarmgrid.job.read.YamlMapping;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads {@code space}, and checks it against the parameters that the algorithm declares. */
final class SpaceReader {
  private static final List<String> KEYS =
      List.of("values", "from", "to", "integer", "log", "when");

  private final Entry<Algorithm> entry;
  private final AlgorithmSpec algorithm;
  private final ComponentSpec untuned;
  private final List<Parameter> declared;
  private final Map<String, Dimension> dimensions = new LinkedHashMap<>();

  SpaceReader(Entry<Algorithm> entry, AlgorithmSpec algorithm) {
    this.entry = entry;
    this.algorithm = algorithm;
    untuned = algorithm.component();
    declared = entry.configure(untuned.changed()).declared();
  }

  ParameterSpace read(YamlNode node, List<Problem> problems) {
    node.fields("space").forEach(this::add);
    ParameterSpace space =
        new ParameterSpace(entry, algorithm, List.copyOf(dimensions.values()), problems);
    Set<String> taken = new HashSet<>();
    RandomStream random = new RandomStream(0);
    if (IntStream.range(0, 2).anyMatch(i -> space.draw(Map.of(), 0, taken, random).isEmpty())) {
      throw node.error(
          "the space holds fewer than two configurations that %s accepts. Widen it, or check its values with 'swarmgrid plan'."
              .formatted(entry.name()));
    }
    return space;
  }

  private void add(String typed, YamlNode node) {
    String name =
        Spelling.match(typed, declared.stream().map(Parameter::name).toList()).orElse(typed);
    if (untuned.changed().containsKey(name)) {
      throw node.error(name + " is fixed under 'algorithm'. Remove it there or here.");
    }
    Dimension dimension =
        node.isMap()
            ? fromMapping(name, YamlMapping.of(node, name, KEYS))
            : categorical(name, node, Map.of());
    for (String value : dimension.extremes()) {
      Map<String, String> values = new HashMap<>(untuned.changed());
      dimension.conditions().forEach((parent, allowed) -> values.put(parent, allowed.get(0)));
      values.put(name, value);
      try {
        node.locating(() -> entry.configure(values));
      } catch (ParameterException e) {
        // A value may be refused only beside certain others, and such draws are passed over.
        if (e.malformed()) {
          throw node.error(String.valueOf(e.getMessage()));
        }
      }
    }
    dimensions.put(name, dimension);
  }

  private Dimension categorical(
      String name, YamlNode values, Map<String, List<String>> conditions) {
    List<String> options =
        values.items(name).stream()
            .map(value -> algorithm.external() == null ? value.text(name) : ParameterText.of(value))
            .distinct()
            .toList();
    return new Dimension(name, options, 0, 0, false, false, conditions);
  }

  private Dimension fromMapping(String name, YamlMapping keys) {
    Map<String, List<String>> conditions = keys.find("when").map(this::conditions).orElse(Map.of());
    if (keys.has("values")) {
      return categorical(name, keys.require("values", ""), conditions);
    }
    double min = keys.rangeValue("from", "0");
    double max = keys.rangeValue("to", "1");
    boolean logarithmic = keys.flag("log", false);
    if (min >= max || (logarithmic && min <= 0)) {
      throw keys.node().error(name + " needs 'from' below 'to', and above 0 on a log scale.");
    }
    boolean declaredWhole =
        declared.stream().anyMatch(each -> each.name().equals(name) && each.whole());
    boolean whole = keys.flag("integer", declaredWhole);
    if (whole && (min != Math.rint(min) || max != Math.rint(max))) {
      throw keys.node().error(name + " is a whole number, so 'from' and 'to' must be whole too.");
    }
    return new Dimension(name, List.of(), min, max, whole, logarithmic, conditions);
  }

  private Map<String, List<String>> conditions(YamlNode when) {
    Map<String, List<String>> conditions = new LinkedHashMap<>();
    List<String> earlier =
        dimensions.values().stream()
            .filter(dimension -> !dimension.options().isEmpty())
            .map(Dimension::name)
            .toList();
    for (var field : when.fields("when").entrySet()) {
      YamlNode values = field.getValue();
      String parent =
          values.locating(
              () -> Spelling.choose("earlier categorical parameter", field.getKey(), earlier));
      List<String> options = Objects.requireNonNull(dimensions.get(parent)).options();
      conditions.put(
          parent,
          values.items(parent).stream().map(value -> value.choice(parent, options)).toList());
    }
    return conditions;
  }
}
