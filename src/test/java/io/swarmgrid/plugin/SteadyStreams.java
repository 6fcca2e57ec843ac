package io.swarmgrid.plugin;

import org.junit.jupiter.api.extension.Extension;

/**
 * A run's random stream follows from a hash of its plug-in's jar, and the jar of a plug-in among
 * the tests is all of them. This fixes that hash, so that no edit or other compiler seeds those
 * runs anew. JUnit makes one before any test.
 */
public final class SteadyStreams implements Extension {
  static final String DIGEST = "the tests";

  public SteadyStreams() {
    Plugins.jarDigest(SteadyStreams.class, unused -> DIGEST);
  }
}
