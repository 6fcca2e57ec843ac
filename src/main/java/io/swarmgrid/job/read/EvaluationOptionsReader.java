package io.swarmgrid.job.read;

import io.swarmgrid.api.Problem;
import io.swarmgrid.job.EvaluationOptions;
import io.swarmgrid.text.YamlNode;
import io.swarmgrid.text.points.Schema;
import io.swarmgrid.text.points.TableNotices;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads the keys that any problem may have, on how it is evaluated. */
final class EvaluationOptionsReader {
  static final List<String> KEYS =
      List.of("on-failure", "max-failures", "workers", "journal", "start");

  private static final int MOST_WORKERS = 1024;
  private static final double USUAL_FAILURE_SHARE = 0.5;

  private EvaluationOptionsReader() {}

  /** Takes the value of each key, if the job gives it. */
  static EvaluationOptions read(
      Function<String, Optional<YamlNode>> keys,
      Problem problem,
      boolean builtIn,
      FileResolver sources,
      Consumer<String> warnings) {
    boolean lenient =
        keys.apply("on-failure")
            .filter(
                node ->
                    node.choice("on-failure", List.of("fail", "infeasible")).equals("infeasible"))
            .isPresent();
    Optional<YamlNode> share = keys.apply("max-failures");
    if (share.isPresent() && !lenient) {
      throw share
          .get()
          .error("max-failures needs 'on-failure: infeasible'. Add that, or remove this.");
    }
    return new EvaluationOptions(
        lenient
            ? share
                .map(node -> node.real("max-failures, a share of the budget,", 1e-9, 1))
                .orElse(USUAL_FAILURE_SHARE)
            : 0,
        keys.apply("workers").map(node -> (int) node.whole("workers", 1, MOST_WORKERS)).orElse(1),
        keys.apply("journal")
            .map(
                node ->
                    node.flag("journal")
                        ? EvaluationOptions.Journaling.ALWAYS
                        : EvaluationOptions.Journaling.NEVER)
            .orElse(
                builtIn
                    ? EvaluationOptions.Journaling.NEVER
                    : EvaluationOptions.Journaling.IF_EXPENSIVE),
        keys.apply("start")
            .map(node -> designs(node, problem, sources, warnings))
            .orElse(EvaluationOptions.PLAIN.start()));
  }

  private static double[][] designs(
      YamlNode node, Problem problem, FileResolver sources, Consumer<String> warnings) {
    String file = sources.local(node.text("start")).toString();
    TableNotices remarks = new TableNotices();
    double[][] designs =
        node.locating(
            () ->
                new DesignReader(file, "the problem", problem, Schema.Rows.DESIGNS, remarks)
                    .known());
    remarks.list().forEach(warnings);
    return designs;
  }
}
