package io.swarmgrid.job.plan;

import java.io.Serializable;
import java.util.List;

/**
 * A table of the report: problems down, and indicators by algorithms across. An empty filter lets
 * everything through.
 *
 * @param medians whether to show median and quartiles, or mean and deviation
 */
public record TablePlan(
    String title,
    List<String> experiments,
    List<String> problems,
    List<Integer> objectives,
    List<String> indicators,
    List<String> algorithms,
    boolean medians)
    implements Serializable {}
