package io.swarmgrid.problem.zcat;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.SampledBenchmark;
import io.swarmgrid.problem.front.Intervals;
import io.swarmgrid.problem.front.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * ZCAT1-20: a front's shape and an optimal set's shape, with a difficulty that is set apart from
 * both.
 */
public final class Zcat extends SampledBenchmark {
  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>("zcat", Arrays.stream(FrontShape.values()).map(Zcat::entry).toList())
          .tagged(Tag.MANY_OBJECTIVES)
          .noting(
              "They agree with MOEA Framework 5.0, and their defaults are its and jMetal's."
                  + " Objective i spans 0 to i squared.");

  /** An offset below this is rounding, which the steep difficulties would blow up. */
  private static final double NEGLIGIBLE = Math.ulp(1.0);

  private final FrontShape front;
  private final SetShape set;
  private final Difficulty difficulty;
  private final boolean bias;
  private final boolean imbalance;
  private final Cosine cosine;
  private final double[] y;
  private final double[] offsets;

  private Zcat(int objectives, Settings settings, FrontShape front) {
    super(variables(settings, 10 * objectives, objectives, "10 M"), objectives);
    this.front = front;
    boolean winds = settings.flag("complicated", true, "whether the optimal set winds, or is flat");
    set = winds ? front.set : SetShape.G0;
    int level =
        settings.integer(
            "level", 1, 1, 6, "1 and 2 have one optimum, 3 and 4 many, and 5 and 6 deceive");
    difficulty = List.of(Difficulty.values()).get(level - 1);
    bias = settings.flag("bias", false, "whether most of the space is far from the front");
    imbalance =
        settings.flag("imbalance", false, "level 1 for the odd objectives and 4 for the even");
    if (imbalance && difficulty != Difficulty.SQUARES) {
      throw settings.refuse("level", "imbalance sets the levels itself. Remove one of the two.");
    }
    cosine = Cosine.of(settings, front.takesCosine());
    y = new double[variables];
    offsets = new double[variables];
  }

  private static Entry<Problem> entry(FrontShape front) {
    return new Entry<Problem>(
            "zcat" + front.name().substring(1),
            front.summary,
            "Zapotecas-Martínez, Coello Coello, Aguirre and Tanaka, 2023",
            settings -> new Zcat(scalableObjectives(settings), settings, front))
        .costing(25);
  }

  @Override
  public double lower(int variable) {
    return -upper(variable);
  }

  @Override
  public double upper(int variable) {
    return 0.5 * (variable + 1);
  }

  private double optimum(double[] positions, int m, int variable) {
    return set.optimum(positions, m, 2.0 * (variable - m) / (variables - m));
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    for (int i = 0; i < variables; i++) {
      y[i] = (x[i] + upper(i)) / (i + 1);
    }
    front.evaluate(y, cosine, objectives, out);
    int m = front.positions(y, objectives);
    for (int i = m; i < variables; i++) {
      double offset = Math.abs(y[i] - optimum(y, m, i));
      offsets[i] = offset < NEGLIGIBLE ? 0 : bias ? PortableMath.pow(offset, 0.05) : offset;
    }
    for (int j = 0; j < objectives; j++) {
      Difficulty own = imbalance && j % 2 == 1 ? Difficulty.MULTIMODAL_GREATEST : difficulty;
      // With too few variables to go round, an objective shares the first.
      double distance =
          m + j < variables
              ? own.of(offsets, m + j, variables, objectives)
              : own.of(offsets, m, m + 1, 1);
      out[j] = (j + 1) * (j + 1) * (out[j] + distance);
    }
  }

  /** The front is the same at every level, but only the first is not spoilt by rounding. */
  @Override
  public Optional<double[][]> trueFront() {
    return bias || imbalance || difficulty != Difficulty.SQUARES
        ? entry(front)
            .configure(Map.of("objectives", Integer.toString(objectives)))
            .instance()
            .trueFront()
        : super.trueFront();
  }

  @Override
  protected boolean isCurve() {
    return objectives == 2 || front.isCurve();
  }

  @Override
  protected Stream<double[]> candidates() {
    Intervals optimal =
        switch (front) {
          case F11, F12, F13, F15 -> Intervals.recordLows(front::steps);
          default -> Intervals.UNIT;
        };
    Stream<double[]> diagonal =
        Samples.steps(isCurve() ? 6000 : 600)
            .mapToObj(share -> DoubleStream.generate(() -> share).limit(objectives - 1).toArray());
    return Stream.concat(diagonal, isCurve() ? Stream.empty() : Samples.cube(objectives - 1))
        .map(
            positions -> {
              positions[0] =
                  front == FrontShape.F13 ? 1 - optimal.at(positions[0]) : optimal.at(positions[0]);
              return design(positions);
            });
  }

  private double[] design(double[] positions) {
    int m = front.positions(positions, objectives);
    return IntStream.range(0, variables)
        .mapToDouble(
            i ->
                (PortableMath.clamp(i < m ? positions[i] : optimum(positions, m, i), 0, 1) - 0.5)
                    * (i + 1))
        .toArray();
  }
}
