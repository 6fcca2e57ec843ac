package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.Settings;

/** The size parameters that most swarms declare. */
final class Sizes {
  static final int MOST = 100_000;

  private Sizes() {}

  static int swarm(Settings settings, int fallback) {
    return settings.integer("swarm-size", fallback, 1, MOST, "number of particles");
  }

  static int archive(Settings settings, int fallback) {
    return settings.integer("archive-size", fallback, 1, MOST, "most leaders kept");
  }
}
