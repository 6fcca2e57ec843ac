package io.swarmgrid.job.plan;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A value from a paper, to be set beside ours.
 *
 * @param text the value as printed
 * @param value null if the paper gives only a verdict
 * @param rounding half a unit of its last printed digit
 */
public record Published(
    String experiment,
    String algorithm,
    String problem,
    int objectives,
    String indicator,
    String text,
    @Nullable Double value,
    double rounding,
    String source)
    implements Serializable {}
