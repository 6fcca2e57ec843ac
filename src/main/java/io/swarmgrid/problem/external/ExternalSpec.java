package io.swarmgrid.problem.external;

import java.io.Serializable;
import java.util.List;

/**
 * A problem in any language, as a job describes it.
 *
 * @param feasibleAtZero whether a constraint holds only at exactly zero, as in MOEA Framework
 * @param timeout the seconds that one evaluation may take
 */
public record ExternalSpec(
    Command command,
    double[] lower,
    double[] upper,
    List<String> objectiveNames,
    boolean[] maximized,
    List<Constraint> constraints,
    boolean feasibleAtZero,
    double timeout)
    implements Serializable {}
