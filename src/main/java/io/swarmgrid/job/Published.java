package io.swarmgrid.job;

import java.io.Serializable;

/**
 * A value from a paper, to be set beside ours.
 *
 * @param text the value as printed
 * @param rounding half a unit of its last printed digit
 */
public record Published(
    String experiment,
    String algorithm,
    String problem,
    int objectives,
    String indicator,
    String text,
    double value,
    double rounding,
    String source)
    implements Serializable {}
