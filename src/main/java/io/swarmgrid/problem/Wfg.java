package io.swarmgrid.problem;

import static io.swarmgrid.problem.WfgTransforms.deceptive;
import static io.swarmgrid.problem.WfgTransforms.dependent;
import static io.swarmgrid.problem.WfgTransforms.flat;
import static io.swarmgrid.problem.WfgTransforms.linear;
import static io.swarmgrid.problem.WfgTransforms.mean;
import static io.swarmgrid.problem.WfgTransforms.multimodal;
import static io.swarmgrid.problem.WfgTransforms.nonseparable;
import static io.swarmgrid.problem.WfgTransforms.polynomial;
import static io.swarmgrid.problem.WfgTransforms.weightedMean;

import io.swarmgrid.api.Settings;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** WFG1-9: k position and l distance variables are transformed, reduced, and put on a shape. */
final class Wfg extends Benchmark {
  private final int number;
  private final int k;
  private final WfgShape shape;
  private final double[] uppers;
  private final double[] y;
  private final double[] position;

  private Wfg(int number, int objectives, int k, int l) {
    super(k + l, objectives);
    this.number = number;
    this.k = k;
    shape =
        switch (number) {
          case 1 -> WfgShape.MIXED;
          case 2 -> WfgShape.DISCONNECTED;
          case 3 -> WfgShape.LINEAR;
          default -> WfgShape.CONCAVE;
        };
    uppers = IntStream.range(0, variables).mapToDouble(this::upper).toArray();
    y = new double[variables];
    position = new double[objectives - 1];
  }

  static Wfg of(int number, Settings settings) {
    int objectives = scalableObjectives(settings);
    int groups = objectives - 1;
    int k =
        settings.integer(
            "k",
            2 * groups,
            1,
            MOST_VARIABLES / 2,
            "number of position variables: a multiple of M - 1, by default twice it");
    int l =
        settings.integer(
            "l", 20, 1, MOST_VARIABLES / 2, "number of distance variables; even for WFG2 and WFG3");
    if (k % groups != 0) {
      throw settings.refuse(
          "k",
          "k must be a multiple of M - 1 = %s, but is %s. Try %s."
              .formatted(groups, k, (k / groups + 1) * groups));
    }
    if ((number == 2 || number == 3) && l % 2 != 0) {
      throw settings.refuse(
          "l",
          "l must be even, as its variables are paired, but is %s. Try %s.".formatted(l, l + 1));
    }
    return new Wfg(number, objectives, k, l);
  }

  @Override
  public double upper(int variable) {
    return 2.0 * (variable + 1);
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    for (int i = 0; i < y.length; i++) {
      y[i] = x[i] / uppers[i];
    }
    int length = transform();
    double distance = reduce(k, length);
    int group = k / position.length;
    for (int i = 0; i < position.length; i++) {
      double t = reduce(i * group, (i + 1) * group);
      // In WFG3 all but the first coordinate collapse to the middle as the distance vanishes.
      position[i] = number == 3 && i > 0 ? distance * (t - 0.5) + 0.5 : t;
    }
    shape.place(position, out);
    for (int m = 0; m < objectives; m++) {
      out[m] = distance + 2 * (m + 1) * out[m];
    }
  }

  /** Applies the problem's biases and shifts to y, and returns how many values it then has. */
  private int transform() {
    int n = y.length;
    switch (number) {
      case 1 -> {
        for (int i = 0; i < n; i++) {
          y[i] = polynomial(i < k ? y[i] : flat(linear(y[i])));
        }
      }
      case 2, 3 -> {
        shiftDistances();
        for (int i = k; i < n; i += 2) {
          y[(k + i) / 2] = nonseparable(y, i, i + 2);
        }
        return (k + n) / 2;
      }
      case 4 -> {
        for (int i = 0; i < n; i++) {
          y[i] = multimodal(y[i], 10);
        }
      }
      case 5 -> {
        for (int i = 0; i < n; i++) {
          y[i] = deceptive(y[i]);
        }
      }
      case 6 -> shiftDistances();
      case 7 -> {
        biasByLater(k);
        shiftDistances();
      }
      case 8 -> {
        biasDistancesByEarlier();
        shiftDistances();
      }
      default -> {
        biasByLater(n - 1);
        for (int i = 0; i < n; i++) {
          y[i] = i < k ? deceptive(y[i]) : multimodal(y[i], 95);
        }
      }
    }
    return n;
  }

  private void shiftDistances() {
    for (int i = k; i < y.length; i++) {
      y[i] = linear(y[i]);
    }
  }

  private void biasByLater(int count) {
    double sum = 0;
    for (int i = y.length - 1; i >= 0; i--) {
      double original = y[i];
      if (i < count) {
        y[i] = dependent(original, sum / (y.length - 1 - i));
      }
      sum += original;
    }
  }

  private void biasDistancesByEarlier() {
    double sum = 0;
    for (int i = 0; i < y.length; i++) {
      double original = y[i];
      if (i >= k) {
        y[i] = dependent(original, sum / i);
      }
      sum += original;
    }
  }

  private double reduce(int from, int to) {
    return switch (number) {
      case 1 -> weightedMean(y, from, to);
      case 6, 9 -> nonseparable(y, from, to);
      default -> mean(y, from, to);
    };
  }

  @Override
  double[][] front() {
    double[][] points = shape.front(objectives);
    for (double[] point : points) {
      Arrays.setAll(point, m -> 2 * (m + 1) * point[m]);
    }
    return points;
  }

  @Override
  public OptionalDouble undominatedShare() {
    return number >= 4
        ? OptionalDouble.of(Fronts.insideSphere(objectives))
        : OptionalDouble.empty();
  }

  @Override
  public boolean partialFront() {
    return number == 3 && objectives >= 3;
  }
}
