package io.swarmgrid.problem.cf;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** The catalogue of CF1-10. */
public final class Cf {
  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>(
              "cf",
              Stream.concat(
                      Arrays.stream(CfCurve.Kind.values())
                          .map(
                              kind ->
                                  entry(
                                      kind, kind.summary, settings -> new CfCurve(kind, settings))),
                      Arrays.stream(CfSphere.Kind.values())
                          .map(
                              kind ->
                                  entry(
                                      kind,
                                      kind.summary,
                                      settings -> new CfSphere(kind, settings))))
                  .toList())
          .tagged(Tag.CONSTRAINED)
          .noting(
              "They agree with MOEA Framework 5.0, with each constraint negated to hold at 0 or"
                  + " less. jMetal's CF is another suite. Where f3 is exactly 1 the constraint of"
                  + " CF8 to 10 divides by zero; it then holds only at the pole. On the front a"
                  + " constraint is often exactly 0, so rounding decides: the end (1, 0) of CF1 is"
                  + " feasible here, as defined, and just infeasible in MOEA Framework.");

  private Cf() {}

  private static Entry<Problem> entry(
      Enum<?> kind, String summary, Function<Settings, Problem> factory) {
    return new Entry<>(
            kind.name().toLowerCase(Locale.ROOT),
            summary,
            "Zhang, Zhou, Zhao, Suganthan, Liu and Tiwari, CEC 2009",
            factory)
        .costing(15);
  }
}
