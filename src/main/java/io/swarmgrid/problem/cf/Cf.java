package io.swarmgrid.problem.cf;

import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.problem.Benchmark;
import java.util.Arrays;

/** The problems CF1-10, which {@link CfCurve} and {@link CfSphere} compute. */
public enum Cf {
  CF1("21 points of a line."),
  CF2("A convex front in pieces."),
  CF3("A concave front in pieces; multimodal."),
  CF4("Three lines, two of them made by the constraint."),
  CF5("As CF4; multimodal."),
  CF6("Three curves, two of them made by the constraints."),
  CF7("As CF6; multimodal."),
  CF8("Five meridians of a sphere."),
  CF9("Two slices of a sphere, and a meridian."),
  CF10("As CF9; multimodal.");

  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>("cf", Arrays.stream(values()).map(Cf::entry).toList())
          .tagged(Tag.CONSTRAINED)
          .noting(
              "They agree with MOEA Framework 5.0, with each constraint negated to hold at 0 or"
                  + " less. jMetal's CF is another suite. Where f3 is exactly 1 the constraint of"
                  + " CF8 to 10 divides by zero; it then holds only at the pole. On the front a"
                  + " constraint is often exactly 0, so rounding decides: the end (1, 0) of CF1 is"
                  + " feasible here, as defined, and just infeasible in MOEA Framework.");

  private final String summary;

  Cf(String summary) {
    this.summary = summary;
  }

  private Entry<Problem> entry() {
    return new Entry<Problem>(
            Benchmark.nameOf(this),
            summary,
            "Zhang, Zhou, Zhao, Suganthan, Liu and Tiwari, CEC 2009",
            settings ->
                compareTo(CF8) < 0 ? new CfCurve(this, settings) : new CfSphere(this, settings))
        .costing(15);
  }
}
