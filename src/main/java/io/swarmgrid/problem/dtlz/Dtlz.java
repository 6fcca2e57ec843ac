package io.swarmgrid.problem.dtlz;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.Shift;
import io.swarmgrid.problem.front.PositionSample;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** DTLZ1-7: M - 1 variables give the position along the front, and k the distance g from it. */
public final class Dtlz extends Benchmark {
  /** Each pairs a distance with a shape. The suites that derive from DTLZ build on these. */
  enum Kind {
    DTLZ1("Linear front behind many local ones.", 5, DtlzDistance.MULTIMODAL, DtlzShape.PLANE),
    DTLZ2("Spherical front.", 10, DtlzDistance.SQUARES, DtlzShape.SPHERE),
    DTLZ3("Spherical front behind many local ones.", 10, DtlzDistance.MULTIMODAL, DtlzShape.SPHERE),
    DTLZ4(
        "Spherical front, unevenly populated.", 10, DtlzDistance.SQUARES, DtlzShape.BIASED_SPHERE),
    DTLZ5("Degenerate front.", 10, DtlzDistance.SQUARES, DtlzShape.DEGENERATE),
    DTLZ6("Degenerate front, hard to approach.", 10, DtlzDistance.ROOTS, DtlzShape.DEGENERATE),
    DTLZ7("Front in 2^(M-1) pieces.", 20, DtlzDistance.MEAN, DtlzShape.DISCONNECTED);

    final String summary;
    final int usualK;
    final DtlzDistance distance;
    final DtlzShape shape;

    Kind(String summary, int usualK, DtlzDistance distance, DtlzShape shape) {
      this.summary = summary;
      this.usualK = usualK;
      this.distance = distance;
      this.shape = shape;
    }
  }

  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>("dtlz", Arrays.stream(Kind.values()).map(Dtlz::entry).toList())
          .tagged(Tag.MANY_OBJECTIVES);

  private final DtlzDistance distance;
  private final DtlzShape shape;
  private final Shift shift;
  private final Cosine cosine;
  private final PositionSample sample;

  private Dtlz(Kind kind, int objectives, Settings settings) {
    super(size(settings, objectives, kind.usualK), objectives);
    distance = kind.distance;
    shape = kind.shape;
    shift = new Shift(settings, objectives - 1, variables, 0, 1, distance.optimum);
    cosine = Cosine.of(settings, shape.takesCosine());
    sample = PositionSample.of(settings);
  }

  private static Entry<Problem> entry(Kind kind) {
    return new Entry<Problem>(
            nameOf(kind),
            kind.summary,
            "Deb, Thiele, Laumanns and Zitzler, 2005",
            kind.shape == DtlzShape.DEGENERATE ? PARTIAL_FRONT.formatted(4) : "",
            settings -> new Dtlz(kind, scalableObjectives(settings), settings))
        .costing(2);
  }

  /** Declares {@code k} and {@code variables}, and returns the latter. */
  static int size(Settings settings, int objectives, int usualK) {
    int usual = usualK;
    // Either size may be given; the other's default then follows from it.
    if (settings.given("variables") && !settings.given("k")) {
      usual = variables(settings, objectives, usual) - objectives + 1;
    }
    int k =
        settings.integer(
            "k", usual, 1, MAX_VARIABLES - objectives + 1, "number of distance variables");
    int variables = objectives - 1 + k;
    if ((settings.given("k") || !settings.given("variables"))
        && variables(settings, objectives, k) != variables) {
      throw settings.refuse(
          "variables",
          "variables must be M - 1 + k = " + variables + ". Give only one of the two.");
    }
    return variables;
  }

  private static int variables(Settings settings, int objectives, int k) {
    return settings.integer(
        "variables",
        objectives - 1 + k,
        objectives,
        MAX_VARIABLES,
        "number of variables: M - 1 + k");
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    shape.evaluate(x, distance.of(shift.apply(x), objectives - 1), cosine, objectives, out);
  }

  @Override
  protected double[][] front() {
    return sample.isUsed()
        ? sample.front(objectives - 1, position -> shape.onFront(objectives, i -> position[i]))
        : shape.front(objectives);
  }

  @Override
  public List<String> frontParameters() {
    return List.of(PositionSample.PARAMETER);
  }

  @Override
  public OptionalDouble undominatedShare() {
    return sample.isUsed() ? OptionalDouble.empty() : shape.undominatedShare(objectives);
  }

  @Override
  public boolean partialFront() {
    return shape == DtlzShape.DEGENERATE && objectives >= 4;
  }
}
