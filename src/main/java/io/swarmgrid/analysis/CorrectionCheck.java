package io.swarmgrid.analysis;

import io.swarmgrid.job.AdapterCorrections;
import io.swarmgrid.job.Corrections;
import io.swarmgrid.problem.Problems;
import io.swarmgrid.store.Store;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds out, from the stored tables alone, whether a later correction may affect a folder's job.
 */
final class CorrectionCheck {
  private CorrectionCheck() {}

  /** Returns a sentence for each such correction. */
  static List<String> of(Views views, Store store) throws IOException {
    Corrections recent = store.correctionsSince(Corrections.RELEASED);
    if (recent.all().isEmpty()) {
      return List.of();
    }
    return views.collect("uses").stream()
        .flatMap(row -> recent.bearingOn(use(row)).stream())
        .distinct()
        .map(
            correction ->
                "some of these results may be wrong, since they were stored when "
                    + correction.reason()
                    + ". Run the job again, which repeats only those.")
        .toList();
  }

  /** Constraints are not stored, so any problem that is not built in may have had some. */
  private static Corrections.Use use(NamedRow row) {
    Map<String, Map<String, String>> parameters = new HashMap<>();
    row.<String>list("indicators").forEach(name -> parameters.put(name, Map.of()));
    parameters.put(row.text("algorithm"), row.texts("parameters"));
    Map<String, String> ofProblem = row.texts("problem_parameters");
    // An external problem may borrow a built-in's name, but has no parameters.
    boolean builtIn =
        Problems.CATALOG.names().contains(row.text("problem")) && !ofProblem.isEmpty();
    if (builtIn) {
      parameters.put(row.text("problem"), ofProblem);
    }
    parameters.putAll(AdapterCorrections.ofProblem(row.text("problem"), ofProblem));
    boolean constrained =
        !builtIn || Problems.CATALOG.get(row.text("problem")).create().constraints() > 0;
    return new Corrections.Use(parameters, (int) row.count("objectives"), constrained);
  }
}
