package io.swarmgrid.job;

import io.swarmgrid.indicator.IndicatorContext;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An experiment's indicators and the conventions they are computed by.
 *
 * @param normalize whether the reference front's ideal becomes 0 and its nadir 1
 * @param offset how far beyond the nadir the reference point lies, after normalising
 * @param referencePoint takes the place of the offset, if the job gives one
 * @param exact whether hypervolume is exact however long it takes
 * @param frontSize the size that larger fronts are cut to
 */
public record Scoring(
    List<String> indicators,
    boolean normalize,
    double offset,
    @Nullable ReferencePoint referencePoint,
    boolean exact,
    int frontSize)
    implements Serializable {
  /** What a job gets unless it says otherwise. */
  public static final Scoring DEFAULT =
      new Scoring(
          List.of("hv", "igd", "eps", "sp"), true, 0.1, null, false, IndicatorContext.WHOLE);

  /** Returns these conventions for other indicators. */
  public Scoring of(List<String> others) {
    return new Scoring(others, normalize, offset, referencePoint, exact, frontSize);
  }

  /** Returns these conventions as one text. */
  public String key(ReferenceFront reference) {
    return Identity.of(this, reference);
  }

  /**
   * Returns the context for a reference front that has points, by the offset. {@link
   * Experiment#indicatorContext} heeds a reference point too.
   */
  public IndicatorContext indicatorContext(ReferenceFront reference) {
    return IndicatorContext.of(reference.scale(), normalize, offset, exact)
        .against(reference.points())
        .cutting(frontSize);
  }
}
