package io.swarmgrid.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that pick some of a folder's runs. */
final class FilterOptions {
  @Option(names = "--experiment", paramLabel = "NAME", description = "Only this experiment.")
  @Nullable String experiment;

  @Option(names = "--algorithm", paramLabel = "LABEL", description = "Only this algorithm.")
  @Nullable String algorithm;

  @Option(names = "--problem", paramLabel = "NAME", description = "Only this problem.")
  @Nullable String problem;

  @Option(
      names = "--objectives",
      paramLabel = "M",
      description = "Only problems with so many objectives.")
  @Nullable String objectives;

  /** Returns the text that is wanted in each column. */
  Map<String, String> byColumn() {
    Map<String, String> filters = new LinkedHashMap<>();
    filters.put("experiment", experiment);
    filters.put("algorithm", algorithm);
    filters.put("problem", problem);
    filters.put("objectives", objectives);
    filters.values().removeIf(Objects::isNull);
    return filters;
  }
}
