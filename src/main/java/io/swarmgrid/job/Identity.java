package io.swarmgrid.job;

import io.swarmgrid.catalog.Correction;
import io.swarmgrid.text.Digest;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The name of a run: a hash of what decides its result, and of nothing else. Stored runs are found
 * by it, so the hashed text can never change.
 *
 * <p>The text has a core, from which the random stream follows, and amendments that set earlier
 * results aside. An amended run draws what it drew before, so if it was right it gives the same
 * bits.
 */
public final class Identity {
  private static final String UNRECORDED_CODE =
      "their evaluator's code was not recorded with them, and may have changed since";

  private Identity() {}

  /** Returns a run's id. */
  public static String of(RunSpec run) {
    return of(run, run.problem().identity(), run.corrections());
  }

  private static String of(RunSpec run, String problem, List<Correction> corrections) {
    StringBuilder text =
        new StringBuilder(
            run.algorithm().recipe().identity() + "\n" + task(run, problem) + "\n" + run.seed());
    corrections.forEach(correction -> text.append('\n').append(correction.tag()));
    return Digest.of(text.toString());
  }

  /** Returns the part of the text that is neither the algorithm nor the seed. */
  static String task(RunSpec run) {
    return task(run, run.problem().identity());
  }

  private static String task(RunSpec run, String problem) {
    StopRule stop = run.stop();
    return problem
        + "\n"
        + run.budget()
        + "\n"
        + (stop == null ? "" : stop.identity(run.problem().reference()));
  }

  /** Returns the seed of a run's random stream. */
  static long stream(RunSpec run) {
    return HexFormat.fromHexDigitsToLong(of(run, run.problem().coreIdentity(), List.of()), 0, 16);
  }

  /** Returns the ids that earlier releases gave a run, each with why such a run is set aside. */
  public static Map<String, String> former(RunSpec run) {
    Map<String, String> reasons = new LinkedHashMap<>();
    Instance problem = run.problem();
    if (!problem.identity().equals(problem.coreIdentity())) {
      reasons.put(of(run, problem.coreIdentity(), List.of()), UNRECORDED_CODE);
    }
    List<Correction> corrections = run.corrections();
    for (int known = 0; known < corrections.size(); known++) {
      reasons.put(
          of(run, problem.identity(), corrections.subList(0, known)),
          corrections.get(known).reason());
    }
    return reasons;
  }
}
