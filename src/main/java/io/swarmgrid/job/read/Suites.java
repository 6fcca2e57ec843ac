package io.swarmgrid.job.read;

import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.ParameterException;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Expands an item of a list, which may name whole families by {@code suite} in place of a name. */
final class Suites {
  private static final String KEY = "suite";

  private Suites() {}

  /** Members that cannot take the item's number of objectives are left out, with a warning. */
  static <T> List<Sweep.Variant> expand(
      YamlNode item, List<String> otherKeys, List<Family<T>> families) {
    Optional<YamlNode> suites = item.field(KEY);
    if (suites.isEmpty() || item.field("name").isPresent()) {
      return Sweep.expand(item, otherKeys);
    }
    Map<String, YamlNode> given =
        Sweep.parameters(item, Stream.concat(otherKeys.stream(), Stream.of(KEY)).toList());
    List<Sweep.Variant> variants = new ArrayList<>();
    for (YamlNode node : suites.get().items(KEY)) {
      String name = node.text("a suite's name");
      Family<T> family = node.locating(() -> Family.index(families).get(name));
      Map<String, YamlNode> parameters = new LinkedHashMap<>();
      family.swept().forEach((key, values) -> parameters.put(key, node.list(values)));
      parameters.keySet().removeIf(key -> Spelling.lookUp(key, given).isPresent());
      parameters.putAll(given);
      Map<String, Set<String>> leftOut = new LinkedHashMap<>();
      int before = variants.size();
      for (Entry<T> entry : family.entries()) {
        for (Sweep.Variant variant :
            Sweep.expand(item, node.scalar(entry.name()), Sweep.label(item), parameters)) {
          Optional<String> refused = refusedObjectives(entry, variant);
          if (refused.isPresent()) {
            leftOut.computeIfAbsent(refused.get(), key -> new LinkedHashSet<>()).add(entry.name());
          } else {
            variants.add(variant);
          }
        }
        Sweep.limit(variants.size(), node);
      }
      if (variants.size() == before) {
        throw node.error(
            "no problem of %s can have %s objectives. 'swarmgrid list %s' shows what they take."
                .formatted(family.name(), String.join(" or ", leftOut.keySet()), family.name()));
      }
      leftOut.forEach(
          (count, names) ->
              node.warn(
                  "%s cannot have %s objectives, and so %s left out there."
                      .formatted(
                          String.join(", ", names), count, names.size() == 1 ? "is" : "are")));
    }
    return variants;
  }

  /** Returns the variant's number of objectives if the entry takes other numbers only. */
  private static Optional<String> refusedObjectives(Entry<?> entry, Sweep.Variant variant) {
    return Spelling.lookUp("objectives", variant.parameters())
        .map(node -> Long.toString(node.whole("objectives", 1, Benchmark.MAX_OBJECTIVES)))
        .filter(
            count -> {
              try {
                entry.configure(Map.of("objectives", count));
                return false;
              } catch (ParameterException e) {
                return entry.create() instanceof Problem;
              }
            });
  }
}
