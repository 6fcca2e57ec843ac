package io.swarmgrid.job;

import java.io.Serializable;

/** A front from another tool. It takes part in every experiment that has its problem. */
public record ImportedRun(String runId, String label, String problem, int objectives, long seed)
    implements Serializable {}
