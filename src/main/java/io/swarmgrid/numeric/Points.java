package io.swarmgrid.numeric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;

/** Operations on sets of points, held as one array a point. */
public final class Points {
  private Points() {}

  /** Returns the least value of each coordinate in a set that is not empty. */
  public static double[] min(double[][] points) {
    return fold(points, Math::min);
  }

  /** Returns the greatest value of each coordinate in a set that is not empty. */
  public static double[] max(double[][] points) {
    return fold(points, Math::max);
  }

  private static double[] fold(double[][] points, DoubleBinaryOperator pick) {
    double[] result = points[0].clone();
    for (double[] point : points) {
      for (int m = 0; m < result.length; m++) {
        result[m] = pick.applyAsDouble(result[m], point[m]);
      }
    }
    return result;
  }

  /** Returns one array a coordinate, for a set that is not empty. */
  public static double[][] columns(double[][] points) {
    double[][] columns = new double[points[0].length][points.length];
    for (int i = 0; i < points.length; i++) {
      for (int m = 0; m < columns.length; m++) {
        columns[m][i] = points[i][m];
      }
    }
    return columns;
  }

  /** Returns one coordinate of each point. */
  public static double[] column(double[][] points, int coordinate) {
    double[] column = new double[points.length];
    for (int i = 0; i < column.length; i++) {
      column[i] = points[i][coordinate];
    }
    return column;
  }

  /** Returns the squared Euclidean distance. */
  public static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum;
  }

  /** Returns the dot product. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Returns a vector scaled to length 1. */
  public static double[] unit(double[] vector) {
    double length = Math.sqrt(dot(vector, vector));
    return Arrays.stream(vector).map(value -> value / length).toArray();
  }

  /** Returns the indices of points in ascending order of their distance from an origin. */
  public static int[] byDistance(double[][] points, double[] origin) {
    return IndexSort.order(
        Arrays.stream(points).mapToDouble(point -> squaredDistance(origin, point)).toArray());
  }

  /** Returns the index of the first of the greatest values. */
  public static int argMax(double[] values) {
    int at = 0;
    double most = values[0];
    for (int i = 1; i < values.length; i++) {
      if (values[i] > most) {
        most = values[i];
        at = i;
      }
    }
    return at;
  }

  /** Returns whether {@code a} exceeds {@code b} in no coordinate. */
  public static boolean covers(double[] a, double[] b) {
    for (int m = 0; m < a.length; m++) {
      if (a[m] > b[m]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the points that no other dominates, each once, in lexicographic order. */
  public static double[][] nondominated(double[][] points) {
    return at(points, Dominance.nondominated(points));
  }

  /** Returns the items whose points no other dominates, each once, in lexicographic order. */
  public static <T> List<T> nondominated(List<T> items, Function<T, double[]> pointOf) {
    double[][] points = items.stream().map(pointOf).toArray(double[][]::new);
    return Arrays.stream(Dominance.nondominated(points)).mapToObj(items::get).toList();
  }

  /** Returns the points at some indices. */
  public static double[][] at(double[][] points, int[] indices) {
    return Arrays.stream(indices).mapToObj(i -> points[i]).toArray(double[][]::new);
  }

  /** Returns the indices of points by their first coordinate, and then by a comparator. */
  public static int[] lexicographic(double[][] points, Comparator<double[]> ties) {
    double[] firsts = column(points, 0);
    int[] order = IndexSort.order(firsts);
    for (int start = 0, end = 1; start < order.length; start = end++) {
      while (end < order.length && firsts[order[end]] == firsts[order[start]]) {
        end++;
      }
      if (end - start > 1) {
        int[] tied =
            Arrays.stream(order, start, end)
                .boxed()
                .sorted(Comparator.comparing(i -> points[i], ties))
                .mapToInt(Integer::intValue)
                .toArray();
        System.arraycopy(tied, 0, order, start, tied.length);
      }
    }
    return order;
  }

  /**
   * Returns at most {@code limit} points, spread evenly: the extremes of every coordinate, then
   * again and again the point farthest from those chosen, each coordinate scaled to its range.
   */
  public static double[][] thin(double[][] points, int limit) {
    return thin(Arrays.asList(points), point -> point, limit).toArray(double[][]::new);
  }

  /** Likewise, for items that have points. */
  public static <T> List<T> thin(List<T> items, Function<T, double[]> pointOf, int limit) {
    return farthestFirst(items, pointOf, limit).stream().sorted().map(items::get).toList();
  }

  /** Returns the same items in the order in which they are chosen. */
  public static <T> List<T> spread(List<T> items, Function<T, double[]> pointOf, int limit) {
    return farthestFirst(items, pointOf, limit).stream().map(items::get).toList();
  }

  private static <T> Set<Integer> farthestFirst(
      List<T> items, Function<T, double[]> pointOf, int limit) {
    double[][] points = items.stream().map(pointOf).toArray(double[][]::new);
    double[][] columns = columns(points);
    Set<Integer> chosen = new LinkedHashSet<>();
    for (double[] column : columns) {
      int[] order = IndexSort.order(column);
      double range = column[order[order.length - 1]] - column[order[0]];
      chosen.add(order[0]);
      chosen.add(order[order.length - 1]);
      Arrays.setAll(column, i -> range > 0 ? column[i] / range : 0);
    }
    double[] nearest = new double[points.length];
    double[] distance = new double[points.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    int farthest = 0;
    for (int extreme : chosen) {
      farthest = choose(columns, extreme, nearest, distance);
    }
    while (chosen.size() < limit && nearest[farthest] > 0) {
      chosen.add(farthest);
      farthest = choose(columns, farthest, nearest, distance);
    }
    return chosen;
  }

  /** Updates the distances to the chosen points for one more, and returns the farthest point. */
  private static int choose(double[][] columns, int chosen, double[] nearest, double[] distance) {
    Arrays.fill(distance, 0);
    for (double[] column : columns) {
      addSquares(column, column[chosen], distance);
    }
    int farthest = 0;
    double most = -1;
    for (int i = 0; i < nearest.length; i++) {
      if (distance[i] < nearest[i]) {
        nearest[i] = distance[i];
      }
      if (nearest[i] > most) {
        most = nearest[i];
        farthest = i;
      }
    }
    return farthest;
  }

  /** Adds to each sum the squared difference of its entry in a column from a value. */
  public static void addSquares(double[] column, double value, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      double difference = column[i] - value;
      sums[i] += difference * difference;
    }
  }

  /** Returns 64 bits that tell points apart, but for a chance too small to meet. */
  public static long hash(double[] point) {
    long hash = 0;
    for (double value : point) {
      hash = (hash + Double.doubleToLongBits(value) + 1) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return hash;
  }
}
