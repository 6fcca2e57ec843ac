package io.swarmgrid.problem.wfg;

import static io.swarmgrid.numeric.PortableMath.cosPi;
import static io.swarmgrid.numeric.PortableMath.sinPi;
import static io.swarmgrid.problem.Cosine.EXACT;

import io.swarmgrid.numeric.Bisection;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.Simplex;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.front.Fronts;
import io.swarmgrid.problem.front.Intervals;
import java.util.Arrays;

/** The shapes of the WFG fronts, before objective m is scaled by 2m. */
enum WfgShape {
  /** Convex, with a wavy last objective. */
  MIXED,
  /** Convex, with a last objective that breaks the front into pieces. */
  DISCONNECTED,
  LINEAR,
  CONCAVE;

  /** Computes the shape at a position, which has one coordinate fewer than there are objectives. */
  void evaluate(double[] position, Cosine cosine, double[] h) {
    int last = position.length;
    double rest = 1;
    for (int i = 0; i < last; i++) {
      h[last - i] = rest * falling(position[i], i, cosine);
      rest *= rising(position[i], cosine);
    }
    h[0] = rest;
  }

  private double rising(double x, Cosine cosine) {
    return this == CONCAVE ? sinPi(x / 2) : this == LINEAR ? x : 1 - cosine.ofQuarterTurns(x);
  }

  private double falling(double x, int coordinate, Cosine cosine) {
    if (this == CONCAVE) {
      return cosine.ofQuarterTurns(x);
    } else if (this == LINEAR) {
      return 1 - x;
    } else if (coordinate > 0) {
      return 1 - sinPi(x / 2);
    } else if (this == MIXED) {
      return WfgTransforms.unit(1 - x + sinPi(10 * x) / (10 * Math.PI));
    }
    double wave = cosPi(5 * x);
    return 1 - x * wave * wave;
  }

  /** Generates the front. That of {@link #LINEAR} is the textbook line. */
  double[][] front(int objectives) {
    if (this == CONCAVE) {
      return Fronts.sphere(objectives);
    }
    Intervals optimal =
        this == DISCONNECTED ? Intervals.recordLows(x -> falling(x, 0, EXACT)) : Intervals.UNIT;
    if (this == LINEAR || objectives == 2) {
      return Fronts.curve(
          optimal,
          x -> {
            double[] position = new double[objectives - 1];
            Arrays.fill(position, 0.5);
            position[0] = x;
            return at(position);
          });
    }
    // Even positions would crowd into one corner, so take even directions and thin the result.
    double[][] points = Simplex.lattice(objectives, Fronts.CANDIDATES);
    Arrays.setAll(points, i -> at(positionTowards(points[i], optimal)));
    return Points.thin(points, Fronts.SURFACE_POINTS);
  }

  private double[] at(double[] position) {
    double[] h = new double[position.length + 1];
    evaluate(position, EXACT, h);
    return h;
  }

  /**
   * Returns the position of the point in a direction, or beside it where the front has a gap. Each
   * coordinate, from the last, fixes the ratio of one more objective to those before it.
   */
  private double[] positionTowards(double[] direction, Intervals optimal) {
    int last = direction.length - 1;
    double[] position = new double[last];
    double wanted = direction[0];
    double reached = 1;
    for (int m = 1; m <= last; m++) {
      int coordinate = last - m;
      Intervals allowed = coordinate == 0 ? optimal : Intervals.UNIT;
      double before = wanted;
      double own = direction[m] * reached;
      double share =
          own == 0
              ? 1
              : Bisection.first(
                  0,
                  1,
                  s ->
                      own * rising(allowed.at(s), EXACT)
                          >= before * falling(allowed.at(s), coordinate, EXACT));
      position[coordinate] = allowed.at(share);
      wanted += direction[m];
      reached =
          reached * rising(position[coordinate], EXACT)
              + falling(position[coordinate], coordinate, EXACT);
    }
    return position;
  }
}
