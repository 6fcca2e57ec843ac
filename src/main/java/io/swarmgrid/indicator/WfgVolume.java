package io.swarmgrid.indicator;

import io.swarmgrid.numeric.IndexSort;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The volume of a union of boxes at the origin, by the WFG algorithm (While, Bradstreet and Barone,
 * 2012) with slicing.
 *
 * <p>Boxes are taken tallest first. Each adds its height times the part of its base that no earlier
 * base covers, and the covered part is a smaller union in one dimension less. The recursion ends in
 * {@link CornerSweep} or {@link VolumeSweep}. Every dimension has its own arrays, which all its
 * calls reuse.
 */
final class WfgVolume {
  private final double[][] boxes;
  private final double[][] sorted;
  private final double[] keys;
  private final int[] order;
  private final int[] scratch;
  private final double[] floor;
  private final long[] shorterSides;
  private final long[] keptSides;
  private final int[] kept;
  private final VolumeSweep sweep;
  private final @Nullable CornerSweep[] cornerSweeps;

  private WfgVolume(int count, int dimensions) {
    boxes = new double[dimensions + 1][];
    sorted = new double[dimensions + 1][];
    // The recursion ends in three dimensions, which need no sorted copy.
    Arrays.setAll(boxes, d -> new double[d < 3 ? 0 : count * d]);
    Arrays.setAll(sorted, d -> new double[d < 4 ? 0 : count * d]);
    keys = new double[count];
    order = new int[count];
    scratch = new int[count];
    floor = new double[dimensions];
    shorterSides = new long[count];
    keptSides = new long[count];
    kept = new int[count];
    sweep = new VolumeSweep(count);
    cornerSweeps = new CornerSweep[dimensions + 1];
  }

  /** Returns the volume of at least one box in 3 to 64 dimensions. */
  static double of(double[][] boxes) {
    int dimensions = boxes[0].length;
    WfgVolume volume = new WfgVolume(boxes.length, dimensions);
    for (int i = 0; i < boxes.length; i++) {
      System.arraycopy(boxes[i], 0, volume.boxes[dimensions], i * dimensions, dimensions);
    }
    return volume.union(boxes.length, dimensions);
  }

  private double union(int count, int dimensions) {
    if (count <= 3) {
      return fewBoxes(boxes[dimensions], count, dimensions);
    } else if (dimensions == 3) {
      return sweep.of(boxes[3], count);
    }
    sortTallestFirst(count, dimensions);
    double[] rows = sorted[dimensions];
    if (CornerSweep.suits(count, dimensions)) {
      return cornerSweep(dimensions).of(rows, count);
    }
    double volume = 0;
    for (int i = 0; i < count; i++) {
      volume += rows[(i + 1) * dimensions - 1] * uncoveredBase(rows, i, dimensions);
    }
    return volume;
  }

  private CornerSweep cornerSweep(int dimensions) {
    CornerSweep made = cornerSweeps[dimensions];
    if (made == null) {
      made = new CornerSweep(keys.length, dimensions);
      cornerSweeps[dimensions] = made;
    }
    return made;
  }

  /** Copies the boxes in slicing order, with the side to slice along moved to the end. */
  private void sortTallestFirst(int count, int dimensions) {
    double[] from = boxes[dimensions];
    double[] to = sorted[dimensions];
    int height = slicingSide(from, count, dimensions);
    for (int i = 0; i < count; i++) {
      order[i] = i;
      keys[i] = -from[i * dimensions + height];
    }
    IndexSort.sortFirst(count, order, keys, scratch);
    int last = dimensions - 1;
    for (int i = 0; i < count; i++) {
      int source = order[i] * dimensions;
      int target = i * dimensions;
      for (int d = 0; d < last; d++) {
        to[target + d] = from[source + d];
      }
      to[target + height] = from[source + last];
      to[target + last] = from[source + height];
    }
  }

  /** Picks the side along which the boxes fall shortest of their longest, relative to it. */
  private static int slicingSide(double[] rows, int count, int dimensions) {
    int best = 0;
    double leastFill = Double.POSITIVE_INFINITY;
    for (int d = 0; d < dimensions; d++) {
      double sum = 0;
      double longest = 0;
      for (int at = d; at < count * dimensions; at += dimensions) {
        sum += rows[at];
        longest = Math.max(longest, rows[at]);
      }
      double fill = sum / longest;
      if (fill < leastFill) {
        leastFill = fill;
        best = d;
      }
    }
    return best;
  }

  /** Returns the part of one box's base that the bases before it leave uncovered. */
  private double uncoveredBase(double[] rows, int box, int stride) {
    int dimensions = stride - 1;
    int own = box * stride;
    if (!raiseFloor(rows, box, stride)) {
      return 0;
    }
    int count = keepContributors(rows, aboveFloor(rows, box, stride), stride);
    double[] next = boxes[dimensions];
    for (int i = 0; i < count; i++) {
      for (int d = 0; d < dimensions; d++) {
        next[i * dimensions + d] = Math.min(rows[kept[i] + d], rows[own + d]) - floor[d];
      }
    }
    double base = 1;
    for (int d = 0; d < dimensions; d++) {
      base *= rows[own + d] - floor[d];
    }
    return count == 0 ? base : base - union(count, dimensions);
  }

  /**
   * Notes on which sides each earlier base is shorter than this one, and returns false if one is on
   * none. A base that is shorter on one side alone covers a whole slab, which is cut off by raising
   * the floor there. Signs stand in for comparisons, whose outcomes cannot be predicted.
   */
  private boolean raiseFloor(double[] rows, int box, int stride) {
    int own = box * stride;
    int slabs = 0;
    for (int other = 0; other < box; other++) {
      int at = other * stride;
      long shorter = 0;
      for (int d = stride - 2; d >= 0; d--) {
        shorter = 2 * shorter + (Double.doubleToRawLongBits(rows[at + d] - rows[own + d]) >>> 63);
      }
      if (shorter == 0) {
        return false;
      }
      shorterSides[other] = shorter;
      scratch[slabs] = other;
      slabs += (int) (((shorter & (shorter - 1)) - 1) >>> 63);
    }
    for (int d = 0; d < stride - 1; d++) {
      floor[d] = 0;
    }
    for (int i = 0; i < slabs; i++) {
      int side = Long.numberOfTrailingZeros(shorterSides[scratch[i]]);
      floor[side] = Math.max(floor[side], rows[scratch[i] * stride + side]);
    }
    return true;
  }

  /**
   * Lists in the scratch the earlier bases that reach above the floor on every side, and counts
   * them.
   */
  private int aboveFloor(double[] rows, int box, int stride) {
    int count = 0;
    for (int other = 0; other < box; other++) {
      long above = -1;
      for (int d = 0; d < stride - 1; d++) {
        above &= Double.doubleToRawLongBits(floor[d] - rows[other * stride + d]);
      }
      scratch[count] = other;
      count += (int) (above >>> 63);
    }
    return count;
  }

  /**
   * Keeps the listed bases that, clipped to this one, lie in no other. One can lie in another only
   * if it is shorter on all the sides where the other is.
   */
  private int keepContributors(double[] rows, int listed, int stride) {
    int count = 0;
    candidates:
    for (int next = 0; next < listed; next++) {
      int at = scratch[next] * stride;
      long shorter = shorterSides[scratch[next]];
      for (int i = 0; i < count; i++) {
        long sides = keptSides[i];
        if ((sides & ~shorter) == 0 && reaches(rows, kept[i], at, sides)) {
          continue candidates;
        } else if ((shorter & ~sides) == 0 && reaches(rows, at, kept[i], shorter)) {
          count--;
          kept[i] = kept[count];
          keptSides[i] = keptSides[count];
          i--;
        }
      }
      kept[count] = at;
      keptSides[count++] = shorter;
    }
    return count;
  }

  private static boolean reaches(double[] rows, int outer, int inner, long sides) {
    long signs = 0;
    for (long rest = sides; rest != 0; rest &= rest - 1) {
      int side = Long.numberOfTrailingZeros(rest);
      signs |= Double.doubleToRawLongBits(rows[outer + side] - rows[inner + side]);
    }
    return signs >= 0;
  }

  /** Inclusion and exclusion, for one to three boxes. */
  private static double fewBoxes(double[] rows, int count, int dimensions) {
    // Repeating a box leaves the union as it is.
    int second = count > 1 ? dimensions : 0;
    int third = (count - 1) * dimensions;
    double a = 1;
    double b = 1;
    double c = 1;
    double ab = 1;
    double ac = 1;
    double bc = 1;
    double abc = 1;
    for (int d = 0; d < dimensions; d++) {
      double x = rows[d];
      double y = rows[second + d];
      double z = rows[third + d];
      double xy = Math.min(x, y);
      a *= x;
      b *= y;
      c *= z;
      ab *= xy;
      ac *= Math.min(x, z);
      bc *= Math.min(y, z);
      abc *= Math.min(xy, z);
    }
    return a + (b - ab) + ((c - bc) - (ac - abc));
  }
}
