package io.swarmgrid.indicator;

import io.swarmgrid.numeric.IndexSort;
import java.util.Arrays;

/**
 * The volume of a union of boxes at the origin, by box decomposition (Lacour, Klamroth and Fonseca,
 * 2017).
 *
 * <p>Boxes are taken tallest first, and each adds its height times the part of its base that is
 * still uncovered. The uncovered space is all that lies beyond some <em>corner</em>. On each side a
 * corner touches one earlier base, its <em>wall</em>. (The paper calls these local upper bounds and
 * their defining points.) Together the walls cut that space into one cell a corner. A new base
 * covers part of the cell of each corner inside it, and takes that corner's place with up to one
 * new corner a side.
 *
 * <p>Lengths are replaced by their ranks, which leaves no ties. A point's ranks are the fields of
 * one long, each under a guard bit, so that one subtraction compares two points on every side.
 */
final class CornerSweep {
  /**
   * For 4, 5, ... dimensions. So many ranks fit a field, and the corners, which can grow as the
   * count to the power of half the sides, stay near a million at worst.
   */
  private static final int[] MAX_BOXES = {1_000_000, 2000, 1000, 300, 200};

  private static final int MIN_BOXES = 16;

  private final int sides;
  private final int fieldBits;
  private final long firstField;
  private final long guardBits;

  /** By side and rank. Rank 0 is the origin. */
  private final double[][] lengths;

  private final long[] bases;
  private final double[] keys;
  private final int[] order;
  private final int[] scratch;
  private final int[] buckets;

  private long[] corners = new long[16];
  private long[] walls;
  private int[] inside = new int[16];
  private int cornerCount;

  CornerSweep(int capacity, int dimensions) {
    sides = dimensions - 1;
    fieldBits = Long.SIZE / sides;
    firstField = (1L << (fieldBits - 1)) - 1;
    long guard = 0;
    for (int side = 0; side < sides; side++) {
      guard |= (firstField + 1) << (side * fieldBits);
    }
    guardBits = guard;
    lengths = new double[sides][capacity + 1];
    bases = new long[capacity];
    keys = new double[capacity];
    order = new int[capacity];
    scratch = new int[capacity];
    buckets = new int[capacity + 1];
    walls = new long[corners.length * sides];
  }

  /** Returns whether so many boxes, in four or more dimensions, are better swept than sliced. */
  static boolean suits(int count, int dimensions) {
    int row = dimensions - 4;
    return row < MAX_BOXES.length && count >= MIN_BOXES && count <= MAX_BOXES[row];
  }

  /** Returns the volume of boxes stored one after another, tallest first, the height last. */
  double of(double[] boxes, int count) {
    rank(boxes, count);
    // The origin's walls are flat on their own side, and endless on the others.
    corners[0] = 0;
    for (int side = 0; side < sides; side++) {
      walls[side] = fieldsUnder(guardBits) & ~field(side);
    }
    cornerCount = 1;
    double volume = 0;
    for (int i = 0; i < count; i++) {
      volume += boxes[i * (sides + 1) + sides] * add(bases[i]);
    }
    return volume;
  }

  /** Of equal lengths the earlier box's ranks higher, so that a covered base adds no corners. */
  private void rank(double[] boxes, int count) {
    Arrays.fill(bases, 0, count, 0);
    for (int side = 0; side < sides; side++) {
      for (int i = 0; i < count; i++) {
        keys[i] = -boxes[i * (sides + 1) + side];
      }
      IndexSort.order(keys, count, order, scratch, buckets);
      for (int i = 0; i < count; i++) {
        bases[order[i]] |= (long) (count - i) << (side * fieldBits);
        lengths[side][count - i] = -keys[order[i]];
      }
    }
  }

  /** Adds a base, and returns the area that it newly covers. */
  private double add(long base) {
    int found = findCornersInside(base);
    ensureCapacity(cornerCount + found * sides);
    double area = 0;
    // From the last, so that the corner which fills a gap is never one still to come.
    for (int i = found - 1; i >= 0; i--) {
      area += coveredPartOfCell(inside[i], base);
      replace(inside[i], base);
    }
    return area;
  }

  private int findCornersInside(long base) {
    int found = 0;
    for (int corner = 0; corner < cornerCount; corner++) {
      if (atLeast(base, corners[corner]) == guardBits) {
        inside[found++] = corner;
      }
    }
    return found;
  }

  /** On each side, a corner's cell ends where the first of its walls on earlier sides does. */
  private double coveredPartOfCell(int corner, long base) {
    long from = corners[corner];
    long to = base;
    double area = 1;
    for (int side = 0; side < sides; side++) {
      int shift = side * fieldBits;
      double[] length = lengths[side];
      area *=
          length[(int) (to >>> shift & firstField)] - length[(int) (from >>> shift & firstField)];
      long wall = walls[corner * sides + side];
      to ^= (to ^ wall) & fieldsUnder(atLeast(to, wall));
    }
    return area;
  }

  /** A corner slides out to the base's end along each side on which its other walls go as far. */
  private void replace(int corner, long base) {
    long open = guardBits;
    for (int side = 0; side < sides; side++) {
      open &= atLeast(walls[corner * sides + side], base) | field(side) << 1;
    }
    for (; open != 0; open &= open - 1) {
      int side = Long.numberOfTrailingZeros(open) / fieldBits;
      int moved = cornerCount++;
      copy(corner, moved);
      corners[moved] ^= (corners[moved] ^ base) & field(side);
      walls[moved * sides + side] = base;
    }
    copy(--cornerCount, corner);
  }

  private void copy(int from, int to) {
    corners[to] = corners[from];
    for (int side = 0; side < sides; side++) {
      walls[to * sides + side] = walls[from * sides + side];
    }
  }

  private void ensureCapacity(int needed) {
    if (needed > corners.length) {
      corners = Arrays.copyOf(corners, 2 * needed);
      walls = Arrays.copyOf(walls, 2 * needed * sides);
      inside = Arrays.copyOf(inside, 2 * needed);
    }
  }

  /** Returns the guard bit of each side on which one point's rank is no less than another's. */
  private long atLeast(long point, long other) {
    return ((point | guardBits) - other) & guardBits;
  }

  private long fieldsUnder(long someGuardBits) {
    return someGuardBits - (someGuardBits >>> (fieldBits - 1));
  }

  private long field(int side) {
    return firstField << (side * fieldBits);
  }
}
