package io.swarmgrid.job.read;

import io.swarmgrid.catalog.Configured;
import io.swarmgrid.catalog.ParameterException;
import io.swarmgrid.foreign.framework.ComponentRegistry;
import io.swarmgrid.job.ComponentSpec;
import io.swarmgrid.job.read.Labels.Built;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Expands an item of {@code algorithms} or {@code problems} into one variant for each combination.
 */
final class Sweep {
  /** The most variants of algorithms, or of problems, in one experiment. */
  static final int MAX_VARIANTS = 10_000;

  /**
   * One combination.
   *
   * @param item the list item it came from
   * @param parameters one scalar for each parameter given, under the key as it was typed
   * @param swept the keys that had a list
   */
  record Variant(
      YamlNode item,
      YamlNode name,
      Optional<String> label,
      Map<String, YamlNode> parameters,
      Set<String> swept) {
    Map<String, String> texts() {
      Map<String, String> given = new LinkedHashMap<>();
      parameters.forEach((key, value) -> given.put(key, value.text(key)));
      return given;
    }

    /** Looks the name up; {@code what} is how an error refers to it. */
    <T> ComponentRegistry.Found<T> find(ComponentRegistry<T> registry, String what) {
      String text = name.text(what);
      return name.locating(() -> registry.find(text));
    }

    /** Builds what was found with these parameters, and gives a refusal its parameter's line. */
    <T> Built<T> build(ComponentRegistry.Found<T> found, List<String> otherKeys) {
      found.warning().ifPresent(name::warn);
      Map<String, String> given = texts();
      try {
        Configured<T> configured = name.locating(() -> found.entry().configure(given, otherKeys));
        ComponentSpec component =
            ComponentSpec.of(found.entry().name(), configured, found.fingerprint());
        return new Built<>(this, found.shortName(), component, configured.instance());
      } catch (ParameterException e) {
        throw parameters.getOrDefault(e.parameter(), name).error(String.valueOf(e.getMessage()));
      }
    }
  }

  private Sweep() {}

  /** Expands an item, passing over the keys that are not parameters. */
  static List<Variant> expand(YamlNode item, List<String> otherKeys) {
    if (!item.isMap()) {
      return List.of(new Variant(item, item, Optional.empty(), Map.of(), Set.of()));
    }
    Optional<YamlNode> names = item.field("name");
    if (names.isEmpty()) {
      throw item.error(
          "this item has no name. Write it as {name: ..., parameter: value}, or name a suite.");
    }
    return expand(item, names.get(), label(item), parameters(item, otherKeys));
  }

  /** Expands an item that names a command, whose name and label are the user's own. */
  static List<Variant> ofCommand(YamlMapping keys, Map<String, YamlNode> parameters) {
    Optional<String> label = keys.find("label").map(node -> YamlMapping.label(node, "label"));
    return expand(keys.node(), keys.require("name", ""), label, parameters);
  }

  static Optional<String> label(YamlNode item) {
    return item.field("label").map(node -> YamlMapping.label(node, "label"));
  }

  /** Returns an item's parameters, by their keys as typed. */
  static Map<String, YamlNode> parameters(YamlNode item, List<String> otherKeys) {
    Map<String, YamlNode> parameters = new LinkedHashMap<>(item.fields("an item"));
    List<String> others = Stream.concat(otherKeys.stream(), Stream.of("name", "label")).toList();
    parameters.keySet().removeIf(key -> Spelling.match(key, others).isPresent());
    // No parameter has keys of its own but those of a range, so this cannot be a plug-in's.
    Optional<YamlNode> group = item.field("parameters").filter(Sweep::isGroup);
    if (group.isPresent()) {
      Spelling.match("parameters", parameters.keySet()).ifPresent(parameters::remove);
      for (var field : group.get().fields("parameters").entrySet()) {
        if (Spelling.lookUp(field.getKey(), parameters).isPresent()) {
          throw field.getValue().duplicate("parameter", field.getKey(), "Keep one of them.");
        }
        parameters.put(field.getKey(), field.getValue());
      }
    }
    return parameters;
  }

  private static boolean isGroup(YamlNode node) {
    return node.isMap() && (node.field("step").isEmpty() || node.field("from").isEmpty());
  }

  /** Expands some names and parameters, each of which may have several values. */
  static List<Variant> expand(
      YamlNode item, YamlNode names, Optional<String> label, Map<String, YamlNode> parameters) {
    List<Map<String, YamlNode>> combinations = List.of(Map.of());
    Set<String> swept = new HashSet<>();
    for (Map.Entry<String, YamlNode> field : parameters.entrySet()) {
      YamlNode node = field.getValue();
      List<YamlNode> values = node.isNull() ? List.of(node) : values(node, field.getKey());
      limit((long) combinations.size() * values.size() * names.items("name").size(), node);
      if (node.isCollection()) {
        swept.add(field.getKey());
      }
      combinations = combine(combinations, field.getKey(), values);
    }
    List<Variant> variants = new ArrayList<>();
    for (YamlNode name : names.items("name")) {
      combinations.forEach(chosen -> variants.add(new Variant(item, name, label, chosen, swept)));
    }
    return variants;
  }

  static void limit(long variants, YamlNode where) {
    if (variants > MAX_VARIANTS) {
      throw where.error(
          "this makes more than %s in one experiment. Sweep fewer values, or split the experiment."
              .formatted(Numbers.count(MAX_VARIANTS, "variant")));
    }
  }

  private static List<Map<String, YamlNode>> combine(
      List<Map<String, YamlNode>> combinations, String key, List<YamlNode> values) {
    List<Map<String, YamlNode>> longer = new ArrayList<>();
    for (Map<String, YamlNode> combination : combinations) {
      for (YamlNode value : values) {
        Map<String, YamlNode> next = new LinkedHashMap<>(combination);
        next.put(key, value);
        longer.add(next);
      }
    }
    return longer;
  }

  /** Returns a single value, a list, or the steps of {@code {from, to, step}}. */
  static List<YamlNode> values(YamlNode node, String key) {
    if (!node.isMap()) {
      return node.items(key);
    }
    YamlMapping range = YamlMapping.of(node, "the range of " + key, List.of("from", "to", "step"));
    // Decimal steps, so that 0.1 three times is 0.3.
    BigDecimal from = new BigDecimal(Numbers.exact(range.rangeValue("from", "0")));
    BigDecimal to = new BigDecimal(Numbers.exact(range.rangeValue("to", "1")));
    BigDecimal step = new BigDecimal(Numbers.exact(range.rangeValue("step", "0.1")));
    if (step.signum() <= 0 || from.compareTo(to) > 0) {
      throw node.error(
          "the range of " + key + " needs a step above 0, and 'from' no greater than 'to'.");
    }
    List<YamlNode> values = new ArrayList<>();
    for (BigDecimal value = from; value.compareTo(to) <= 0; value = value.add(step)) {
      values.add(node.scalar(value.stripTrailingZeros().toPlainString()));
      limit(values.size(), node);
    }
    return values;
  }
}
