package io.swarmgrid.indicator;

import io.swarmgrid.catalog.Catalog;
import io.swarmgrid.indicator.Indicator.Needs;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** The catalogue of indicators. */
public final class Indicators {
  private static final List<Indicator> ALL =
      List.of(
          new Indicator(
              "hv",
              "Hypervolume",
              "The volume between the front and the reference point.",
              true,
              Needs.REFERENCE_POINT,
              (front, by) -> Hypervolume.of(front, by.referencePoint(), by.exact())),
          distance(
              "igd",
              "IGD",
              "The mean distance from a point of the reference front to the nearest point found.",
              Distances::igd),
          distance(
              "igd2",
              "IGD (root of squares)",
              "The root of the summed squares of the distances of igd, over their number.",
              Distances::igd2),
          distance(
              "igd-plus",
              "IGD+",
              "As igd, counting only the objectives in which the point found is worse.",
              Distances::igdPlus),
          distance(
              "gd",
              "GD",
              "The mean distance from a point found to the reference front.",
              Distances::gd),
          distance(
              "gd2",
              "GD (root of squares)",
              "The root of the summed squares of the distances of gd, over their number.",
              Distances::gd2),
          distance(
              "eps",
              "Additive epsilon",
              "The least shift that makes the front cover the reference front; may be negative.",
              Distances::epsilon),
          distance(
              "mg", "Maximum gap", "The greatest of the distances of igd.", Distances::maximumGap),
          uniformity(
              "sp",
              "Spacing",
              "Schott's deviation (n - 1) of Manhattan distances to nearest neighbours.",
              Uniformity::spacing),
          uniformity(
              "cd",
              "Crowding deviation",
              "The deviation (n) of the summed gaps between each point's neighbours in every"
                  + " objective.",
              Uniformity::crowdingDeviation),
          new Indicator(
              "fe",
              "Evaluations to target",
              "The evaluations spent until stop-at-hv was reached; null where it never was.",
              false,
              Needs.STOPPING_RULE,
              (front, by) -> Score.MISSING));

  /** Every indicator. */
  public static final Catalog<Indicator> CATALOG =
      new Catalog<>(
          "indicator",
          ALL,
          Indicator::name,
          Map.of(
              "hypervolume", "hv",
              "igd+", "igd-plus",
              "epsilon", "eps",
              "spacing", "sp",
              "cm", "cd"));

  private Indicators() {}

  /**
   * Returns whether a stored indicator is an effort. A series, or one from a later release, is not.
   */
  public static boolean isEffort(String name) {
    return CATALOG.find(name).filter(Indicator::isEffort).isPresent();
  }

  private static Indicator distance(
      String name,
      String title,
      String definition,
      ToDoubleBiFunction<double[][], double[][]> formula) {
    return new Indicator(
        name,
        title,
        definition,
        false,
        Needs.REFERENCE_FRONT,
        (front, by) ->
            front.length == 0 || by.referenceFront().length == 0
                ? Score.MISSING
                : Score.of(formula.applyAsDouble(front, by.referenceFront())));
  }

  private static Indicator uniformity(
      String name, String title, String definition, ToDoubleFunction<double[][]> formula) {
    return new Indicator(
        name,
        title,
        definition,
        false,
        Needs.NOTHING,
        (front, by) -> front.length < 2 ? Score.MISSING : Score.of(formula.applyAsDouble(front)));
  }
}
