package io.swarmgrid.algorithm.archive;

import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.api.Archive;
import io.swarmgrid.api.Solution;
import java.util.Arrays;
import java.util.Objects;

/**
 * An archive of bounded size from which a swarm takes its leaders. Subclasses say which member goes
 * when it overflows. Members are indexed in ascending order of the first objective.
 */
public abstract class LeaderArchive implements Archive {
  final SortedPoints points;
  final Solution[] members;
  private final int capacity;
  private final long[] insertionTimes;
  private final double[] crowding;
  private boolean crowdingKnown;
  private long insertions;

  /** All members share one violation: the least seen. */
  private double violation = Double.POSITIVE_INFINITY;

  LeaderArchive(int capacity, int variables, int objectives) {
    this.capacity = capacity;
    points = new SortedPoints(objectives, capacity + 1);
    members = new Solution[capacity + 1];
    Arrays.setAll(members, slot -> new Solution(variables, objectives));
    insertionTimes = new long[capacity + 1];
    crowding = new double[capacity + 1];
  }

  /** Makes an archive for a run. */
  public interface Factory {
    LeaderArchive create(int capacity, int variables, int objectives);
  }

  /** Returns the slot to empty, when every slot is taken. */
  abstract int slotToRemove(int newcomer);

  /** Called when a member has been put in a slot. */
  void onAdded(int slot) {}

  @Override
  public final boolean add(Solution candidate) {
    double[] f = candidate.f();
    if (!(candidate.violation() <= violation) || hasNaN(f)) {
      return false;
    } else if (candidate.violation() < violation) {
      violation = candidate.violation();
      points.clear();
    }
    int slot = points.offer(f);
    if (slot < 0) {
      return false;
    }
    members[slot].set(candidate);
    insertionTimes[slot] = insertions++;
    crowdingKnown = false;
    onAdded(slot);
    if (points.size() <= capacity) {
      return true;
    }
    int worst = slotToRemove(slot);
    points.remove(worst);
    crowdingKnown = false;
    return worst != slot;
  }

  static boolean hasNaN(double[] f) {
    double sum = 0;
    for (double value : f) {
      sum += value;
    }
    return Double.isNaN(sum);
  }

  @Override
  public final int size() {
    return points.size();
  }

  @Override
  public final Solution get(int index) {
    return members[points.slotAt(0, Objects.checkIndex(index, points.size()))];
  }

  /** Returns the members' least value of an objective. */
  public final double least(int objective) {
    return points.least(objective);
  }

  /** Returns the members' greatest value of an objective. */
  public final double greatest(int objective) {
    return points.greatest(objective);
  }

  /** Fits a normalizer to the members' range. */
  public final void fit(Normalizer normalizer) {
    for (int m = 0; m < members[0].f().length; m++) {
      normalizer.fit(m, least(m), greatest(m));
    }
  }

  /** Returns whether some member dominates a solution. */
  public final boolean dominates(Solution solution) {
    if (solution.violation() != violation) {
      return violation < solution.violation();
    }
    int slot = points.findCovering(solution.f());
    return slot >= 0 && members[slot].dominates(solution);
  }

  /** Returns a member's crowding distance: infinite at the end of an objective that varies. */
  public final double crowding(int index) {
    return crowdingBySlot()[points.slotAt(0, index)];
  }

  /** Returns the summed sides of the cuboid between a member's neighbours; finite at an end. */
  public final double cuboid(int index, Normalizer normalizer) {
    int slot = points.slotAt(0, index);
    double sum = 0;
    for (int m = 0; m < members[slot].f().length; m++) {
      sum += normalizer.scale(m, points.gaps(m)[slot]);
    }
    return sum;
  }

  final double[] crowdingBySlot() {
    if (!crowdingKnown) {
      Arrays.fill(crowding, 0);
      for (int m = 0; m < members[0].f().length; m++) {
        double range = points.greatest(m) - points.least(m);
        if (range >= Double.MIN_NORMAL) {
          addScaled(points.gaps(m), 1 / range);
          crowding[points.slotAt(m, 0)] = Double.POSITIVE_INFINITY;
          crowding[points.slotAt(m, points.size() - 1)] = Double.POSITIVE_INFINITY;
        }
      }
      crowdingKnown = true;
    }
    return crowding;
  }

  private void addScaled(double[] gaps, double normalizer) {
    double[] sums = crowding;
    for (int slot = 0; slot < sums.length; slot++) {
      sums[slot] += gaps[slot] * normalizer;
    }
  }

  /** Returns the slot with the least score; of equals, the one filled last. */
  final int argMin(double[] scores) {
    int worst = 0;
    double least = scores[0];
    for (int slot = 1; slot < scores.length; slot++) {
      double score = scores[slot];
      if (score <= least && (score < least || insertionTimes[slot] > insertionTimes[worst])) {
        least = score;
        worst = slot;
      }
    }
    return worst;
  }
}
