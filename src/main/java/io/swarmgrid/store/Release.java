package io.swarmgrid.store;

import io.swarmgrid.text.Resources;

/** The version of this build. */
public final class Release {
  /** As in {@code pom.xml}. */
  public static final String VERSION = Resources.text("/io/swarmgrid/version.txt").strip();

  private Release() {}
}
