package io.swarmgrid.design;

import io.swarmgrid.indicator.IndicatorContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Orders designs by their shortfalls. A shortfall is an objective normalised to 0 for the best
 * value among the designs and 1 for the worst, so that no unit matters.
 */
public final class DesignRanking {
  /** A front must bulge by more than this, in the sum of its shortfalls, to have a knee. */
  private static final double MIN_BULGE = 0.01;

  private final List<Design> designs;
  private final double[][] shortfalls;

  public DesignRanking(BestDesigns best) {
    designs = best.designs();
    double[][] points =
        designs.stream().map(design -> best.senses().flip(design.f())).toArray(double[][]::new);
    shortfalls = IndicatorContext.of(points, true, 0, false).scale(points);
  }

  /**
   * Orders by the weighted Tchebycheff scalarisation, the largest weighted shortfall. Unlike a
   * weighted sum, this reaches the middle of a concave front.
   */
  public List<Design> byWeights(double[] weights) {
    return ordered(
        shortfall ->
            IntStream.range(0, weights.length)
                .mapToDouble(m -> weights[m] * shortfall[m])
                .max()
                .orElseThrow());
  }

  /** Returns whether some design has a clearly smaller sum of shortfalls than the front's ends. */
  public boolean hasKnee() {
    double ends =
        IntStream.range(0, shortfalls[0].length)
            .filter(m -> Arrays.stream(shortfalls).anyMatch(shortfall -> shortfall[m] > 0))
            .mapToDouble(
                m ->
                    Arrays.stream(shortfalls)
                        .filter(shortfall -> shortfall[m] == 1)
                        .mapToDouble(DesignRanking::sum)
                        .min()
                        .orElseThrow())
            .min()
            .orElse(0);
    return Arrays.stream(shortfalls).anyMatch(shortfall -> sum(shortfall) < ends - MIN_BULGE);
  }

  /**
   * Puts first the least sum of shortfalls: in two objectives, the design farthest from the line
   * between the ends. On a front without a knee that would be an end, so equal weights decide.
   */
  public List<Design> fromKnee() {
    return hasKnee()
        ? ordered(DesignRanking::sum)
        : byWeights(Arrays.stream(shortfalls[0]).map(any -> 1).toArray());
  }

  private List<Design> ordered(ToDoubleFunction<double[]> cost) {
    double[] costs = Arrays.stream(shortfalls).mapToDouble(cost).toArray();
    return IntStream.range(0, costs.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(i -> costs[i])
                .thenComparingDouble(i -> sum(shortfalls[i])))
        .map(designs::get)
        .toList();
  }

  private static double sum(double[] shortfall) {
    return Arrays.stream(shortfall).sum();
  }
}
