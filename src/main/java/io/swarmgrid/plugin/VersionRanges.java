package io.swarmgrid.plugin;

import java.util.Comparator;
import java.util.Optional;
import org.apache.ivy.core.module.id.ModuleRevisionId;
import org.apache.ivy.plugins.latest.ArtifactInfo;
import org.apache.ivy.plugins.latest.ComparatorLatestStrategy;
import org.apache.ivy.plugins.latest.LatestStrategy;
import org.apache.ivy.plugins.version.AbstractVersionMatcher;
import org.eclipse.aether.util.version.GenericVersionScheme;
import org.eclipse.aether.version.InvalidVersionSpecificationException;
import org.eclipse.aether.version.Version;
import org.eclipse.aether.version.VersionConstraint;
import org.eclipse.aether.version.VersionScheme;

/**
 * Ranges of versions as Maven reads them. Ivy knows neither "[1.2]" nor "(,1],[2,)", and puts
 * versions in another order.
 */
final class VersionRanges extends AbstractVersionMatcher {
  private static final VersionScheme MAVEN = new GenericVersionScheme();

  VersionRanges() {
    super("maven-range");
  }

  /** Returns the order in which the highest version of a range is found. */
  static LatestStrategy highest() {
    return new ComparatorLatestStrategy(
        Comparator.comparing((ArtifactInfo found) -> version(found.getRevision())));
  }

  @Override
  public boolean isDynamic(ModuleRevisionId asked) {
    return range(asked).isPresent();
  }

  /** A snapshot may change under its name, so no range takes one. */
  @Override
  public boolean accept(ModuleRevisionId asked, ModuleRevisionId found) {
    return !found.getRevision().endsWith("SNAPSHOT")
        && range(asked).orElseThrow().containsVersion(version(found.getRevision()));
  }

  private static Optional<VersionConstraint> range(ModuleRevisionId asked) {
    try {
      return Optional.of(MAVEN.parseVersionConstraint(asked.getRevision()))
          .filter(constraint -> constraint.getRange() != null);
    } catch (InvalidVersionSpecificationException e) {
      return Optional.empty();
    }
  }

  private static Version version(String text) {
    try {
      return MAVEN.parseVersion(text);
    } catch (InvalidVersionSpecificationException e) {
      throw new IllegalStateException("Maven takes every text for a version", e);
    }
  }
}
