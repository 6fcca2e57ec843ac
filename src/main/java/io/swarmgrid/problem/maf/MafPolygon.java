package io.swarmgrid.problem.maf;

import static io.swarmgrid.numeric.PortableMath.cosPi;
import static io.swarmgrid.numeric.PortableMath.sinPi;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Settings;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.Simplex;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.SampledBenchmark;
import io.swarmgrid.problem.front.Fronts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** MaF8 and MaF9: a point in the plane, whose optima fill a regular polygon. */
final class MafPolygon extends SampledBenchmark {
  private static final double BOUND = 10_000;

  /** So near to the polygon, a point counts as within it. */
  private static final double TOLERANCE = 1e-5;

  private final boolean fromSides;

  /** Clockwise. */
  private final double[][] corners;

  /** The outward unit normal of the side after each corner. */
  private final double[][] normals;

  private final double apothem;
  private final List<double[][]> forbidden = new ArrayList<>();

  MafPolygon(int objectives, boolean fromSides, Settings settings) {
    super(2, objectives);
    setBounds(0, -BOUND, BOUND);
    Cosine.of(settings, false);
    this.fromSides = fromSides;
    corners =
        IntStream.range(0, objectives).mapToObj(m -> direction(m + 1)).toArray(double[][]::new);
    normals =
        IntStream.range(0, objectives).mapToObj(m -> direction(m + 1.5)).toArray(double[][]::new);
    apothem = cosPi(1.0 / objectives);
    for (int sides = 1; fromSides && sides <= (objectives - 3) / 2; sides++) {
      for (int first = 0; first < objectives; first++) {
        forbidden.add(mirrored(first, sides));
      }
    }
  }

  private double[] direction(double steps) {
    return new double[] {sinPi(2 * steps / objectives), cosPi(2 * steps / objectives)};
  }

  /**
   * Returns the area between some sides and their image through the point where the two sides
   * beside them would meet. Points there would be optimal too.
   */
  private double[][] mirrored(int first, int sides) {
    double[] towards = direction(first + 1 + sides / 2.0);
    double reach = apothem / cosPi((sides + 1.0) / objectives);
    double[][] outline = new double[2 * (sides + 1)][];
    for (int k = 0; k <= sides; k++) {
      double[] corner = corners[(first + k) % objectives];
      outline[k] = corner;
      outline[sides + 1 + k] =
          new double[] {2 * reach * towards[0] - corner[0], 2 * reach * towards[1] - corner[1]};
    }
    return outline;
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    double[] point = x;
    if (isForbidden(point)) {
      RandomStream random = new RandomStream(Points.hash(x));
      do {
        point = new double[] {random.uniform(-BOUND, BOUND), random.uniform(-BOUND, BOUND)};
      } while (isForbidden(point));
    }
    for (int m = 0; m < objectives; m++) {
      out[m] =
          fromSides
              ? Math.abs(beyond(point, m))
              : Math.sqrt(Points.squaredDistance(point, corners[m]));
    }
  }

  private double beyond(double[] point, int side) {
    return point[0] * normals[side][0] + point[1] * normals[side][1] - apothem;
  }

  private boolean isForbidden(double[] point) {
    boolean outside = false;
    for (int m = 0; m < objectives && !forbidden.isEmpty(); m++) {
      outside |= beyond(point, m) > TOLERANCE;
    }
    for (int k = 0; outside && k < forbidden.size(); k++) {
      if (encloses(forbidden.get(k), point)) {
        return true;
      }
    }
    return false;
  }

  /** A ray from a point inside crosses an outline an odd number of times. */
  private static boolean encloses(double[][] outline, double[] point) {
    boolean odd = false;
    double[] a = outline[outline.length - 1];
    for (double[] b : outline) {
      odd ^=
          (a[1] > point[1]) != (b[1] > point[1])
              && point[0] < a[0] + (point[1] - a[1]) / (b[1] - a[1]) * (b[0] - a[0]);
      a = b;
    }
    return odd;
  }

  /** A lattice in each triangle between the centre and a side. */
  @Override
  protected Stream<double[]> candidates() {
    double[][] lattice = Simplex.lattice(3, Fronts.CANDIDATES / 2 / objectives);
    return IntStream.range(0, objectives)
        .boxed()
        .flatMap(
            m -> {
              double[] a = corners[m];
              double[] b = corners[(m + 1) % objectives];
              return Arrays.stream(lattice)
                  .map(w -> new double[] {w[0] * a[0] + w[1] * b[0], w[0] * a[1] + w[1] * b[1]});
            });
  }
}
