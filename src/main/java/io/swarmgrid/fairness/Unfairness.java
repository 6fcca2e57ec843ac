package io.swarmgrid.fairness;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Where a constricted swarm stands in the FCPSO paper's terms.
 *
 * @param mu its unfairness by the paper's model
 * @param muDrawn its unfairness as really drawn
 * @param scheme what turned the job's {@code mu} into ranges, or {@code ranges} if it gave those;
 *     null if it gave neither
 */
public record Unfairness(double mu, double muDrawn, @Nullable String scheme)
    implements Serializable {

  /** Returns that of some ranges, which the job either gave or left at their defaults. */
  public static Unfairness of(Coefficients ranges, boolean given) {
    return new Unfairness(ranges.mu(), ranges.muDrawn(), given ? "ranges" : null);
  }

  /** Returns this as if the job had not chosen it, so that no curve of unfairness shows it. */
  public Unfairness withoutScheme() {
    return new Unfairness(mu, muDrawn, null);
  }
}
