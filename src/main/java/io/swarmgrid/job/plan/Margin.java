package io.swarmgrid.job.plan;

import java.io.Serializable;

/**
 * The difference in an indicator that is too small to matter.
 *
 * @param relative whether the size is a share of the baseline's median, or in the indicator's units
 */
public record Margin(String indicator, double size, boolean relative) implements Serializable {}
