package io.swarmgrid.job.read;

import io.swarmgrid.job.EvaluatedDesign;
import io.swarmgrid.job.Signature;
import java.util.List;
import java.util.Map;

/**
 * The evaluations that a results folder holds of one of its problems.
 *
 * @param folder where that is, as a user would name it
 * @param bySignature failed ones too
 * @param limitsKnown whether the signatures' constraints have the limits that they were run with
 */
public record StoredProblem(
    String folder,
    List<Map.Entry<Signature, List<EvaluatedDesign>>> bySignature,
    boolean limitsKnown) {}
