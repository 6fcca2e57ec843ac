package io.swarmgrid.algorithm.archive;

import java.util.Arrays;

/**
 * An archive that judges its members by their boxes: the distances, in normalised objectives, from
 * a reference point beyond the worst values. Subclasses keep what they know of the boxes up to date
 * one slot at a time, and start again only when the members' range has drifted.
 */
public abstract class ScaledArchive extends LeaderArchive {
  private static final double DRIFT = 0.05;

  /** The sides of each slot's box, one array an objective. */
  final double[][] sides;

  private final double margin;
  private final double drift;

  /** Values that the range takes in, whatever the members are. */
  private final double[] reach;

  private final double[] least;
  private final double[] range;
  private final boolean[] changed;
  private final int[] changedSlots;
  private int changes;
  private int sinceRescaling = Integer.MAX_VALUE;

  ScaledArchive(int capacity, int variables, int objectives, double margin) {
    this(capacity, variables, objectives, margin, DRIFT);
  }

  /** The drift is the share of a range by which it may move before all is measured again. */
  ScaledArchive(int capacity, int variables, int objectives, double margin, double drift) {
    super(capacity, variables, objectives);
    this.drift = drift;
    reach = new double[objectives];
    Arrays.fill(reach, Double.NEGATIVE_INFINITY);
    this.margin = margin;
    sides = new double[objectives][capacity + 1];
    least = new double[objectives];
    range = new double[objectives];
    changed = new boolean[capacity + 1];
    changedSlots = new int[capacity + 1];
  }

  /** Takes in that every slot has a new box. */
  abstract void measureAll();

  /** Takes in that some slots have new boxes. */
  abstract void measure(int[] slots, int count, boolean[] isChanged);

  /** Returns, by slot, what would be lost with each member. */
  abstract double[] worth();

  @Override
  final void admitted(int slot) {
    if (!changed[slot]) {
      changed[slot] = true;
      changedSlots[changes++] = slot;
    }
  }

  @Override
  final int victim(int newcomer) {
    // Starting again costs as much as a slot for each member, so it may not come much more often.
    if (sinceRescaling >= members.length / 4 && hasDrifted()) {
      for (int m = 0; m < least.length; m++) {
        least[m] = points.least(m);
        range[m] = worst(m) - least[m];
      }
      for (int slot = 0; slot < members.length; slot++) {
        scale(slot);
      }
      measureAll();
      sinceRescaling = 0;
    } else {
      for (int i = 0; i < changes; i++) {
        scale(changedSlots[i]);
      }
      measure(changedSlots, changes, changed);
      sinceRescaling = Math.min(sinceRescaling + changes, members.length);
    }
    for (; changes > 0; changes--) {
      changed[changedSlots[changes - 1]] = false;
    }
    return leastWorth(worth());
  }

  /** Makes the range of an objective reach at least to a value. */
  public final void reach(int objective, double value) {
    reach[objective] = value;
  }

  private double worst(int objective) {
    return Math.max(points.greatest(objective), reach[objective]);
  }

  private boolean hasDrifted() {
    boolean drifted = false;
    for (int m = 0; m < least.length; m++) {
      drifted |=
          Math.abs(points.least(m) - least[m]) + Math.abs(worst(m) - least[m] - range[m])
              > drift * range[m];
    }
    return drifted;
  }

  /** A newcomer beyond the reference point keeps a sliver, so that an extreme can still count. */
  private void scale(int slot) {
    for (int m = 0; m < least.length; m++) {
      double place = range[m] > 0 ? (members[slot].f()[m] - least[m]) / range[m] : 0;
      sides[m][slot] = Math.max(1 + margin - place, 0.1 * margin);
    }
  }
}
