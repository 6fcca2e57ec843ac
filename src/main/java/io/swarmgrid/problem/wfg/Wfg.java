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
  /** The problems, with the shapes of their fronts. */
  public enum Kind {
    WFG1("Mixed front, with flat regions and a strong bias.", WfgShape.MIXED),
    WFG2("Convex front in pieces; not separable.", WfgShape.DISCONNECTED),
    WFG3("Linear, degenerate front; not separable.", WfgShape.LINEAR),
    WFG4("Concave front; multimodal.", WfgShape.CONCAVE),
    WFG5("Concave front; deceptive.", WfgShape.CONCAVE),
    WFG6("Concave front; not separable.", WfgShape.CONCAVE),
    WFG7("Concave front; positions biased by later variables.", WfgShape.CONCAVE),
    WFG8("Concave front; distances biased by earlier variables.", WfgShape.CONCAVE),
    WFG9("Concave front; multimodal, deceptive, biased and not separable.", WfgShape.CONCAVE);

    private final String summary;
    private final WfgShape shape;

    Kind(String summary, WfgShape shape) {
      this.summary = summary;
      this.shape = shape;
    }
  }

  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>("wfg", Arrays.stream(Kind.values()).map(Wfg::entry).toList())
          .tagged(Tag.MANY_OBJECTIVES)
          .noting(
              "They agree with MOEA Framework 5.0 and pymoo. jMetal computes them in single"
                  + " precision, and differs by about 1e-5, or by up to 0.1 at the optimum of"
                  + " WFG1.");

  private final Kind kind;
  private final WfgShape shape;
  private final int k;
  private final OptionalDouble upper;
  private final Cosine cosine;
  private final PositionSample sample;
  private final double[] spans;
  private final double[] y;
  private final double[] position;

  /** Makes a problem with k position and l distance variables, of sizes that suit it. */
  public Wfg(Kind kind, int objectives, int k, int l, Cosine cosine) {
    this(kind, objectives, k, l, OptionalDouble.empty(), cosine, new PositionSample(0));
  }

  private Wfg(
      Kind kind,
      int objectives,
      int k,
      int l,
      OptionalDouble upper,
      Cosine cosine,
      PositionSample sample) {
    super(k + l, objectives);
    this.kind = kind;
    shape = kind.shape;
    this.k = k;
    this.upper = upper;
    this.cosine = cosine;
    this.sample = sample;
    spans = IntStream.range(0, variables).mapToDouble(Wfg::span).toArray();
    y = new double[variables];
    position = new double[objectives - 1];
  }

  private static Entry<Problem> entry(Kind kind) {
    return new Entry<Problem>(
            nameOf(kind),
            kind.summary,
            "Huband, Hingston, Barone and While, 2006",
            kind == Kind.WFG3 ? PARTIAL_FRONT.formatted(3) : "",
            settings -> of(kind, settings))
        .costing(20);
  }

  private static Wfg of(Kind kind, Settings settings) {
    int objectives = scalableObjectives(settings);
    int groups = objectives - 1;
    int k =
        settings.integer(
            "k",
            2 * groups,
            1,
            MAX_VARIABLES / 2,
            "number of position variables: a multiple of M - 1, by default twice it");
    int l =
        settings.integer(
            "l", 20, 1, MAX_VARIABLES / 2, "number of distance variables; even for WFG2 and WFG3");
    if (k % groups != 0) {
      throw settings.refuse(
          "k",
          "k must be a multiple of M - 1 = %s, but is %s. Try %s."
              .formatted(groups, k, (k / groups + 1) * groups));
    }
    if ((kind == Kind.WFG2 || kind == Kind.WFG3) && l % 2 != 0) {
      throw settings.refuse(
          "l",
          "l must be even, as its variables are paired, but is %s. Try %s.".formatted(l, l + 1));
    }
    // Beyond 2 the first variable would leave the range on which the functions are defined.
    OptionalDouble upper =
        settings.optionalReal(
            "upper",
            0.001,
            2,
            "one upper bound for every variable, in place of 2i. Variable i is still divided by 2i,"
                + " so most of the front is out of reach");
    Cosine cosine = Cosine.of(settings, kind != Kind.WFG3);
    return new Wfg(kind, objectives, k, l, upper, cosine, PositionSample.of(settings));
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
      position[i] = kind == Kind.WFG3 && i > 0 ? distance * (t - 0.5) + 0.5 : t;
    }
    shape.evaluate(position, cosine, out);
    for (int m = 0; m < objectives; m++) {
      out[m] = distance + 2 * (m + 1) * out[m];
    }
  }

  /** Applies the problem's biases and shifts to y, and returns how many values it then has. */
  private int transform() {
    int n = y.length;
    switch (kind) {
      case WFG1 -> {
        for (int i = 0; i < n; i++) {
          y[i] = polynomial(i < k ? y[i] : flat(linear(y[i])));
        }
      }
      case WFG2, WFG3 -> {
        shiftDistances();
        for (int i = k; i < n; i += 2) {
          y[(k + i) / 2] = nonseparable(y, i, i + 2);
        }
        return (k + n) / 2;
      }
      case WFG4 -> {
        for (int i = 0; i < n; i++) {
          y[i] = multimodal(y[i], 10);
        }
      }
      case WFG5 -> {
        for (int i = 0; i < n; i++) {
          y[i] = deceptive(y[i]);
        }
      }
      case WFG6 -> shiftDistances();
      case WFG7 -> {
        biasByLater(k);
        shiftDistances();
      }
      case WFG8 -> {
        biasDistancesByEarlier();
        shiftDistances();
      }
      case WFG9 -> {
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
    return switch (kind) {
      case WFG1 -> weightedMean(y, from, to);
      case WFG6, WFG9 -> nonseparable(y, from, to);
      default -> mean(y, from, to);
    };
  }

  @Override
  protected double[][] front() {
    return sample.isUsed()
        ? sample.front(k, this::optimumAt)
        : Fronts.mapped(shape.front(objectives), (m, h) -> 2 * (m + 1) * h);
  }

  /** Returns the objectives of the design with these position variables and no distance. */
  private double[] optimumAt(double[] positions) {
    double[] x = Arrays.copyOf(positions, variables);
    Arrays.fill(x, k, variables, WfgTransforms.OPTIMUM);
    switch (kind) {
      case WFG1 -> Arrays.setAll(x, i -> i < k ? PortableMath.powInt(x[i], 50) : x[i]);
      case WFG8 -> {
        for (int i = k; i < variables; i++) {
          x[i] = WfgTransforms.dependentOptimum(mean(x, 0, i));
        }
      }
      case WFG9 -> {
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
    return kind == Kind.WFG3 && objectives >= 3;
  }
}
