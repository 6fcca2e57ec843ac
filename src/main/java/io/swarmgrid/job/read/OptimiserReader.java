package io.swarmgrid.job.read;

import io.swarmgrid.api.Algorithm;
import io.swarmgrid.catalog.Configured;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.foreign.protocol.OptimiserSpec;
import io.swarmgrid.foreign.protocol.ParameterText;
import io.swarmgrid.job.ComponentSpec;
import io.swarmgrid.job.Identity;
import io.swarmgrid.job.read.Labels.Built;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads an item of {@code algorithms} that names a command. */
final class OptimiserReader {
  private static final List<String> KEYS =
      List.of("name", "label", "command", "parameters", "timeout", "folder", "files", "version");

  private final YamlMapping keys;
  private final OptimiserSpec spec;

  OptimiserReader(YamlNode item, FileResolver sources) {
    for (var field : item.fields("the algorithm").entrySet()) {
      if (Spelling.match(field.getKey(), KEYS).isEmpty()) {
        String unknown = Spelling.unknown("key", field.getKey(), KEYS);
        throw field
            .getValue()
            .error(unknown + " The command's own settings go under 'parameters'.");
      }
    }
    keys = YamlMapping.of(item, "the algorithm", KEYS);
    spec = new OptimiserSpec(CommandReader.read(keys, sources), CommandReader.timeout(keys));
  }

  OptimiserSpec spec() {
    return spec;
  }

  /** Returns a variant for each combination of the parameters. */
  List<Built<Algorithm>> variants() {
    String name = keys.name("mine");
    Entry<Algorithm> entry = spec.entry(name);
    String fingerprint = Identity.fingerprint(spec, keys.text("version", ""));
    Map<String, YamlNode> parameters =
        keys.find("parameters").map(node -> node.fields("parameters")).orElse(Map.of());
    parameters.forEach(
        (key, value) -> value.locating(() -> YamlMapping.checkLabel("a parameter's name", key)));
    List<Built<Algorithm>> variants = new ArrayList<>();
    for (Sweep.Variant variant : Sweep.ofCommand(keys, parameters)) {
      Map<String, String> given = new HashMap<>();
      variant.parameters().forEach((key, value) -> given.put(key, ParameterText.of(value)));
      Configured<Algorithm> configured = entry.configure(given);
      ComponentSpec component = ComponentSpec.of(name, configured, fingerprint);
      variants.add(new Built<>(variant, name, component, configured.instance()));
    }
    return variants;
  }
}
