package io.swarmgrid.job.read;

import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.plan.ReportPlan;
import io.swarmgrid.job.plan.TablePlan;
import io.swarmgrid.text.YamlNode;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads the key {@code report}: the tables to lay out, the runs to draw, published values to
 * compare with, and margins.
 */
final class ReportReader {
  private static final List<String> TABLE_KEYS =
      List.of(
          "title",
          "experiments",
          "problems",
          "objectives",
          "indicators",
          "algorithms",
          "statistic");

  private ReportReader() {}

  static ReportPlan read(YamlMapping job, List<Experiment> experiments, FileResolver sources) {
    YamlMapping report = job.mapping("report", List.of("tables", "fronts", "published", "margin"));
    return new ReportPlan(
        report.items("tables").stream().map(node -> table(node, experiments)).toList(),
        report.choice("fronts", "median", "best").equals("best"),
        report
            .find("published")
            .map(node -> PublishedReader.read(node, experiments, sources))
            .orElse(List.of()),
        report.find("margin").map(node -> MarginReader.read(node, experiments)).orElse(List.of()));
  }

  private static TablePlan table(YamlNode node, List<Experiment> experiments) {
    YamlMapping table = YamlMapping.of(node, "the table", TABLE_KEYS);
    List<String> names =
        chosen(table, "experiments", "experiment", experiments.stream().map(Experiment::name));
    List<Experiment> shown =
        experiments.stream()
            .filter(each -> names.isEmpty() || names.contains(each.name()))
            .toList();
    List<ProblemSpec> problems = shown.stream().flatMap(each -> each.problems().stream()).toList();
    Stream<String> counts =
        problems.stream().map(problem -> Integer.toString(problem.objectives()));
    Stream<String> indicators =
        shown.stream().flatMap(each -> each.scoring().indicators().stream());
    return new TablePlan(
        YamlMapping.label(table.require("title", "Table I"), "title"),
        names,
        chosen(table, "problems", "problem", problems.stream().map(ProblemSpec::label)),
        chosen(table, "objectives", "number of objectives", counts).stream()
            .map(Integer::valueOf)
            .toList(),
        chosen(table, "indicators", "scored indicator", indicators),
        chosen(
            table, "algorithms", "label", shown.stream().flatMap(each -> each.labels().stream())),
        table.choice("statistic", "median", "mean").equals("median"));
  }

  private static List<String> chosen(
      YamlMapping table, String key, String what, Stream<String> available) {
    List<String> valid = available.distinct().toList();
    return table.items(key).stream()
        .map(item -> JobReader.label(item, what, valid))
        .distinct()
        .toList();
  }
}
