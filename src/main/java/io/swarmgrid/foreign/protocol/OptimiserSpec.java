package io.swarmgrid.foreign.protocol;

import io.swarmgrid.api.Algorithm;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.OpenSettings;
import io.swarmgrid.catalog.Parameter;
import io.swarmgrid.process.Command;
import java.io.Serializable;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * An optimiser in any language, as a job describes it.
 *
 * @param timeout the seconds that it may take between two requests
 */
public record OptimiserSpec(Command command, double timeout) implements Serializable {
  /** Returns an entry that takes any parameters, and hands them to the command. */
  public Entry<Algorithm> entry(String name) {
    return new Entry<>(
        name,
        "A command.",
        "",
        settings -> {
          OpenSettings open = (OpenSettings) settings;
          SortedMap<String, String> parameters = new TreeMap<>();
          for (String key : open.names()) {
            parameters.put(
                key, open.text(new Parameter(key, "", "", ""), ParameterText::canonical));
          }
          return new ExternalOptimiser(this, parameters);
        });
  }
}
