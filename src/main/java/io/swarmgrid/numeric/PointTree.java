package io.swarmgrid.numeric;

/**
 * A k-d tree, which finds the distance to the nearest of many finite points.
 *
 * <p>A box's distance takes the same steps as a point's, and rounding never reverses an order. So
 * no box hides a nearer point, and the answer has the bits that comparing every pair gives.
 */
public final class PointTree {
  private static final int LEAF_SIZE = 12;
  private static final int MIN_POINTS = 256;

  /** With so few coordinates, sorting by one keeps neighbours close enough, and is quicker. */
  private static final int MAX_SORTED_DIMENSIONS = 3;

  private final Metric metric;
  private final int dimensions;

  /** The points one after another, so that each node's are together; and the index of each. */
  private final double[] rows;

  private final int[] indices;

  /** The corners of each node's box. The halves of node k are 2k and 2k + 1. */
  private final double[] least;

  private final double[] greatest;

  /** The coordinate by which each node is halved. */
  private final int[] splits;

  private double[] origin = new double[0];
  private int skipped;
  private double enough;
  private double best;

  public PointTree(double[][] points, Metric metric) {
    this.metric = metric;
    dimensions = points[0].length;
    rows = new double[points.length * dimensions];
    indices = new int[points.length];
    for (int i = 0; i < points.length; i++) {
      System.arraycopy(points[i], 0, rows, i * dimensions, dimensions);
      indices[i] = i;
    }
    splits = new int[4 * (points.length / LEAF_SIZE + 1)];
    least = new double[splits.length * dimensions];
    greatest = new double[least.length];
    build(1, 0, points.length);
  }

  /**
   * Returns whether some points are finite, and enough for a tree to rule out most of them by
   * distance.
   */
  public static boolean suits(double[][] points) {
    return points.length >= MIN_POINTS
        && points.length >> Math.min(points[0].length, 30) >= LEAF_SIZE
        && areFinite(points);
  }

  /**
   * Returns an order of some points in which neighbours mostly follow each other. Their searches
   * then visit the same parts of a tree, which stay in the cache.
   */
  public static int[] neighbourly(double[][] points) {
    return points[0].length > MAX_SORTED_DIMENSIONS && areFinite(points)
        ? new PointTree(points, Metric.MANHATTAN).indices
        : IndexSort.order(Points.column(points, 0));
  }

  static boolean areFinite(double[][] points) {
    for (double[] point : points) {
      for (double value : point) {
        if (!Double.isFinite(value)) {
          return false;
        }
      }
    }
    return true;
  }

  private void build(int node, int from, int to) {
    int widest = 0;
    int box = node * dimensions;
    for (int d = 0; d < dimensions; d++) {
      double low = rows[from * dimensions + d];
      double high = low;
      for (int at = from * dimensions + d; at < to * dimensions; at += dimensions) {
        low = rows[at] < low ? rows[at] : low;
        high = rows[at] > high ? rows[at] : high;
      }
      least[box + d] = low;
      greatest[box + d] = high;
      widest = high - low > greatest[box + widest] - least[box + widest] ? d : widest;
    }
    if (to - from > LEAF_SIZE) {
      int middle = (from + to) >>> 1;
      splits[node] = widest;
      partition(from, to - 1, middle, widest);
      build(2 * node, from, middle);
      build(2 * node + 1, middle, to);
    }
  }

  /** Hoare's selection. The pivot's index is scrambled, since fronts come sorted in many ways. */
  private void partition(int first, int last, int middle, int dimension) {
    for (int low = first, high = last; low < high; ) {
      int index = low + Math.floorMod(((low * 31 + high) * 0x9E3779B1) >>> 4, high - low + 1);
      double pivot = rows[index * dimensions + dimension];
      int i = low;
      int j = high;
      while (i <= j) {
        while (rows[i * dimensions + dimension] < pivot) {
          i++;
        }
        while (rows[j * dimensions + dimension] > pivot) {
          j--;
        }
        if (i <= j) {
          swap(i++, j--);
        }
      }
      low = j < middle ? i : low;
      high = middle < i ? j : high;
    }
  }

  private void swap(int one, int other) {
    int index = indices[one];
    indices[one] = indices[other];
    indices[other] = index;
    for (int d = 0; d < dimensions; d++) {
      double value = rows[one * dimensions + d];
      rows[one * dimensions + d] = rows[other * dimensions + d];
      rows[other * dimensions + d] = value;
    }
  }

  /** Returns the distance from a point to the nearest in the tree, or any that is near enough. */
  public double nearest(double[] point, double nearEnough) {
    return search(point, -1, nearEnough, Double.POSITIVE_INFINITY);
  }

  /**
   * Returns, for each of the tree's points, the distance to the nearest other; or any that is near
   * enough; or the limit, if none is nearer.
   */
  public double[] nearestOthers(double nearEnough, double limit) {
    double[] distances = new double[indices.length];
    double[] point = new double[dimensions];
    for (int index = 0; index < indices.length; index++) {
      System.arraycopy(rows, index * dimensions, point, 0, dimensions);
      distances[indices[index]] = search(point, index, nearEnough, limit);
    }
    return distances;
  }

  private double search(double[] point, int index, double nearEnough, double limit) {
    origin = point;
    skipped = index;
    enough = nearEnough;
    best = limit;
    visit(1, 0, indices.length);
    return best;
  }

  private void visit(int node, int from, int to) {
    if (to - from <= LEAF_SIZE) {
      scan(from, to);
      return;
    }
    int middle = (from + to) >>> 1;
    double left = distanceTo(2 * node);
    double right = distanceTo(2 * node + 1);
    // Under a metric of excess, the corners of many far boxes cover the origin, though none of
    // their points does. So a distance of zero is no guide, and the origin's own half goes first.
    boolean leftFirst =
        (left > 0 && right > 0)
            ? left <= right
            : origin[splits[node]] < least[(2 * node + 1) * dimensions + splits[node]];
    for (int turn = 0; turn < 2 && best > enough; turn++) {
      boolean goLeft = leftFirst == (turn == 0);
      if ((goLeft ? left : right) < best) {
        visit(2 * node + (goLeft ? 0 : 1), goLeft ? from : middle, goLeft ? middle : to);
      }
    }
  }

  private void scan(int from, int to) {
    for (int index = from; index < to; index++) {
      double distance = metric.start();
      for (int d = 0; d < dimensions; d++) {
        distance = metric.add(distance, rows[index * dimensions + d] - origin[d]);
      }
      if (distance < best && index != skipped) {
        best = distance;
      }
    }
  }

  private double distanceTo(int node) {
    double distance = metric.start();
    for (int d = 0, at = node * dimensions; d < dimensions; d++, at++) {
      distance =
          metric.add(distance, metric.nearest(origin[d], least[at], greatest[at]) - origin[d]);
    }
    return distance;
  }
}
