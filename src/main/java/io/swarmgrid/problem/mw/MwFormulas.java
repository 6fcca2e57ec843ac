package io.swarmgrid.problem.mw;

import static io.swarmgrid.numeric.PortableMath.cosPi;
import static io.swarmgrid.numeric.PortableMath.powInt;
import static io.swarmgrid.numeric.PortableMath.sinPi;

import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.dtlz.DtlzShape;

/** Each MW problem's objectives from its positions and g, and its constraints from those alone. */
enum MwFormulas {
  MW1("A line in pieces.", MwDistance.BIASED, 1, 1),
  MW2("A whole line, behind narrow feasible fingers.", MwDistance.MULTIMODAL, 1, 1),
  MW3("A line, partly pushed back by a narrow band.", MwDistance.LINKED, 2, 1),
  MW4("A whole plane.", MwDistance.BIASED, 1, 1),
  MW5("Single points of a circle.", MwDistance.BIASED, 3, 1),
  MW6("A circle in pieces.", MwDistance.MULTIMODAL, 1, 1.1),
  MW7("A circle, partly pushed back.", MwDistance.LINKED, 2, 1),
  MW8("Bands of a sphere.", MwDistance.MULTIMODAL, 1, 1),
  MW9("Wholly on the constraints.", MwDistance.BIASED, 1, 1),
  MW10("Islands.", MwDistance.MULTIMODAL, 3, 1),
  MW11("Islands and a single point.", MwDistance.LINKED, 4, Math.sqrt(2)),
  MW12("Wholly on a waved constraint.", MwDistance.BIASED, 2, 1),
  MW13("In pieces, partly on the constraints.", MwDistance.MULTIMODAL, 2, 1.5),
  MW14("In 2^(M-1) pieces.", MwDistance.LINKED, 1, 1.5);

  private static final double ROOT_2 = Math.sqrt(2);

  final String summary;
  final MwDistance distance;
  final int constraints;
  final double upper;

  MwFormulas(String summary, MwDistance distance, int constraints, double upper) {
    this.summary = summary;
    this.distance = distance;
    this.constraints = constraints;
    this.upper = upper;
  }

  boolean scales() {
    return this == MW4 || this == MW8 || this == MW14;
  }

  /** Fills the objectives, and then the constraints. */
  void evaluate(double[] x, double g, Cosine cosine, int objectives, double[] out) {
    if (scales()) {
      evaluateScalable(x, g, cosine, objectives, out);
      return;
    }
    double t = this == MW10 ? powInt(x[0], x.length) : x[0];
    out[0] = this == MW1 || this == MW2 || this == MW3 ? t : g * t;
    out[1] =
        switch (this) {
          case MW1 -> g - 0.85 * t;
          case MW2, MW3 -> g - t;
          case MW9 -> g * (1 - PortableMath.pow(t, 0.6));
          case MW10 -> g * (1 - t * t);
          case MW12 -> g * (0.85 - 0.8 * t - 0.08 * Math.abs(sinPi(3.2 * t)));
          case MW13 -> g * (5 - PortableMath.exp(t) - 0.5 * Math.abs(sinPi(3 * t)));
          default -> g * Math.sqrt((upper - t) * (upper + t));
        };
    constrain(out[0], out[1], out);
  }

  private void constrain(double a, double b, double[] out) {
    double across = ROOT_2 * (b - a);
    double square = a * a;
    switch (this) {
      case MW1 -> out[2] = a + b - 1 - 0.5 * powInt(sinPi(2 * across), 8);
      case MW2 -> out[2] = a + b - 1 - 0.5 * powInt(sinPi(3 * across), 8);
      case MW3 -> {
        out[2] = a + b - 1.05 - 0.45 * powInt(sinPi(0.75 * across), 6);
        out[3] = 0.85 - a - b + 0.3 * powInt(sinPi(0.75 * across), 2);
      }
      case MW5, MW6, MW7 -> constrainByAngle(a, b, StrictMath.atan2(b, a), out);
      case MW9 ->
          out[2] =
              Math.min(
                  (1 - 0.64 * square - b) * (1 - 0.36 * square - b),
                  (1.35 * 1.35 - powInt(a + 0.35, 2) - b)
                      * (1.15 * 1.15 - powInt(a + 0.15, 2) - b));
      case MW10 -> {
        out[2] = -(2 - 4 * square - b) * (2 - 8 * square - b);
        out[3] = (2 - 2 * square - b) * (2 - 16 * square - b);
        out[4] = (1 - square - b) * (1.2 - 1.2 * square - b);
      }
      case MW11 -> {
        out[2] = -(3 - square - b) * (3 - 2 * square - b);
        out[3] = (3 - 0.625 * square - b) * (3 - 7 * square - b);
        out[4] = -(1.62 - 0.18 * square - b) * (1.125 - 0.125 * square - b);
        out[5] = (2.07 - 0.23 * square - b) * (0.63 - 0.07 * square - b);
      }
      case MW12 -> {
        out[2] =
            -(1 - 0.625 * a - b + 0.08 * sinPi(2 * (b - a / 1.6)))
                * (1.4 - 0.875 * a - b + 0.08 * sinPi(2 * (b / 1.4 - a / 1.6)));
        out[3] =
            (1 - 0.8 * a - b + 0.08 * sinPi(2 * (b - a / 1.5)))
                * (1.8 - 1.125 * a - b + 0.08 * sinPi(2 * (b / 1.8 - a / 1.6)));
      }
      default -> {
        double room = 5 - 0.5 * sinPi(3 * a) - b;
        out[2] = -(room - 1 - a - 0.5 * square) * (room - 1 - 0.7 * a);
        out[3] = (room - PortableMath.exp(a)) * (room - 1 - 0.4 * a);
      }
    }
  }

  private void constrainByAngle(double a, double b, double angle, double[] out) {
    double squares = a * a + b * b;
    if (this == MW5) {
      double wave = sinPi(6 * powInt(Math.PI / 2 - 2 * Math.abs(angle - Math.PI / 4), 3) / Math.PI);
      out[2] = squares - powInt(1.7 - 0.2 * sinPi(2 * angle / Math.PI), 2);
      out[3] = powInt(1 + 0.5 * wave, 2) - squares;
      out[4] = powInt(1 - 0.45 * wave, 2) - squares;
    } else if (this == MW6) {
      double wave = powInt(cosPi(6 * powInt(angle, 4) / Math.PI), 10);
      out[2] = powInt(a / (1 + 0.15 * wave), 2) + powInt(b / (1 + 0.75 * wave), 2) - 1;
    } else {
      double wave = powInt(sinPi(4 * angle / Math.PI), 8);
      out[2] = squares - powInt(1.2 + 0.4 * wave * wave, 2);
      out[3] = powInt(1.15 - 0.2 * wave, 2) - squares;
    }
  }

  private void evaluateScalable(double[] x, double g, Cosine cosine, int objectives, double[] out) {
    int last = objectives - 1;
    if (this == MW4) {
      double rest = g;
      for (int i = 0; i < last; i++) {
        out[last - i] = rest * x[i];
        rest *= 1 - x[i];
      }
      out[0] = rest;
      out[objectives] = g - 1 - 0.4 * powInt(sinPi(2.5 * (2 * out[last] - g)), 8);
    } else if (this == MW8) {
      DtlzShape.SPHERE.evaluate(x, g - 1, cosine, objectives, out);
      out[objectives] = g * g - powInt(1.25 - 0.5 * powInt(sinPi(3 * x[0]), 2), 2);
    } else {
      double height = 0;
      double limit = 0;
      for (int i = 0; i < last; i++) {
        out[i] = x[i];
        height += ridge(x[i]);
        limit += 5.1 - x[i] - 0.5 * x[i] * x[i] - 1.5 * sinPi(1.1 * x[i] * x[i]);
      }
      out[last] = g * height / last;
      out[objectives] = out[last] - limit / last;
    }
  }

  /** What one position adds to the last objective of MW14. */
  static double ridge(double x) {
    return 6 - PortableMath.exp(x) - 1.5 * sinPi(1.1 * x * x);
  }
}
