package io.swarmgrid.report;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.store.Release;
import io.swarmgrid.store.Store;
import io.swarmgrid.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The template's values for the last part of the page: what failed, and how to repeat the study.
 */
final class Reproducibility {
  /** An item of a description list. */
  record Item(String term, String text) {}

  private Reproducibility() {}

  static void addTo(Map<String, Object> model, ReportData data) {

    model.put("job", data.study.text());
    model.put("anyFailures", !data.failures.isEmpty());
    model.put("failures", data.failures.map(Reproducibility::failure));
    model.put("experiments", data.comparison.experiments().map(row -> conventions(row, data)));
    model.put("algorithms", data.algorithms.map(Reproducibility::algorithm));
    model.put(
        "definitions",
        data.cells.distinct("indicator").stream().map(name -> definition(name, data)).toList());
    model.put("versions", versions(data));
  }

  private static Item failure(NamedRow row) {
    String where = row.text("algorithm") + " on " + row.instance();
    return new Item(where + ": " + row.count("runs") + " failed", row.text("error"));
  }

  private static Item algorithm(NamedRow row) {
    return new Item(row.text("label"), row.text("algorithm") + " " + row.text("parameters"));
  }

  private static Item definition(String indicator, ReportData data) {
    List<String> margin = data.margins.where("indicator", indicator).map(Reproducibility::margin);
    return new Item(
        indicator, Indicators.CATALOG.get(indicator).definition() + String.join("", margin));
  }

  private static String margin(NamedRow row) {
    double size = row.number("size");
    return row.flag("relative")
        ? " The margin is " + Numbers.rounded(100 * size, 12) + "% of the baseline's median."
        : " The margin is " + Numbers.exact(size) + ".";
  }

  private static Item conventions(NamedRow experiment, ReportData data) {
    RowList instances = data.instances.where("experiment", experiment.text("experiment"));
    NamedRow any = instances.get(0);
    String fronts =
        instances
            .groups("reference_origin")
            .map(own -> own.get(0).text("reference_origin") + forProblems(own))
            .collect(Collectors.joining("; "));
    String text =
        "%s of at most %s%s. The baseline is %s. Objectives are %s, and the reference point is %s. Hypervolume is %s. Scored against %s."
            .formatted(
                Numbers.count(any.count("seeds"), "seed"),
                Numbers.count(any.count("budget"), "evaluation"),
                any.text("stop_rule").isEmpty() ? "" : "; runs " + any.text("stop_rule"),
                any.text("baseline"),
                any.flag("normalize")
                    ? "normalised by the reference front's ideal and nadir"
                    : "not normalised",
                referencePoints(instances),
                experiment.count("estimated") == 0
                    ? "exact wherever it is scored"
                    : "estimated for " + Numbers.count(experiment.count("estimated"), "front"),
                fronts);
    boolean continued =
        data.cells
            .where("experiment", experiment.text("experiment"))
            .any(cell -> cell.count("continued") > 0);
    return new Item(
        experiment.text("experiment"),
        text
            + (continued
                ? " Some runs were continued from earlier ones, so only this results folder can"
                    + " repeat them."
                : ""));
  }

  private static String versions(ReportData data) {
    String runs =
        data.algorithms.stream()
            .flatMap(row -> row.<String>list("versions").stream())
            .distinct()
            .sorted()
            .collect(Collectors.joining(", "));
    return "Runs by Swarmgrid %s. Report by Swarmgrid %s on Spark %s and Java %s, from results in format %s."
        .formatted(
            runs.isEmpty() ? data.study.version() : runs,
            Release.VERSION,
            org.apache.spark.package$.MODULE$.SPARK_VERSION(),
            Runtime.version(),
            Store.FORMAT);
  }

  /** Names the problems too, unless they all have the same. */
  private static String referencePoints(RowList instances) {
    Map<String, RowList> points = instances.groupBy(Reproducibility::referencePoint);
    return points.entrySet().stream()
        .map(point -> point.getKey() + (points.size() == 1 ? "" : forProblems(point.getValue())))
        .collect(Collectors.joining("; "));
  }

  private static String referencePoint(NamedRow instance) {
    return Caveats.referencePoint(instance)
        .orElseGet(() -> "the nadir plus " + Numbers.exact(instance.number("reference_offset")));
  }

  private static String forProblems(RowList instances) {
    return " for " + String.join(", ", instances.instances());
  }
}
