package io.swarmgrid.algorithm.archive;

/**
 * The exact hypervolume that each of some mutually non-dominated points covers alone, in two or
 * three objectives.
 */
public final class Contributions {
  private final double[] x;
  private final double[] y;
  private final double[] z;

  /** The inner corners of what others leave uncovered of one point's rectangle, by falling x. */
  private final double[] stepX;

  private final double[] stepY;

  /** For each point, its volume as last measured, or NaN, and the corner of a box around that. */
  private final double[] volumes;

  private final double[][] corners;
  private final boolean flat;
  private int steps;
  private double floorX;
  private double floorY;

  /**
   * Takes a live view of the points' distances from the reference point, one array an objective.
   */
  public Contributions(double[][] sides) {
    x = sides[0];
    y = sides[1];
    z = sides[sides.length - 1];
    stepX = new double[x.length];
    stepY = new double[x.length];
    volumes = new double[x.length];
    corners = new double[3][x.length];
    flat = sides.length == 2;
  }

  /**
   * Forgets the volumes that a point reaches into or bounds. Call it before and after the point's
   * sides change.
   */
  public void touch(int point) {
    volumes[point] = Double.NaN;
    for (int i = 0; !flat && x[point] > 0 && i < volumes.length; i++) {
      if (Math.min(
              Math.min(x[point] - corners[0][i], y[point] - corners[1][i]),
              z[point] - corners[2][i])
          >= 0) {
        volumes[i] = Double.NaN;
      }
    }
  }

  /**
   * Returns the contribution of one of a line of points, which is in falling order of the last
   * side.
   */
  public double of(int[] line, int count, int at) {
    int own = line[at];
    if (flat) {
      return (x[own] - (at == 0 ? 0 : x[line[at - 1]]))
          * (y[own] - (at == count - 1 ? 0 : y[line[at + 1]]));
    }
    if (Double.isNaN(volumes[own])) {
      volumes[own] = volume(line, count, at);
    }
    return volumes[own];
  }

  private double volume(int[] line, int count, int at) {
    int own = line[at];
    corners[0][own] = 0;
    corners[1][own] = 0;
    corners[2][own] = 0;
    double wide = x[own];
    double tall = y[own];
    floorX = 0;
    floorY = 0;
    steps = 0;
    double volume = 0;
    double height = z[own];
    for (int next = 0; next < count; next++) {
      double otherX = x[line[next]];
      double otherY = y[line[next]];
      if (next == at) {
        corners[0][own] = floorX;
        corners[1][own] = floorY;
      } else if (otherX > floorX && otherY > floorY) {
        if (next > at) {
          volume += uncovered(wide, tall) * (height - z[line[next]]);
          height = z[line[next]];
        }
        if (otherX >= wide && otherY >= tall) {
          corners[2][own] = height;
          return volume;
        } else if (otherX >= wide) {
          floorY = otherY;
        } else if (otherY >= tall) {
          floorX = otherX;
        } else {
          insert(otherX, otherY);
        }
      }
    }
    return volume + uncovered(wide, tall) * height;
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

  private double uncovered(double wide, double tall) {
    double area = 0;
    double right = wide;
    double bottom = floorY;
    for (int step = 0; step < steps && stepX[step] > floorX; step++) {
      area += (right - stepX[step]) * (tall - bottom);
      right = stepX[step];
      bottom = Math.max(bottom, stepY[step]);
    }
    return area + (right - floorX) * (tall - bottom);
  }
}
