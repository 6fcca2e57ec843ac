package io.swarmgrid.job.read;

import io.swarmgrid.indicator.Indicator;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.plan.Margin;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads {@code margin}: a percentage for all indicators, or a margin under each one's name. */
final class MarginReader {

  private MarginReader() {}

  static List<Margin> read(YamlNode node, List<Experiment> experiments) {
    List<String> scored =
        experiments.stream()
            .flatMap(experiment -> experiment.scoring().indicators().stream())
            .distinct()
            .toList();
    if (!node.isMap()) {
      // A bare 0.01 could mean 1%, and no one number suits indicators of different units.
      if (!node.text("margin").strip().endsWith("%")) {
        throw node.error(
            "margin must be a percentage, such as 'margin: 1%%', or name the indicator whose units it is in, such as 'margin: {%s: 0.01}'."
                .formatted(scored.get(0)));
      }
      return scored.stream().map(indicator -> margin(indicator, node)).toList();
    }
    Map<String, Margin> margins = new LinkedHashMap<>();
    for (var field : node.fields("margin").entrySet()) {
      String typed = field.getKey();
      YamlNode value = field.getValue();
      String indicator = Indicators.CATALOG.find(typed).map(Indicator::name).orElse("");
      if (!scored.contains(indicator)) {
        throw value.error(Spelling.unknown("scored indicator", typed, scored));
      } else if (margins.put(indicator, margin(indicator, value)) != null) {
        throw value.duplicate("indicator", typed, "Keep one of them.");
      }
    }
    return List.copyOf(margins.values());
  }

  private static Margin margin(String indicator, YamlNode node) {
    String text = node.text("margin").strip();
    if (!text.endsWith("%")) {
      return new Margin(indicator, node.real("margin", 0, VariableReader.LARGEST_BOUND), false);
    }
    String percent = text.substring(0, text.length() - 1);
    double size = node.locating(() -> Numbers.real("margin, in percent,", percent, 0, 100));
    return new Margin(indicator, size / 100, true);
  }
}
