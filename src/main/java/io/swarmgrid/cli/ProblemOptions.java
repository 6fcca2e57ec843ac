package io.swarmgrid.cli;

import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.ParameterException;
import io.swarmgrid.plugin.Plugins;
import io.swarmgrid.problem.Problems;
import io.swarmgrid.text.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that size a problem named on the command line. */
final class ProblemOptions {
  @Option(
      names = "--objectives",
      paramLabel = "M",
      description = "The number of objectives, for a problem that scales.")
  @Nullable String objectives;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Another parameter of the problem, such as variables=100.")
  Map<String, String> parameters = new LinkedHashMap<>();

  @Option(names = "--plugins", paramLabel = "JAR", description = "A jar with plug-in problems.")
  List<String> jars = new ArrayList<>();

  Problem build(String name) {
    Map<String, String> given = new LinkedHashMap<>(parameters);
    if (objectives != null) {
      given.put("objectives", objectives);
    }
    try {
      return Plugins.in(jars)
          .find(name, Problems.CATALOG, Problem.class)
          .configure(given)
          .instance();
    } catch (ParameterException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }
}
