package io.swarmgrid.problem.front;

import io.swarmgrid.numeric.Kronecker;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Dense and deterministic samples of the unit interval and the unit cube. */
public final class Samples {
  /** Halves, thirds and fifths are among them, where pieces of a front tend to end. */
  private static final int LINE_STEPS = 12_000;

  private static final int CUBE_POINTS = 9000;
  private static final int EDGE_STEPS = 60;
  private static final int MAX_DIMENSIONS_WITH_ALL_EDGES = 4;

  private Samples() {}

  /** Returns even steps from 0 to 1. */
  public static DoubleStream line() {
    return steps(LINE_STEPS);
  }

  /** Returns so many even steps from 0 to 1, with both ends. */
  public static DoubleStream steps(int count) {
    return IntStream.rangeClosed(0, count).mapToDouble(step -> (double) step / count);
  }

  /** Returns points of a cube, with those of its edges on which fronts have their extremes. */
  public static Stream<double[]> cube(int dimensions) {
    if (dimensions == 1) {
      return line().mapToObj(share -> new double[] {share});
    }
    long[] strides = Kronecker.steps(dimensions);
    Stream<double[]> inside =
        IntStream.rangeClosed(1, CUBE_POINTS)
            .mapToObj(
                n ->
                    Arrays.stream(strides)
                        .mapToDouble(stride -> Kronecker.unit(n * stride))
                        .toArray());
    return Stream.concat(corners(dimensions).flatMap(Samples::edges), inside);
  }

  private static Stream<double[]> corners(int dimensions) {
    IntStream chosen =
        dimensions <= MAX_DIMENSIONS_WITH_ALL_EDGES
            ? IntStream.range(0, 1 << dimensions)
            : IntStream.of(0, (1 << dimensions) - 1);
    return chosen.mapToObj(
        bits -> IntStream.range(0, dimensions).mapToDouble(d -> bits >> d & 1).toArray());
  }

  private static Stream<double[]> edges(double[] corner) {
    return IntStream.range(0, corner.length)
        .boxed()
        .flatMap(
            d ->
                steps(corner.length == 2 ? 4 * EDGE_STEPS : EDGE_STEPS)
                    .mapToObj(
                        share -> {
                          double[] point = corner.clone();
                          point[d] = share;
                          return point;
                        }));
  }
}
