package io.swarmgrid.report.figure;

import io.swarmgrid.analysis.Attainment;
import io.swarmgrid.numeric.PortableMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A grid over a rectangle, whose tiles take the mean of a function that is given by regions. */
final class Raster {
  private final double[] least;
  private final double[] step;
  private final double[][] means;

  /** Takes the rectangle's two corners, which differ in both coordinates. */
  Raster(double[] least, double[] most, int tiles) {
    this.least = least;
    step = new double[] {(most[0] - least[0]) / tiles, (most[1] - least[1]) / tiles};
    means = new double[tiles][tiles];
  }

  /** Adds a value over a region, which may reach beyond the grid. */
  void add(Attainment.Region region, double value) {
    double left = gridCoordinate(0, region.left());
    double right = gridCoordinate(0, region.right());
    double bottom = gridCoordinate(1, region.bottom());
    double top = gridCoordinate(1, region.top());
    for (int row = (int) bottom; row < top; row++) {
      double height = Math.min(top, row + 1) - Math.max(bottom, row);
      for (int column = (int) left; column < right; column++) {
        means[row][column] +=
            value * height * (Math.min(right, column + 1) - Math.max(left, column));
      }
    }
  }

  private double gridCoordinate(int axis, double value) {
    return PortableMath.clamp((value - least[axis]) / step[axis], 0, means.length);
  }

  /** Neighbours in one row whose means round alike. */
  record Strip(double left, double right, double bottom, double top, int level) {}

  /**
   * Returns the strips whose mean, in units of one over {@code levels}, does not round to zero; by
   * level.
   */
  List<Strip> strips(int levels) {
    List<Strip> strips = new ArrayList<>();
    for (int row = 0; row < means.length; row++) {
      int[] rounded =
          Arrays.stream(means[row])
              .mapToInt(
                  mean ->
                      (int) Math.copySign(Math.floor(Math.abs(levels * mean) + 0.5 + 1e-9), mean))
              .toArray();
      for (int start = 0, end = 1; start < rounded.length; start = end++) {
        while (end < rounded.length && rounded[end] == rounded[start]) {
          end++;
        }
        if (rounded[start] != 0) {
          strips.add(
              new Strip(
                  least[0] + start * step[0],
                  least[0] + end * step[0],
                  least[1] + row * step[1],
                  least[1] + (row + 1) * step[1],
                  rounded[start]));
        }
      }
    }
    strips.sort(Comparator.comparingInt(Strip::level));
    return strips;
  }
}
