package io.swarmgrid.problem.domain;

import io.swarmgrid.numeric.Points;
import java.util.Arrays;

/** A design's variables as the key of a map. The two zeros are one value. */
public final class DesignKey {
  private final double[] x;

  public DesignKey(double[] design) {
    x = new double[design.length];
    Arrays.setAll(x, i -> design[i] + 0.0);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof DesignKey key && Arrays.equals(x, key.x);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(Points.hash(x));
  }
}
