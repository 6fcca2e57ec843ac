package io.swarmgrid.job.read;

import io.swarmgrid.indicator.Indicator;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.ReferencePoint;
import io.swarmgrid.job.Scoring;
import io.swarmgrid.job.StopRule;
import io.swarmgrid.job.Trace;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.LongStream;

/** Reads what an experiment measures: its scoring, stopping rule and trace. */
public final class MeasureReader {
  /** The most points that fronts may be cut to. */
  public static final int LARGEST_FRONT_SIZE = 10_000;

  static final String POINT_KEY = "reference-point";

  private static final int MOST_CHECKPOINTS = 1000;
  private static final double LARGEST_OFFSET = 1e9;

  private MeasureReader() {}

  /** Reads {@code scoring} on top of inherited conventions. */
  public static Scoring scoring(Optional<YamlNode> node, Scoring inherited, boolean stops) {
    if (node.isEmpty()) {
      return inherited;
    }
    YamlMapping block =
        YamlMapping.of(
            node.get(),
            "scoring",
            List.of(
                "indicators", "normalize", "reference-offset", POINT_KEY, "exact", "front-size"));
    boolean hasOffset = block.find("reference-offset").isPresent();
    Optional<YamlNode> point = block.find(POINT_KEY);
    if (hasOffset && point.isPresent()) {
      throw point.get().error("reference-point takes the place of reference-offset. Remove one.");
    }
    return new Scoring(
        block
            .find("indicators")
            .map(
                list ->
                    indicators(
                        list,
                        stops
                            ? ""
                            : "needs a target. Add a line such as 'stop-at-hv: 0.95', or remove"
                                + " it."))
            .orElse(inherited.indicators()),
        block.flag("normalize", inherited.normalize()),
        block.real("reference-offset", inherited.offset(), 0, LARGEST_OFFSET),
        point
            .map(MeasureReader::referencePoint)
            .orElse(hasOffset || block.isEmpty(POINT_KEY) ? null : inherited.referencePoint()),
        block.flag("exact", inherited.exact()),
        frontSize(block, inherited.frontSize()));
  }

  /** Reads a list, a value under each objective's name, or one value for all. */
  static ReferencePoint referencePoint(YamlNode node) {
    Map<String, YamlNode> named = node.isMap() ? node.fields(POINT_KEY) : Map.of();
    double largest = VariableReader.LARGEST_BOUND;
    return new ReferencePoint(
        List.copyOf(named.keySet()),
        (node.isMap() ? named.values() : node.items(POINT_KEY))
            .stream()
                .map(value -> value.real("a value of " + POINT_KEY, -largest, largest))
                .toList(),
        !node.isMap() && !node.isList(),
        node.warning(""));
  }

  /** A number, or {@code all} to undo an inherited one. */
  private static int frontSize(YamlMapping block, int inherited) {
    return block.text("front-size", "").equalsIgnoreCase("all")
        ? IndicatorContext.WHOLE
        : (int) block.whole("front-size", inherited, 1, LARGEST_FRONT_SIZE);
  }

  /**
   * Reads a list of indicators; {@code againstEffort} is why an effort may not be among them, or
   * empty.
   */
  static List<String> indicators(YamlNode list, String againstEffort) {
    List<String> names = new ArrayList<>();
    for (YamlNode item : list.items("indicators")) {
      String typed = item.text("an indicator");
      Indicator indicator = item.locating(() -> Indicators.CATALOG.get(typed));
      if (names.contains(indicator.name())) {
        throw item.error("duplicate indicator " + Spelling.quote(typed) + ". Keep one of them.");
      } else if (indicator.isEffort() && !againstEffort.isEmpty()) {
        throw item.error(indicator.name() + " " + againstEffort);
      }
      names.add(indicator.name());
    }
    return List.copyOf(names);
  }

  /** Reads {@code stop-at-hv}: a share, or a block that also sets the rule's conventions. */
  static StopRule stop(YamlNode node) {
    Scoring usual = Scoring.DEFAULT;
    if (!node.isMap()) {
      return new StopRule(
          node.real("stop-at-hv", 1e-6, 1),
          usual.normalize(),
          usual.offset(),
          StopRule.USUAL_INTERVAL,
          IndicatorContext.WHOLE);
    }
    YamlMapping block =
        YamlMapping.of(
            node,
            "stop-at-hv",
            List.of("share", "normalize", "reference-offset", "every", "front-size"));
    return new StopRule(
        block.require("share", "0.95").real("share", 1e-6, 1),
        block.flag("normalize", usual.normalize()),
        block.real("reference-offset", usual.offset(), 0, LARGEST_OFFSET),
        block.whole("every", StopRule.USUAL_INTERVAL, 1, JobReader.MOST_EVALUATIONS),
        frontSize(block, IndicatorContext.WHOLE));
  }

  /** Reads {@code trace}. */
  static Trace trace(YamlNode node, long budget) {
    YamlMapping block =
        YamlMapping.of(node, "trace", List.of("every", "at", "indicators", "snapshots"));
    SortedSet<Long> at = counts(block, "at", budget);
    if (block.find("every").isPresent()) {
      long every =
          block.whole("every", 0, (budget + MOST_CHECKPOINTS - 1) / MOST_CHECKPOINTS, budget);
      LongStream.rangeClosed(1, budget / every).forEach(step -> at.add(step * every));
    }
    List<String> indicators =
        block
            .find("indicators")
            .map(list -> indicators(list, "cannot be traced. Remove it here."))
            .orElse(List.of("hv"));
    Trace trace =
        new Trace(
            List.copyOf(at),
            at.isEmpty() ? List.of() : indicators,
            List.copyOf(counts(block, "snapshots", budget)));
    if (at.isEmpty() && (trace.snapshots().isEmpty() || block.find("indicators").isPresent())) {
      throw node.error(
          "trace does not say when. Add a line such as 'every: 1000' or 'at: [500, 5000]'.");
    } else if (trace.checkpoints().size() > MOST_CHECKPOINTS) {
      throw node.error(
          "trace asks for more than "
              + Numbers.count(MOST_CHECKPOINTS, "evaluation count")
              + ". Ask for fewer.");
    }
    return trace;
  }

  private static SortedSet<Long> counts(YamlMapping block, String key, long budget) {
    SortedSet<Long> counts = new TreeSet<>();
    block
        .find(key)
        .ifPresent(
            node ->
                Sweep.values(node, key).forEach(item -> counts.add(item.whole(key, 1, budget))));
    return counts;
  }
}
