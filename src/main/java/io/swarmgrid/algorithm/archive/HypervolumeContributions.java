package io.swarmgrid.algorithm.archive;

/**
 * The exact hypervolume that each of some mutually non-dominated points covers alone, in two or
 * three objectives.
 */
public final class HypervolumeContributions {
  private final double[] x;
  private final double[] y;
  private final double[] z;

  /** The inner corners of what others leave uncovered of one point's rectangle, by falling x. */
  private final double[] stepX;

  private final double[] stepY;

  /** For each point, its volume as last measured, or NaN, and the corner of a box around that. */
  private final double[] volumes;

  private final double[][] corners;
  private final boolean twoObjectives;
  private int steps;
  private double floorX;
  private double floorY;

  /**
   * Takes a live view of the points' distances from the reference point, one array an objective.
   */
  public HypervolumeContributions(double[][] sides) {
    x = sides[0];
    y = sides[1];
    z = sides[sides.length - 1];
    stepX = new double[x.length];
    stepY = new double[x.length];
    volumes = new double[x.length];
    corners = new double[3][x.length];
    twoObjectives = sides.length == 2;
  }

  /**
   * Forgets the volumes that a point reaches into or bounds. Call it before and after the point's
   * sides change.
   */
  public void invalidate(int point) {
    volumes[point] = Double.NaN;
    for (int i = 0; !twoObjectives && x[point] > 0 && i < volumes.length; i++) {
      if (Math.min(
              Math.min(x[point] - corners[0][i], y[point] - corners[1][i]),
              z[point] - corners[2][i])
          >= 0) {
        volumes[i] = Double.NaN;
      }
    }
  }

  /** Returns the contribution of one point. The order must be by falling last side. */
  public double of(int[] order, int count, int at) {
    int own = order[at];
    if (twoObjectives) {
      return (x[own] - (at == 0 ? 0 : x[order[at - 1]]))
          * (y[own] - (at == count - 1 ? 0 : y[order[at + 1]]));
    }
    if (Double.isNaN(volumes[own])) {
      volumes[own] = volume(order, count, at);
    }
    return volumes[own];
  }

  private double volume(int[] order, int count, int at) {
    int own = order[at];
    corners[0][own] = 0;
    corners[1][own] = 0;
    corners[2][own] = 0;
    double width = x[own];
    double depth = y[own];
    floorX = 0;
    floorY = 0;
    steps = 0;
    double volume = 0;
    double height = z[own];
    for (int next = 0; next < count; next++) {
      double otherX = x[order[next]];
      double otherY = y[order[next]];
      if (next == at) {
        corners[0][own] = floorX;
        corners[1][own] = floorY;
      } else if (otherX > floorX && otherY > floorY) {
        if (next > at) {
          volume += uncovered(width, depth) * (height - z[order[next]]);
          height = z[order[next]];
        }
        if (otherX >= width && otherY >= depth) {
          corners[2][own] = height;
          return volume;
        } else if (otherX >= width) {
          floorY = otherY;
        } else if (otherY >= depth) {
          floorX = otherX;
        } else {
          insert(otherX, otherY);
        }
      }
    }
    return volume + uncovered(width, depth) * height;
  }

  private void insert(double cornerX, double cornerY) {
    int at = steps++;
    for (; at > 0 && stepX[at - 1] < cornerX; at--) {
      stepX[at] = stepX[at - 1];
      stepY[at] = stepY[at - 1];
    }
    stepX[at] = cornerX;
    stepY[at] = cornerY;
  }

  private double uncovered(double width, double depth) {
    double area = 0;
    double right = width;
    double bottom = floorY;
    for (int step = 0; step < steps && stepX[step] > floorX; step++) {
      area += (right - stepX[step]) * (depth - bottom);
      right = stepX[step];
      bottom = Math.max(bottom, stepY[step]);
    }
    return area + (right - floorX) * (depth - bottom);
  }
}
