package io.swarmgrid.foreign;

import io.swarmgrid.api.Algorithm;

/**
 * An algorithm that spends through an {@link OptimiserAdapter}, and so has a limit to its budget.
 */
public interface ForeignAlgorithm extends Algorithm {}
