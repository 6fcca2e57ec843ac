package io.swarmgrid.job.read;

import io.swarmgrid.job.ComponentSpec;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Names the variants of one list. A label is the one given, or else the name; then come, in
 * brackets, the parameters that are swept or that tell apart items of one name without a label.
 */
final class Labels {
  /**
   * A variant that has been built.
   *
   * @param shortName what it is called unless it has a label
   * @param objectives tells problems of one label apart; 0 for an algorithm
   */
  record Built<T>(
      Sweep.Variant variant,
      String shortName,
      ComponentSpec component,
      T instance,
      int objectives) {}

  private Labels() {}

  /** Returns a label for each variant, and refuses two that are the same. */
  static <T> List<String> of(List<Built<T>> all) {
    Map<String, Set<String>> telling = new HashMap<>();
    all.stream()
        .filter(built -> built.variant().label().isEmpty())
        .collect(Collectors.groupingBy(Labels::family))
        .forEach((family, members) -> telling.put(family, differences(members)));
    List<String> labels = new ArrayList<>();
    Map<String, Integer> lines = new HashMap<>();
    for (Built<T> built : all) {
      String label =
          label(
              built,
              built.variant().label().isEmpty()
                  ? telling.getOrDefault(family(built), Set.of())
                  : Set.of());
      Integer earlier = lines.put(label + "\n" + built.objectives(), built.variant().item().line());
      if (earlier != null) {
        throw built
            .variant()
            .item()
            .error(
                "duplicate label %s, first made at line %s. Remove the repeat, or give it a label of its own."
                    .formatted(Spelling.quote(label), earlier));
      }
      labels.add(label);
    }
    return labels;
  }

  private static String family(Built<?> built) {
    return built.shortName() + "\n" + built.objectives();
  }

  private static <T> Set<String> differences(List<Built<T>> members) {
    Set<String> names = new HashSet<>();
    members.forEach(member -> names.addAll(member.component().values().keySet()));
    names.removeIf(
        name ->
            members.stream()
                    .map(member -> member.component().values().getOrDefault(name, ""))
                    .distinct()
                    .count()
                == 1);
    return names;
  }

  private static String label(Built<?> built, Set<String> telling) {
    Sweep.Variant variant = built.variant();
    StringJoiner shown = new StringJoiner(",", "[", "]").setEmptyValue("");
    if (variant.label().isPresent()
        && Sweep.field(variant.item(), "name")
            .map(names -> names.items("name").size() > 1)
            .orElse(true)) {
      shown.add(built.shortName());
    }
    SortedMap<String, String> values = built.component().values();
    for (Map.Entry<String, YamlNode> parameter : variant.parameters().entrySet()) {
      String key = parameter.getKey();
      String name = Spelling.match(key, values.keySet()).orElse(key);
      boolean hasItsOwnColumn = built.objectives() > 0 && name.equals("objectives");
      if (!hasItsOwnColumn && (variant.swept().contains(key) || telling.contains(name))) {
        shown.add(
            name
                + "="
                + values.getOrDefault(
                    name,
                    EvaluationOptionsReader.KEYS.contains(name)
                        ? parameter.getValue().text(name)
                        : ""));
      }
    }
    return variant.label().orElse(built.shortName()) + shown;
  }
}
