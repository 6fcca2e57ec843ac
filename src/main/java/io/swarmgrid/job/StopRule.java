package io.swarmgrid.job;

import io.swarmgrid.indicator.Hypervolume;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.text.Numbers;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * Ends a run once it has a share of the reference front's hypervolume. The rule decides the run's
 * result, so it has conventions of its own, and a job's scoring can change without a rerun.
 *
 * @param every the evaluations between two checks
 * @param frontSize the size that a larger front is cut to
 */
public record StopRule(double share, boolean normalize, double offset, long every, int frontSize)
    implements Serializable {

  private static final Map<String, Double> FULL_VOLUMES = new ConcurrentHashMap<>();

  /** Returns what stands for this rule in a run's identity. */
  public String identity(ReferenceFront reference) {
    return Identity.of(this, reference);
  }

  /** Returns the rule in words. */
  public String describe() {
    return "stop at %s of the reference front's hypervolume (%s, reference offset %s, checked every %s%s)"
        .formatted(
            Numbers.exact(share),
            normalize ? "normalised" : "not normalised",
            Numbers.exact(offset),
            Numbers.count(every, "evaluation"),
            frontSize == IndicatorContext.WHOLE
                ? ""
                : ", on at most " + Numbers.count(frontSize, "point"));
  }

  /** Returns the test of whether a minimised front has reached the target. */
  public Predicate<double[][]> target(ReferenceFront reference) {
    IndicatorContext context = scoring().indicatorContext(reference);
    double full =
        FULL_VOLUMES.computeIfAbsent(
            scoring().key(reference), key -> fullVolume(reference, context));
    return front -> volume(context.counted(front), context) >= share * full;
  }

  Scoring scoring() {
    return new Scoring(List.of(), normalize, offset, null, false, frontSize);
  }

  private static double fullVolume(ReferenceFront reference, IndicatorContext context) {
    OptionalDouble share =
        reference instanceof ReferenceFront.Generated generated
            ? generated.benchmark().undominatedShare()
            : OptionalDouble.empty();
    if (share.isEmpty()) {
      return volume(context.referenceFront(), context);
    }
    double[] ideal = Points.min(context.referenceFront());
    double[] nadir = Points.max(context.referenceFront());
    double box = 1;
    double undominated = share.getAsDouble();
    for (int m = 0; m < ideal.length; m++) {
      box *= context.referencePoint()[m] - ideal[m];
      undominated *= nadir[m] - ideal[m];
    }
    return box - undominated;
  }

  private static double volume(double[][] scaled, IndicatorContext context) {
    return Objects.requireNonNull(Hypervolume.of(scaled, context.referencePoint(), false).value());
  }
}
