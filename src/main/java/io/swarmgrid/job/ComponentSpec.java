package io.swarmgrid.job;

import io.swarmgrid.catalog.Catalog;
import io.swarmgrid.catalog.Configured;
import io.swarmgrid.catalog.Cost;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.foreign.framework.ComponentRegistry;
import io.swarmgrid.text.InputException;
import java.io.Serializable;
import java.util.SortedMap;

/**
 * How to build an algorithm or a problem again on another machine.
 *
 * @param name a catalogue name, a plug-in's class name, or the name of a command
 * @param values every parameter that has a value
 * @param changed the parameters that differ from their defaults
 * @param fingerprint a hash of code from outside Swarmgrid; empty for a built-in
 */
public record ComponentSpec(
    String name,
    SortedMap<String, String> values,
    SortedMap<String, String> changed,
    String fingerprint)
    implements Serializable {

  /** Describes a configured entry. */
  public static ComponentSpec of(String name, Configured<?> configured, String fingerprint) {
    return new ComponentSpec(name, configured.values(), configured.changed(), fingerprint);
  }

  /** Returns whether this names a catalogue entry. */
  public boolean builtIn() {
    return fingerprint.isEmpty();
  }

  /** Builds the instance, from a registry that has the job's jars. */
  <T> T build(ComponentRegistry<T> registry) {
    ComponentRegistry.Found<T> found = registry.find(name);
    if (!found.fingerprint().equals(fingerprint)) {
      throw new InputException(
          "the class %s on this machine is not from the jar that the job was read with. Remove other copies of that jar from the executors' class path."
              .formatted(name));
    }
    return found.entry().configure(changed).instance();
  }

  <T> Cost cost(Catalog<Entry<T>> catalog) {
    return builtIn() ? catalog.get(name).cost() : Cost.NONE;
  }
}
