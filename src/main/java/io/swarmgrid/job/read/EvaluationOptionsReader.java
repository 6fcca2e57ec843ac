package io.swarmgrid.job.read;

import io.swarmgrid.api.Problem;
import io.swarmgrid.job.EvaluatedDesigns;
import io.swarmgrid.job.EvaluationOptions;
import io.swarmgrid.job.EvaluationOptions.Journaling;
import io.swarmgrid.job.Signature;
import io.swarmgrid.job.read.Labels.Built;
import io.swarmgrid.problem.external.ExternalSpec;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the keys that any problem may have, on how it is evaluated. */
final class EvaluationOptionsReader {
  static final List<String> KEYS =
      List.of(
          "on-failure",
          "max-failures",
          "workers",
          "journal",
          "start",
          "evaluated",
          "repeats",
          "deterministic");
  private static final int MAX_REPEATS = 10_000;

  private static final int MAX_WORKERS = 1024;
  private static final double DEFAULT_FAILURE_SHARE = 0.5;

  private EvaluationOptionsReader() {}

  /** A plug-in's own parameter comes before a key of the same name. */
  static EvaluationOptions read(
      String label, Built<Problem> built, @Nullable ExternalSpec external, FileResolver sources) {
    Map<String, YamlNode> given =
        external != null ? built.item().fields("the problem") : built.variant().parameters();
    Map<String, YamlNode> fields = new HashMap<>();
    for (String key : KEYS) {
      if (Spelling.lookUp(key, built.component().values()).isEmpty()) {
        Spelling.lookUp(key, given).ifPresent(value -> fields.put(key, value));
      }
    }
    YamlMapping keys = new YamlMapping(built.item(), "the problem", fields);
    int repeats = (int) keys.whole("repeats", 1, 1, MAX_REPEATS);
    if (repeats > 1 && keys.flag("deterministic", false)) {
      throw keys.error(
          "repeats",
          "repeats is for a noisy problem, and this one is declared deterministic. Keep one of"
              + " them.");
    }
    // Restrictions turn many points into one design.
    boolean restricted = external != null && !external.restrictions().isEmpty();
    return new EvaluationOptions(
        failureShare(keys),
        (int) keys.whole("workers", 1, 1, MAX_WORKERS),
        journaling(keys, built.component().builtIn(), external),
        keys.find("start")
            .map(node -> DesignReader.known(node, built.instance(), sources))
            .orElse(EvaluationOptions.PLAIN.start()),
        keys.find("evaluated")
            .map(
                node ->
                    new EvaluatedReader(
                            node, Signature.of(built.instance(), external), built.instance())
                        .read(label, sources))
            .orElse(EvaluatedDesigns.NONE),
        repeats,
        repeats > 1 || keys.flag("deterministic", restricted));
  }

  private static Journaling journaling(
      YamlMapping keys, boolean builtIn, @Nullable ExternalSpec external) {
    boolean hasOutputs = external != null && !external.outputs().isEmpty();
    if (hasOutputs && !keys.flag("journal", true)) {
      throw keys.error(
          "journal", "outputs are stored in the journal. Remove 'journal: false', or the outputs.");
    } else if (keys.has("journal")) {
      return keys.flag("journal", true) ? Journaling.ALWAYS : Journaling.NEVER;
    } else if (hasOutputs || (external != null && external.perDesign() != null)) {
      return Journaling.ALWAYS;
    }
    return builtIn ? Journaling.NEVER : Journaling.IF_EXPENSIVE;
  }

  private static double failureShare(YamlMapping keys) {
    if (keys.choice("on-failure", "fail", "infeasible").equals("infeasible")) {
      return keys.find("max-failures")
          .map(node -> node.real("max-failures, a share of the budget,", 1e-9, 1))
          .orElse(DEFAULT_FAILURE_SHARE);
    } else if (keys.has("max-failures")) {
      throw keys.error(
          "max-failures", "max-failures needs 'on-failure: infeasible'. Add that, or remove this.");
    }
    return 0;
  }
}
