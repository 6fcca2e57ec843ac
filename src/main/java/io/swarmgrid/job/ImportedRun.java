package io.swarmgrid.job;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A front from another tool. It takes part in every experiment that has its problem.
 *
 * @param problem the label that the problem had then
 * @param problemIdentity null if it was not recorded, and the problem has not been recognised since
 * @param traceAt the evaluation counts of its trace, ascending
 */
public record ImportedRun(
    String runId,
    String label,
    String problem,
    int objectives,
    long seed,
    @Nullable String problemIdentity,
    List<Long> traceAt)
    implements Serializable {}
