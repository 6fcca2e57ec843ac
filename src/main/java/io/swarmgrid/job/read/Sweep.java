package io.swarmgrid.job.read;

import io.swarmgrid.catalog.Configured;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.ParameterException;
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
import org.jspecify.annotations.Nullable;

/**
 * Expands an item of {@code algorithms} or {@code problems} into one variant for each combination.
 */
final class Sweep {
  /** The most variants of algorithms, or of problems, in one experiment. */
  static final int MOST_VARIANTS = 10_000;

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

    /** Builds an entry with these parameters, and gives a refusal the line of its parameter. */
    <T> Configured<T> configure(Entry<T> entry, List<String> spare) {
      Map<String, String> given = texts();
      try {
        return name.locating(() -> entry.configure(given, spare));
      } catch (ParameterException e) {
        throw parameters.getOrDefault(e.parameter(), name).error(String.valueOf(e.getMessage()));
      }
    }
  }

  private Sweep() {}

  /** Returns the value of a key of an item, whatever the key's case and punctuation. */
  static Optional<YamlNode> field(YamlNode item, String key) {
    Map<String, YamlNode> fields = item.isMap() ? item.fields("an item") : Map.of();
    return Spelling.match(key, fields.keySet()).map(fields::get);
  }

  /** Expands an item, passing over the keys that are not parameters. */
  static List<Variant> expand(YamlNode item, List<String> otherKeys) {
    if (!item.isMap()) {
      return List.of(new Variant(item, item, Optional.empty(), Map.of(), Set.of()));
    }
    YamlNode names =
        field(item, "name")
            .orElseThrow(
                () ->
                    item.error(
                        "this item has no name. Write it as {name: ..., parameter: value}, or name"
                            + " a suite."));
    return expand(item, names, label(item), parameters(item, otherKeys));
  }

  static Optional<String> label(YamlNode item) {
    return field(item, "label").map(node -> YamlMapping.label(node, "label"));
  }

  /** Returns an item's parameters, by their keys as typed. */
  static Map<String, YamlNode> parameters(YamlNode item, List<String> otherKeys) {
    Map<String, YamlNode> parameters = new LinkedHashMap<>(item.fields("an item"));
    parameters
        .keySet()
        .removeIf(
            key ->
                Spelling.match(key, otherKeys)
                    .or(() -> Spelling.match(key, List.of("name", "label")))
                    .isPresent());
    // No parameter has keys of its own but those of a range, so this cannot be a plug-in's.
    Spelling.match("parameters", parameters.keySet())
        .filter(key -> isBlock(parameters.get(key)))
        .map(parameters::remove)
        .ifPresent(
            block ->
                block
                    .fields("parameters")
                    .forEach(
                        (key, value) -> {
                          if (Spelling.match(key, parameters.keySet()).isPresent()) {
                            throw value.error(
                                "duplicate parameter "
                                    + Spelling.quote(key)
                                    + ". Keep one of them.");
                          }
                          parameters.put(key, value);
                        }));
    return parameters;
  }

  private static boolean isBlock(@Nullable YamlNode node) {
    return node != null
        && node.isMap()
        && field(node, "step").flatMap(unused -> field(node, "from")).isEmpty();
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
      if (node.isList() || node.isMap()) {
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
    if (variants > MOST_VARIANTS) {
      throw where.error(
          "this makes more than "
              + Numbers.count(MOST_VARIANTS, "variant")
              + " in one experiment. Sweep fewer values, or split the experiment.");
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
    BigDecimal from = decimal(range.require("from", "0"), "from");
    BigDecimal to = decimal(range.require("to", "1"), "to");
    BigDecimal step = decimal(range.require("step", "0.1"), "step");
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

  private static BigDecimal decimal(YamlNode node, String key) {
    return new BigDecimal(Numbers.exact(node.real(key, -1e15, 1e15)));
  }
}
