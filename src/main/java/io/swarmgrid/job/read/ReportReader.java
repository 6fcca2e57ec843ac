package io.swarmgrid.job.read;

import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.plan.Published;
import io.swarmgrid.job.plan.ReportPlan;
import io.swarmgrid.job.plan.TablePlan;
import io.swarmgrid.text.TextFile;
import io.swarmgrid.text.YamlNode;
import io.swarmgrid.text.YamlParser;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the {@code report} block: the tables to lay out, the runs to draw, published values to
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

  private final Optional<YamlMapping> block;
  private final List<Experiment> experiments;

  ReportReader(Optional<YamlNode> node, List<Experiment> experiments) {
    block =
        node.map(
            report ->
                YamlMapping.of(
                    report, "report", List.of("tables", "fronts", "published", "margin")));
    this.experiments = experiments;
  }

  ReportPlan read(FileResolver sources) {
    return new ReportPlan(
        tables(),
        bestFronts(),
        published(sources),
        block
            .flatMap(report -> report.find("margin"))
            .map(node -> MarginReader.read(node, experiments))
            .orElse(List.of()));
  }

  private List<TablePlan> tables() {
    return block.map(report -> report.items("tables")).orElse(List.of()).stream()
        .map(this::table)
        .toList();
  }

  private boolean bestFronts() {
    return block
        .flatMap(report -> report.find("fronts"))
        .map(node -> node.choice("fronts", List.of("median", "best")))
        .equals(Optional.of("best"));
  }

  private List<Published> published(FileResolver sources) {
    Optional<YamlNode> node = block.flatMap(report -> report.find("published"));
    if (node.isEmpty()) {
      return List.of();
    }
    String name = node.get().text("published");
    TextFile file =
        node.get()
            .locating(() -> TextFile.read(sources.local(name).toString(), YamlParser.SIZE_LIMIT));
    return PublishedReader.read(file, experiments);
  }

  private TablePlan table(YamlNode node) {
    YamlMapping table = YamlMapping.of(node, "the table", TABLE_KEYS);
    List<String> names =
        chosen(table, "experiments", "experiment", experiments.stream().map(Experiment::name));
    List<Experiment> shown =
        experiments.stream()
            .filter(experiment -> names.isEmpty() || names.contains(experiment.name()))
            .toList();
    List<ProblemSpec> problems =
        shown.stream().flatMap(experiment -> experiment.problems().stream()).toList();
    return new TablePlan(
        YamlMapping.label(table.require("title", "Table I"), "title"),
        names,
        chosen(table, "problems", "problem", problems.stream().map(ProblemSpec::label)),
        chosen(
                table,
                "objectives",
                "number of objectives",
                problems.stream().map(problem -> Integer.toString(problem.objectives())))
            .stream()
            .map(Integer::valueOf)
            .toList(),
        chosen(
            table,
            "indicators",
            "scored indicator",
            shown.stream().flatMap(experiment -> experiment.scoring().indicators().stream())),
        chosen(
            table,
            "algorithms",
            "label",
            shown.stream()
                .flatMap(experiment -> experiment.algorithms().stream())
                .map(AlgorithmSpec::label)),
        table
            .find("statistic")
            .map(value -> value.choice("statistic", List.of("median", "mean")))
            .orElse("median")
            .equals("median"));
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
