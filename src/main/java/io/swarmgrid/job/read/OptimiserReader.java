package io.swarmgrid.job.read;

import io.swarmgrid.api.Algorithm;
import io.swarmgrid.catalog.Configured;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.foreign.protocol.OptimiserSpec;
import io.swarmgrid.foreign.protocol.ParameterText;
import io.swarmgrid.job.ComponentSpec;
import io.swarmgrid.job.Identity;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads an item of {@code algorithms} that names a command. */
final class OptimiserReader {
  private static final List<String> KEYS =
      List.of("name", "label", "command", "parameters", "timeout", "folder", "files", "version");

  private final YamlMapping block;
  private final OptimiserSpec spec;

  OptimiserReader(YamlNode item, FileResolver sources, Consumer<String> warnings) {
    item.fields("the algorithm")
        .forEach(
            (key, value) -> {
              if (Spelling.match(key, KEYS).isEmpty()) {
                throw value.error(
                    Spelling.unknown("key", key, KEYS)
                        + " The command's own settings go under 'parameters'.");
              }
            });
    block = YamlMapping.of(item, "the algorithm", KEYS);
    spec =
        new OptimiserSpec(
            CommandReader.read(block, sources, warnings), CommandReader.timeout(block));
  }

  OptimiserSpec spec() {
    return spec;
  }

  /** Returns a variant for each combination of the parameters. */
  List<Labels.Built<Algorithm>> variants() {
    YamlNode nameNode = block.require("name", "mine");
    String name = YamlMapping.label(nameNode, "name");
    Entry<Algorithm> entry = spec.entry(name);
    String fingerprint = Identity.fingerprint(spec, block.text("version", ""));
    Map<String, YamlNode> parameters =
        block.find("parameters").map(node -> node.fields("parameters")).orElse(Map.of());
    parameters.forEach(
        (key, value) -> value.locating(() -> YamlMapping.checkLabel("a parameter's name", key)));
    List<Labels.Built<Algorithm>> variants = new ArrayList<>();
    for (Sweep.Variant variant :
        Sweep.expand(
            block.node(),
            nameNode,
            block.find("label").map(node -> YamlMapping.label(node, "label")),
            parameters)) {
      Map<String, String> given = new HashMap<>();
      variant.parameters().forEach((key, value) -> given.put(key, ParameterText.of(value)));
      Configured<Algorithm> configured = entry.configure(given);
      variants.add(
          new Labels.Built<>(
              variant,
              name,
              ComponentSpec.of(name, configured, fingerprint),
              configured.instance(),
              0));
    }
    return variants;
  }
}
