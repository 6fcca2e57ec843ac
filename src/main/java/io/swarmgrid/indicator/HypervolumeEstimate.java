package io.swarmgrid.indicator;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.numeric.Kronecker;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.LongStream;

/**
 * Estimates the volume of a union of boxes at the origin by randomised quasi-Monte Carlo.
 *
 * <p>Sixteen shifted copies of one Kronecker sequence give independent, unbiased estimates, and
 * their spread gives the standard error. The shifts are seeded by the boxes, so one front always
 * gets one value, and the errors of different fronts are independent. Samples double until the
 * error is small enough or a cap is met.
 *
 * <p>Where the union fills at least a tenth of its bounding box, that box is sampled, and the last
 * dimension is integrated exactly. A sparser union would be missed by most such samples, so there
 * each box is sampled instead, a point counting for one over the number of boxes that hold it (Karp
 * and Luby).
 */
final class HypervolumeEstimate {
  private static final int REPLICATES = 16;
  private static final int PILOT_SAMPLES = 1 << 10;
  private static final int MIN_SAMPLES = 1 << 13;
  private static final int MAX_SAMPLES = 1 << 17;
  private static final double TARGET_ERROR = 3e-4;
  private static final double MIN_FILL = 0.1;

  private final double[][] boxes;
  private final int dimensions;
  private final double[] bounds;
  private final double[] cumulativeVolumes;
  private final BoxIndex index;
  private final long[] steps;
  private final long[] coordinates = new long[BoxIndex.BLOCK];

  /** The last side of each box, and then zeros for a point in none. */
  private final double[] heights;

  private HypervolumeEstimate(double[][] unsorted) {
    dimensions = unsorted[0].length;
    boxes = unsorted.clone();
    Arrays.sort(boxes, Comparator.comparingDouble(box -> -box[dimensions - 1]));
    bounds = Points.max(boxes);
    cumulativeVolumes = new double[boxes.length];
    for (int i = 0; i < boxes.length; i++) {
      cumulativeVolumes[i] = volume(boxes[i], dimensions) + (i > 0 ? cumulativeVolumes[i - 1] : 0);
    }
    index = new BoxIndex(boxes);
    steps = Kronecker.steps(dimensions + 1);
    heights = Arrays.copyOf(Points.columns(boxes)[dimensions - 1], boxes.length + 64);
  }

  static Score of(double[][] boxes) {
    return new HypervolumeEstimate(boxes).estimate();
  }

  private Score estimate() {
    RandomStream random = new RandomStream(Arrays.deepHashCode(boxes));
    double pilot = sampleBounds(shift(random), PILOT_SAMPLES) / PILOT_SAMPLES;
    boolean sparse = pilot < MIN_FILL * volume(bounds, dimensions);
    long[][] positions = new long[REPLICATES][];
    Arrays.setAll(positions, replicate -> shift(random));
    double[] sums = new double[REPLICATES];
    int taken = 0;
    for (int samples = MIN_SAMPLES; ; samples *= 2) {
      double mean = 0;
      for (int replicate = 0; replicate < REPLICATES; replicate++) {
        sums[replicate] +=
            sparse
                ? sampleBoxes(positions[replicate], samples - taken)
                : sampleBounds(positions[replicate], samples - taken);
        mean += sums[replicate] / samples / REPLICATES;
      }
      taken = samples;
      double squares = 0;
      for (double sum : sums) {
        squares += (sum / samples - mean) * (sum / samples - mean);
      }
      double error = Math.sqrt(squares / (REPLICATES - 1) / REPLICATES);
      if (error <= TARGET_ERROR * mean || samples >= MAX_SAMPLES) {
        return new Score(mean, error);
      }
    }
  }

  private long[] shift(RandomStream random) {
    return LongStream.generate(random::nextLong).limit(steps.length).toArray();
  }

  private double sampleBounds(long[] position, int samples) {
    int last = dimensions - 1;
    double sum = 0;
    for (int block = 0; block < samples / BoxIndex.BLOCK; block++) {
      index.clear();
      for (int d = 0; d < last; d++) {
        advance(position, d);
        index.setCoordinates(d, coordinates);
      }
      for (int i = 0; i < BoxIndex.BLOCK; i++) {
        sum += heights[index.first(i)];
      }
    }
    return sum * volume(bounds, last);
  }

  private double sampleBoxes(long[] position, int samples) {
    double total = cumulativeVolumes[boxes.length - 1];
    double[][] chosen = new double[BoxIndex.BLOCK][];
    double shares = 0;
    for (int block = 0; block < samples / BoxIndex.BLOCK; block++) {
      for (int i = 0; i < BoxIndex.BLOCK; i++) {
        position[dimensions] += steps[dimensions];
        int found =
            Arrays.binarySearch(cumulativeVolumes, total * Kronecker.unit(position[dimensions]));
        chosen[i] = boxes[found < 0 ? -found - 1 : found];
      }
      index.clear();
      for (int d = 0; d < dimensions; d++) {
        advance(position, d);
        for (int i = 0; i < BoxIndex.BLOCK; i++) {
          coordinates[i] = (long) (chosen[i][d] / bounds[d] * coordinates[i]);
        }
        index.setCoordinates(d, coordinates);
      }
      for (int i = 0; i < BoxIndex.BLOCK; i++) {
        shares += 1.0 / index.count(i);
      }
    }
    return shares * total;
  }

  /**
   * Takes the next block of coordinates along one side. Folding them like a tent makes the
   * integrand periodic, which suits the sequence.
   */
  private void advance(long[] position, int dimension) {
    long fraction = position[dimension];
    long step = steps[dimension];
    for (int i = 0; i < BoxIndex.BLOCK; i++) {
      fraction += step;
      coordinates[i] = (fraction ^ (fraction >> 63)) >>> 1;
    }
    position[dimension] = fraction;
  }

  private static double volume(double[] box, int used) {
    double volume = 1;
    for (int d = 0; d < used; d++) {
      volume *= box[d];
    }
    return volume;
  }
}
