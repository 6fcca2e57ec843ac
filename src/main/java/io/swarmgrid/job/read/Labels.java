package io.swarmgrid.job.read;

import io.swarmgrid.api.Problem;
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
   */
  record Built<T>(Sweep.Variant variant, String shortName, ComponentSpec component, T instance) {
    YamlNode item() {
      return variant.item();
    }

    /** Returns what must be unique: problems may share a name if their objectives differ. */
    private List<Object> key(String name) {
      return List.of(name, instance instanceof Problem problem ? problem.objectives() : 0);
    }
  }

  private Labels() {}

  /** Returns a label for each variant, and refuses two that are the same. */
  static <T> List<String> of(List<Built<T>> all) {
    Map<List<Object>, Set<String>> differing = new HashMap<>();
    all.stream()
        .filter(built -> built.variant.label().isEmpty())
        .collect(Collectors.groupingBy(built -> built.key(built.shortName)))
        .forEach((key, namesakes) -> differing.put(key, differences(namesakes)));
    List<String> labels = new ArrayList<>();
    Map<List<Object>, Integer> lines = new HashMap<>();
    for (Built<T> built : all) {
      String label = label(built, differing.getOrDefault(built.key(built.shortName), Set.of()));
      YamlNode item = built.item();
      Integer earlier = lines.put(built.key(label), item.line());
      if (earlier != null) {
        throw item.error(
            "duplicate label %s, first made at line %s. Remove the repeat, or give it a label of its own."
                .formatted(Spelling.quote(label), earlier));
      }
      labels.add(label);
    }
    return labels;
  }

  /** Returns the parameters that do not have one value in all of some variants. */
  private static <T> Set<String> differences(List<Built<T>> namesakes) {
    var all = namesakes.stream().map(built -> built.component.values()).toList();
    Set<String> names = new HashSet<>();
    all.forEach(values -> names.addAll(values.keySet()));
    names.removeIf(name -> all.stream().map(values -> values.get(name)).distinct().count() == 1);
    return names;
  }

  private static String label(Built<?> built, Set<String> differing) {
    Sweep.Variant variant = built.variant;
    boolean labelled = variant.label().isPresent();
    StringJoiner shown = new StringJoiner(",", "[", "]").setEmptyValue("");
    // An item without a name is a suite.
    if (labelled
        && built.item().field("name").map(names -> names.elements().size() > 1).orElse(true)) {
      shown.add(built.shortName);
    }
    SortedMap<String, String> values = built.component.values();
    for (Map.Entry<String, YamlNode> parameter : variant.parameters().entrySet()) {
      String key = parameter.getKey();
      String name = Spelling.match(key, values.keySet()).orElse(key);
      boolean distinguishes =
          variant.swept().contains(key) || (!labelled && differing.contains(name));
      boolean hasItsOwnColumn = built.instance instanceof Problem && name.equals("objectives");
      if (distinguishes && !hasItsOwnColumn) {
        boolean isOption = EvaluationOptionsReader.KEYS.contains(name);
        shown.add(
            name
                + "="
                + values.getOrDefault(name, isOption ? parameter.getValue().text(name) : ""));
      }
    }
    return variant.label().orElse(built.shortName) + shown;
  }
}
