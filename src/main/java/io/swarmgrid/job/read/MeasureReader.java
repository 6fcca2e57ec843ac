package io.swarmgrid.job.read;

import io.swarmgrid.indicator.Indicator;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.ReferencePoint;
import io.swarmgrid.job.Scoring;
import io.swarmgrid.job.StopRule;
import io.swarmgrid.job.StopWhen;
import io.swarmgrid.job.Trace;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.YamlNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.LongStream;

/** Reads what an experiment measures: its scoring, stopping rule and trace. */
public final class MeasureReader {
  /** The most points that fronts may be cut to. */
  public static final int LARGEST_FRONT_SIZE = 10_000;

  static final String POINT_KEY = "reference-point";

  private static final List<String> SCORING_KEYS =
      List.of("indicators", "normalize", "reference-offset", POINT_KEY, "exact", "front-size");
  private static final List<String> STOP_KEYS =
      List.of("share", "normalize", "reference-offset", "every", "front-size");
  private static final int MAX_CHECKPOINTS = 1000;
  private static final double LARGEST_OFFSET = 1e9;
  private static final double DEFAULT_GAIN = 0.001;

  /** The evaluations between two checks of a stopping rule. */
  private static final long DEFAULT_INTERVAL = 100;

  private MeasureReader() {}

  /** Reads the {@code scoring} of a job or an experiment, on top of inherited conventions. */
  public static Scoring scoring(YamlMapping parent, Scoring inherited, boolean stops) {
    YamlMapping keys = parent.mapping("scoring", SCORING_KEYS);
    boolean hasOffset = keys.has("reference-offset");
    if (hasOffset && keys.has(POINT_KEY)) {
      throw keys.error(
          POINT_KEY, "reference-point takes the place of reference-offset. Remove one.");
    }
    String noTarget = "needs a target. Add a line such as 'stop-at-hv: 0.95', or remove it.";
    return new Scoring(
        indicators(keys, inherited.indicators(), stops ? "" : noTarget),
        keys.flag("normalize", inherited.normalize()),
        keys.real("reference-offset", inherited.offset(), 0, LARGEST_OFFSET),
        keys.find(POINT_KEY)
            .map(MeasureReader::referencePoint)
            .orElse(hasOffset || keys.isEmpty(POINT_KEY) ? null : inherited.referencePoint()),
        keys.flag("exact", inherited.exact()),
        frontSize(keys, inherited.frontSize()));
  }

  /** Reads a list, a value under each objective's name, or one value for all. */
  static ReferencePoint referencePoint(YamlNode node) {
    Map<String, YamlNode> named = node.isMap() ? node.fields(POINT_KEY) : Map.of();
    Collection<YamlNode> values = node.isMap() ? named.values() : node.items(POINT_KEY);
    return new ReferencePoint(
        List.copyOf(named.keySet()),
        values.stream()
            .map(value -> VariableReader.real(value, "a value of " + POINT_KEY))
            .toList(),
        !node.isCollection(),
        node.place());
  }

  /** A number, or {@code all} to undo an inherited one. */
  private static int frontSize(YamlMapping keys, int inherited) {
    return keys.text("front-size", "").equalsIgnoreCase("all")
        ? IndicatorContext.WHOLE
        : (int) keys.whole("front-size", inherited, 1, LARGEST_FRONT_SIZE);
  }

  /**
   * Reads {@code indicators}. An indicator of effort, such as {@code fe}, is refused for the reason
   * {@code whyNoEffort}, unless that is empty.
   */
  private static List<String> indicators(
      YamlMapping keys, List<String> fallback, String whyNoEffort) {
    List<String> names = new ArrayList<>();
    for (YamlNode item : keys.items("indicators")) {
      String typed = item.text("an indicator");
      Indicator indicator = item.locating(() -> Indicators.CATALOG.get(typed));
      if (names.contains(indicator.name())) {
        throw item.duplicate("indicator", typed, "Keep one of them.");
      } else if (indicator.isEffort() && !whyNoEffort.isEmpty()) {
        throw item.error(indicator.name() + " " + whyNoEffort);
      }
      names.add(indicator.name());
    }
    return names.isEmpty() ? fallback : List.copyOf(names);
  }

  /** Reads {@code stop-at-hv}: a share, or a mapping that also sets the rule's conventions. */
  static StopRule stop(YamlNode node) {
    YamlMapping keys =
        node.isMap()
            ? YamlMapping.of(node, "stop-at-hv", STOP_KEYS)
            : YamlMapping.empty(node, "stop-at-hv");
    return new StopRule(
        node.isMap()
            ? keys.require("share", "0.95").real("share", 1e-6, 1)
            : node.real("stop-at-hv", 1e-6, 1),
        keys.flag("normalize", Scoring.DEFAULT.normalize()),
        keys.real("reference-offset", Scoring.DEFAULT.offset(), 0, LARGEST_OFFSET),
        keys.whole("every", DEFAULT_INTERVAL, 1, JobReader.MAX_EVALUATIONS),
        frontSize(keys, IndicatorContext.WHOLE));
  }

  /** Reads {@code stop-when}. */
  static StopWhen stopWhen(YamlNode node) {
    YamlMapping keys =
        node.isMap()
            ? YamlMapping.of(node, "stop-when", List.of("stalled", "gain", "seconds"))
            : YamlMapping.empty(node, "stop-when");
    if (keys.has("gain") && !keys.has("stalled")) {
      throw keys.error("gain", "gain says when a run has stalled. Add 'stalled', or remove it.");
    } else if (!keys.has("stalled") && !keys.has("seconds")) {
      throw node.error("stop-when does not say when. Write such as {stalled: 500, seconds: 2h}.");
    }
    return new StopWhen(
        keys.whole("stalled", 0, 1, JobReader.MAX_EVALUATIONS),
        keys.has("stalled") ? keys.real("gain", DEFAULT_GAIN, 0, 1) : 0,
        keys.find("seconds")
            .map(value -> value.seconds("seconds", 0.001, 1e8))
            .orElse(Double.POSITIVE_INFINITY));
  }

  /** Reads {@code trace}. */
  static Trace trace(YamlNode node, long budget) {
    YamlMapping keys =
        YamlMapping.of(node, "trace", List.of("every", "at", "indicators", "snapshots"));
    SortedSet<Long> at = counts(keys, "at", budget);
    if (keys.has("every")) {
      long every = keys.whole("every", 0, (budget + MAX_CHECKPOINTS - 1) / MAX_CHECKPOINTS, budget);
      LongStream.rangeClosed(1, budget / every).forEach(step -> at.add(step * every));
    }
    List<String> indicators = indicators(keys, List.of("hv"), "cannot be traced. Remove it here.");
    List<Long> snapshots = List.copyOf(counts(keys, "snapshots", budget));
    Trace trace = new Trace(List.copyOf(at), at.isEmpty() ? List.of() : indicators, snapshots);
    if (at.isEmpty() && (snapshots.isEmpty() || keys.has("indicators"))) {
      throw node.error(
          "trace does not say when. Add a line such as 'every: 1000' or 'at: [500, 5000]'.");
    } else if (trace.checkpoints().size() > MAX_CHECKPOINTS) {
      throw node.error(
          "trace asks for more than %s. Ask for fewer."
              .formatted(Numbers.count(MAX_CHECKPOINTS, "evaluation count")));
    }
    return trace;
  }

  private static SortedSet<Long> counts(YamlMapping keys, String key, long budget) {
    SortedSet<Long> counts = new TreeSet<>();
    for (YamlNode item : keys.find(key).map(node -> Sweep.values(node, key)).orElse(List.of())) {
      counts.add(item.whole(key, 1, budget));
    }
    return counts;
  }
}
