package io.swarmgrid.runner;

import io.swarmgrid.numeric.PortableMath;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Cuts work into batches so that no core idles long at the end.
 *
 * <p>Items are counted in classes of similar cost and taken costliest first. A batch gets a few
 * seconds of them, and less as the work runs out (guided self-scheduling). The plan needs only the
 * count of each class, so the driver never sees the items.
 *
 * @param starts the rank of each batch's first item, and then the end of the last batch
 * @param seconds the expected cost of all the items, in these batches or left for a later round
 */
public record BatchPlan(long[] starts, double seconds) implements Serializable {
  /**
   * Costs from a microsecond to years, in steps of a fourth root of two; class 0 is the costliest.
   */
  public static final int CLASSES = 192;

  private static final int STEPS_PER_DOUBLING = 4;
  private static final double MIN_COST = 1e-6;

  /** Well under the time after which a task stops, so that a fair estimate is never cut short. */
  private static final double MAX_BATCH_SECONDS = 4;

  /** Below this, starting a task and writing its file cost more than they gain. */
  private static final double SHORTEST_BATCH = 0.25;

  private static final int MAX_BATCHES = 50_000;

  /** Returns the class of a cost in seconds. */
  public static int classOf(double seconds) {
    double doublings =
        PortableMath.log(Math.max(seconds, MIN_COST) / MIN_COST) / PortableMath.log(2);
    return Math.max(0, CLASSES - 1 - (int) Math.round(doublings * STEPS_PER_DOUBLING));
  }

  static double costOf(int costClass) {
    return MIN_COST * PortableMath.pow(2, (CLASSES - 1.0 - costClass) / STEPS_PER_DOUBLING);
  }

  /** Plans for so many items of each class. */
  public static BatchPlan of(long[] counts, int cores) {
    double total = 0;
    for (int c = 0; c < CLASSES; c++) {
      total += counts[c] * costOf(c);
    }
    // Even a job that looks tiny gets several batches a core, in case the estimates are far too
    // low.
    double shortest = Math.min(SHORTEST_BATCH, total / (2.0 * cores));
    LongStream.Builder starts = LongStream.builder();
    int batches = 0;
    long rank = 0;
    double left = total;
    double room = 0;
    for (int c = 0; c < CLASSES; c++) {
      double cost = costOf(c);
      for (long waiting = counts[c]; waiting > 0; ) {
        if (room < cost / 2) {
          if (batches++ == MAX_BATCHES) {
            return new BatchPlan(starts.add(rank).build().toArray(), total);
          }
          starts.add(rank);
          room = PortableMath.clamp(left / (3.0 * cores), shortest, MAX_BATCH_SECONDS);
        }
        long taken = Math.min(waiting, Math.max(1, Math.round(room / cost)));
        waiting -= taken;
        rank += taken;
        room -= taken * cost;
        left -= taken * cost;
      }
    }
    return new BatchPlan(starts.add(rank).build().toArray(), total);
  }

  /** Returns the number of batches. */
  public int batches() {
    return starts.length - 1;
  }

  /** Returns the batch of an item; {@link #batches} for one that is left for a later round. */
  public int batchOf(long rank) {
    int found = Arrays.binarySearch(starts, rank);
    return found >= 0 ? found : -found - 2;
  }
}
