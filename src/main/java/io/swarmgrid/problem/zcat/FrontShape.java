package io.swarmgrid.problem.zcat;

import static io.swarmgrid.numeric.PortableMath.cosPi;
import static io.swarmgrid.numeric.PortableMath.powInt;
import static io.swarmgrid.numeric.PortableMath.sinPi;

import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.problem.Cosine;
import java.util.function.DoubleUnaryOperator;

/** ZCAT's functions F, which put M - 1 positions from 0 to 1 on a front in the unit cube. */
enum FrontShape {
  F1(SetShape.G4, "Concave, with three corners."),
  F2(SetShape.G5, "Convex."),
  F3(SetShape.G2, "Linear, of means."),
  F4(SetShape.G7, "A tilted cube."),
  F5(SetShape.G9, "Convex and steep."),
  F6(SetShape.G4, "A step."),
  F7(SetShape.G5, "Concave, then convex."),
  F8(SetShape.G2, "Inverted, with sharp corners."),
  F9(SetShape.G7, "Concave, of means."),
  F10(SetShape.G9, "A plateau on a stalk."),
  F11(SetShape.G3, "In four pieces."),
  F12(SetShape.G10, "Inverted, in three pieces."),
  F13(SetShape.G1, "Convex, in three pieces."),
  F14(SetShape.G6, "A curve."),
  F15(SetShape.G8, "A curve in three pieces."),
  F16(SetShape.G10, "A curve in pieces."),
  F17(SetShape.G1, "A surface with a curve at one corner."),
  F18(SetShape.G8, "A surface with a curve at two corners."),
  F19(SetShape.G6, "Waved strips, joined by curves."),
  F20(SetShape.G3, "Strips, joined by curves.");

  private static final double EPSILON = Math.ulp(1.0);

  /** The optimal set that the problem of this number pairs it with. */
  final SetShape set;

  final String summary;

  FrontShape(SetShape set, String summary) {
    this.set = set;
    this.summary = summary;
  }

  /** Returns whether an objective takes the cosine of a position. */
  boolean takesCosine() {
    return switch (this) {
      case F1, F2, F8, F9, F13, F14 -> true;
      default -> false;
    };
  }

  /** Fills the first M places of f. */
  void evaluate(double[] y, Cosine cosine, int objectives, double[] f) {
    int last = objectives - 1;
    switch (this) {
      case F1 -> products(y, last, f, FrontShape::sine, cosine::ofQuarterTurns);
      case F2 -> products(y, last, f, v -> 1 - cosine.ofQuarterTurns(v), v -> 1 - sine(v));
      case F3, F11 -> means(y, last, f, v -> v, v -> 1 - v);
      case F8 -> products(y, last, f, v -> 1 - sine(v), v -> 1 - cosine.ofQuarterTurns(v));
      case F9, F13 -> means(y, last, f, FrontShape::sine, cosine::ofQuarterTurns);
      case F12 -> products(y, last, f, v -> 1 - v, v -> v);
      case F14, F15, F16 -> curve(y[0], objectives, f);
      default -> {
        boolean wedge = isWedge(y, last);
        for (int m = 0; m < last; m++) {
          f[m] = wedge ? y[0] : y[m];
        }
      }
    }
    for (int m = 0; m < last && (this == F8 || this == F12 || this == F13); m++) {
      f[m] = 1 - f[m];
    }
    f[last] = lastObjective(y[0], cosine, f, last);
  }

  private double lastObjective(double first, Cosine cosine, double[] f, int last) {
    double mean = 0;
    double fifths = 0;
    for (int m = 0; m < last; m++) {
      mean += f[m] / last;
      fifths += powInt(0.5 - f[m], 5) / last;
    }
    return switch (this) {
      case F1, F2 -> 1 - sine(first);
      case F3 -> 1 - first;
      case F4 -> 1 - mean;
      case F5, F17 -> (PortableMath.exp(8 * (1 - mean)) - 1) / (PortableMath.exp(8) - 1);
      case F6 ->
          (logistic(80 * mean - 40) - logistic(40) + 0.05 * (1 - mean))
              / (logistic(-40) - logistic(40) + 0.05);
      case F7, F18, F20 -> 16 * fifths + 0.5;
      case F8, F9, F14 -> cosine.ofQuarterTurns(first);
      case F10 -> (50 - 1 / (1.02 - mean)) / (50 - 1 / 1.02);
      case F11, F12, F15, F16 -> steps(first);
      case F13 -> 1 - steps(first);
      case F19 -> 1 - mean + sinPi(10 * mean) / (10 * Math.PI);
    };
  }

  /** Falls from 1 to 0 in waves, and so breaks a front into pieces. */
  double steps(double y) {
    int pieces = this == F11 ? 4 : this == F16 ? 5 : 3;
    return (cosPi((2 * pieces - 1) * y) + 2 * y + 4 * pieces * (1 - y) - 1) / (4 * pieces);
  }

  private void curve(double y, int objectives, double[] f) {
    for (int m = 0; m < objectives - 1; m++) {
      f[m] =
          this == F15
              ? PortableMath.pow(y, 1 + m / (4.0 * objectives))
              : m > 0 && m == objectives - 2
                  ? 0.5 - 0.5 * cosPi((this == F14 ? 3 : 5) * y)
                  : PortableMath.pow(
                      sine(y), (this == F14 ? 2 : 1) + (m == 0 ? 0 : m / (objectives - 2.0)));
    }
  }

  /** Returns whether a position is one at which the front narrows to a curve. */
  private boolean isWedge(double[] y, int positions) {
    return switch (this) {
      case F17 -> within(y, positions, 0, 0.5);
      case F18 -> within(y, positions, 0, 0.4) || within(y, positions, 0.6, 1);
      case F19 -> within(y, 1, 0, 0.2) || within(y, 1, 0.4, 0.6);
      case F20 -> within(y, 1, 0.1, 0.4) || within(y, 1, 0.6, 0.9);
      default -> false;
    };
  }

  private static boolean within(double[] y, int count, double low, double high) {
    boolean all = true;
    for (int i = 0; i < count; i++) {
      all &= low - y[i] < EPSILON && y[i] - high < EPSILON;
    }
    return all;
  }

  boolean isCurve() {
    return this == F14 || this == F15 || this == F16;
  }

  /** Returns how many of the variables are positions at a point. */
  int positions(double[] y, int objectives) {
    return isCurve() || ((this == F19 || this == F20) && isWedge(y, 1)) ? 1 : objectives - 1;
  }

  private static void products(
      double[] y,
      int last,
      double[] f,
      DoubleUnaryOperator carried,
      DoubleUnaryOperator branching) {
    double product = carried.applyAsDouble(y[0]);
    for (int i = 1; i < last; i++) {
      f[last - i] = product * branching.applyAsDouble(y[i]);
      product *= carried.applyAsDouble(y[i]);
    }
    f[0] = product;
  }

  private static void means(
      double[] y,
      int last,
      double[] f,
      DoubleUnaryOperator carried,
      DoubleUnaryOperator branching) {
    double sum = carried.applyAsDouble(y[0]);
    for (int i = 1; i < last; i++) {
      f[last - i] = (sum + branching.applyAsDouble(y[i])) / (i + 1);
      sum += carried.applyAsDouble(y[i]);
    }
    f[0] = sum / last;
  }

  private static double sine(double y) {
    return sinPi(y / 2);
  }

  private static double logistic(double value) {
    return 1 / (1 + PortableMath.exp(value));
  }
}
