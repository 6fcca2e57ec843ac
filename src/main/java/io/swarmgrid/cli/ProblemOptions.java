package io.swarmgrid.cli;

import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.ParameterException;
import io.swarmgrid.foreign.framework.ComponentRegistry;
import io.swarmgrid.text.InputException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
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
      description =
          "Another parameter of the problem, such as variables=100. With a job, a variable's"
              + " value.")
  Map<String, String> parameters = new LinkedHashMap<>();

  @Mixin JarOptions jars;

  Problem build(String name) {
    Map<String, String> given = new LinkedHashMap<>(parameters);
    if (objectives != null) {
      given.put("objectives", objectives);
    }
    try {
      return ComponentRegistry.ofProblems(jars.plugins())
          .find(name)
          .entry()
          .configure(given)
          .instance();
    } catch (ParameterException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }
}
