package io.swarmgrid.problem.wfg;

import static io.swarmgrid.problem.wfg.WfgTransforms.deceptive;
import static io.swarmgrid.problem.wfg.WfgTransforms.dependent;
import static io.swarmgrid.problem.wfg.WfgTransforms.flat;
import static io.swarmgrid.problem.wfg.WfgTransforms.linear;
import static io.swarmgrid.problem.wfg.WfgTransforms.mean;
import static io.swarmgrid.problem.wfg.WfgTransforms.multimodal;
import static io.swarmgrid.problem.wfg.WfgTransforms.nonseparable;
import static io.swarmgrid.problem.wfg.WfgTransforms.polynomial;
import static io.swarmgrid.problem.wfg.WfgTransforms.weightedMean;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.front.Fronts;
import io.swarmgrid.problem.front.PositionSample;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** WFG1-9: k position and l distance variables are transformed, reduced, and put on a shape. */
public final class Wfg extends Benchmark {
  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>(
              "wfg",
              List.of(
                  entry(
                      "wfg1",
                      "Mixed front, with flat regions and a strong bias.",
                      Transition.FLAT,
                      Reduction.WEIGHTED,
                      WfgShape.MIXED),
                  entry(
                      "wfg2",
                      "Convex front in pieces; not separable.",
                      Transition.PAIRED,
                      Reduction.MEAN,
                      WfgShape.DISCONNECTED),
                  entry(
                      "wfg3",
                      "Linear, degenerate front; not separable.",
                      Transition.PAIRED,
                      Reduction.MEAN,
                      WfgShape.LINEAR),
                  concave("wfg4", "multimodal", Transition.MULTIMODAL, Reduction.MEAN),
                  concave("wfg5", "deceptive", Transition.DECEPTIVE, Reduction.MEAN),
                  concave("wfg6", "not separable", Transition.SHIFTED, Reduction.NONSEPARABLE),
                  concave(
                      "wfg7",
                      "positions biased by later variables",
                      Transition.BIASED_BY_LATER,
                      Reduction.MEAN),
                  concave(
                      "wfg8",
                      "distances biased by earlier variables",
                      Transition.BIASED_BY_EARLIER,
                      Reduction.MEAN),
                  concave(
                      "wfg9",
                      "multimodal, deceptive, biased and not separable",
                      Transition.ALL_AT_ONCE,
                      Reduction.NONSEPARABLE)))
          .noting(
              "They agree with MOEA Framework 5.0 and pymoo. jMetal computes them in single"
                  + " precision, and differs by about 1e-5, or by up to 0.1 at the optimum of"
                  + " WFG1.");

  /** The biases and shifts that the variables go through. */
  private enum Transition {
    FLAT,
    PAIRED,
    MULTIMODAL,
    DECEPTIVE,
    SHIFTED,
    BIASED_BY_LATER,
    BIASED_BY_EARLIER,
    ALL_AT_ONCE
  }

  /** How a group of them then becomes one number. */
  private enum Reduction {
    MEAN,
    WEIGHTED,
    NONSEPARABLE
  }

  private final Transition transition;
  private final Reduction reduction;
  private final WfgShape shape;
  private final int k;
  private final OptionalDouble upper;
  private final Cosine cosine;
  private final PositionSample sample;
  private final double[] spans;
  private final double[] y;
  private final double[] position;

  private Wfg(
      Transition transition,
      Reduction reduction,
      WfgShape shape,
      int objectives,
      int k,
      int l,
      Settings settings) {
    super(k + l, objectives);
    this.transition = transition;
    this.reduction = reduction;
    this.shape = shape;
    this.k = k;
    // Beyond 2 the first variable would leave the range on which the functions are defined.
    upper =
        settings.optionalReal(
            "upper",
            0.001,
            2,
            "one upper bound for every variable, in place of 2i. Variable i is still divided by 2i,"
                + " so most of the front is out of reach");
    cosine = Cosine.of(settings, shape != WfgShape.LINEAR);
    sample = PositionSample.of(settings);
    spans = IntStream.range(0, variables).mapToDouble(Wfg::span).toArray();
    y = new double[variables];
    position = new double[objectives - 1];
  }

  private static Entry<Problem> concave(
      String name, String traits, Transition transition, Reduction reduction) {
    return entry(name, "Concave front; " + traits + ".", transition, reduction, WfgShape.CONCAVE);
  }

  private static Entry<Problem> entry(
      String name, String summary, Transition transition, Reduction reduction, WfgShape shape) {
    return new Entry<Problem>(
            name,
            summary,
            "Huband, Hingston, Barone and While, 2006",
            shape == WfgShape.LINEAR ? PARTIAL_FRONT.formatted(3) : "",
            settings -> of(settings, transition, reduction, shape))
        .costing(20)
        .tagged(Tag.MANY_OBJECTIVES);
  }

  private static Wfg of(
      Settings settings, Transition transition, Reduction reduction, WfgShape shape) {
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
    if (transition == Transition.PAIRED && l % 2 != 0) {
      throw settings.refuse(
          "l",
          "l must be even, as its variables are paired, but is %s. Try %s.".formatted(l, l + 1));
    }
    return new Wfg(transition, reduction, shape, objectives, k, l, settings);
  }

  @Override
  public double upper(int variable) {
    return upper.orElse(span(variable));
  }

  private static double span(int variable) {
    return 2.0 * (variable + 1);
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    for (int i = 0; i < y.length; i++) {
      y[i] = x[i] / spans[i];
    }
    int length = transform();
    double distance = reduce(k, length);
    int group = k / position.length;
    for (int i = 0; i < position.length; i++) {
      double t = reduce(i * group, (i + 1) * group);
      // In WFG3 all but the first coordinate collapse to the middle as the distance vanishes.
      position[i] = shape == WfgShape.LINEAR && i > 0 ? distance * (t - 0.5) + 0.5 : t;
    }
    shape.place(position, cosine, out);
    for (int m = 0; m < objectives; m++) {
      out[m] = distance + 2 * (m + 1) * out[m];
    }
  }

  /** Applies the problem's biases and shifts to y, and returns how many values it then has. */
  private int transform() {
    int n = y.length;
    switch (transition) {
      case FLAT -> {
        for (int i = 0; i < n; i++) {
          y[i] = polynomial(i < k ? y[i] : flat(linear(y[i])));
        }
      }
      case PAIRED -> {
        shiftDistances();
        for (int i = k; i < n; i += 2) {
          y[(k + i) / 2] = nonseparable(y, i, i + 2);
        }
        return (k + n) / 2;
      }
      case MULTIMODAL -> {
        for (int i = 0; i < n; i++) {
          y[i] = multimodal(y[i], 10);
        }
      }
      case DECEPTIVE -> {
        for (int i = 0; i < n; i++) {
          y[i] = deceptive(y[i]);
        }
      }
      case SHIFTED -> shiftDistances();
      case BIASED_BY_LATER -> {
        biasByLater(k);
        shiftDistances();
      }
      case BIASED_BY_EARLIER -> {
        biasDistancesByEarlier();
        shiftDistances();
      }
      case ALL_AT_ONCE -> {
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
    return switch (reduction) {
      case WEIGHTED -> weightedMean(y, from, to);
      case NONSEPARABLE -> nonseparable(y, from, to);
      case MEAN -> mean(y, from, to);
    };
  }

  @Override
  protected double[][] front() {
    if (sample.isUsed()) {
      return sample.front(k, this::optimumAt);
    }
    double[][] points = shape.front(objectives);
    for (double[] point : points) {
      Arrays.setAll(point, m -> 2 * (m + 1) * point[m]);
    }
    return points;
  }

  /** Returns the objectives of the design with these position variables and no distance. */
  private double[] optimumAt(double[] positions) {
    double[] x = Arrays.copyOf(positions, variables);
    Arrays.fill(x, k, variables, WfgTransforms.OPTIMUM);
    switch (transition) {
      case FLAT -> Arrays.setAll(x, i -> i < k ? PortableMath.powInt(x[i], 50) : x[i]);
      case BIASED_BY_EARLIER -> {
        for (int i = k; i < variables; i++) {
          x[i] = WfgTransforms.dependentOptimum(mean(x, 0, i));
        }
      }
      case ALL_AT_ONCE -> {
        for (int i = variables - 2; i >= k; i--) {
          x[i] = WfgTransforms.dependentOptimum(mean(x, i + 1, variables));
        }
      }
      default -> {}
    }
    Arrays.setAll(x, i -> x[i] * spans[i]);
    double[] f = new double[objectives];
    evaluate(x, f);
    return f;
  }

  @Override
  public List<String> frontParameters() {
    return sample.isUsed() ? List.of(PositionSample.PARAMETER, "k", "l") : List.of();
  }

  @Override
  public OptionalDouble undominatedShare() {
    return shape == WfgShape.CONCAVE && !sample.isUsed()
        ? OptionalDouble.of(Fronts.insideSphere(objectives))
        : OptionalDouble.empty();
  }

  @Override
  public boolean partialFront() {
    return shape == WfgShape.LINEAR && objectives >= 3;
  }
}
