package io.swarmgrid.algorithm.archive;

import java.util.Arrays;

/**
 * An archive that drops the member of least hypervolume contribution. A member's box has as sides
 * the distances, in normalised objectives, from a reference point beyond the worst values.
 * Subclasses keep what they know of the boxes up to date one slot at a time, and start again only
 * when the members' range has drifted.
 */
public abstract class ContributionArchive extends LeaderArchive {
  static final double DRIFT = 0.05;

  /** The sides of each slot's box, one array an objective. */
  final double[][] sides;

  private final double margin;
  private final double drift;

  /** Lower limits on the nadir point, whatever the members are. */
  private final double[] nadirFloor;

  private final double[] ideal;
  private final double[] range;
  private final boolean[] changed;
  private final int[] changedSlots;
  private int changes;
  private int sinceRescaling = Integer.MAX_VALUE;

  /**
   * The reference point lies a margin beyond the members' normalised range. The drift is the share
   * of a range by which it may move before all is measured again.
   */
  ContributionArchive(int capacity, int variables, int objectives, double margin, double drift) {
    super(capacity, variables, objectives);
    this.drift = drift;
    nadirFloor = new double[objectives];
    Arrays.fill(nadirFloor, Double.NEGATIVE_INFINITY);
    this.margin = margin;
    sides = new double[objectives][capacity + 1];
    ideal = new double[objectives];
    range = new double[objectives];
    changed = new boolean[capacity + 1];
    changedSlots = new int[capacity + 1];
  }

  /** Called when every slot has a new box. */
  abstract void updateAll();

  /** Called when some slots have new boxes. */
  abstract void update(int[] slots, int count, boolean[] isChanged);

  /** Returns, by slot, what would be lost with each member. */
  abstract double[] contributions();

  @Override
  final void onAdded(int slot) {
    if (!changed[slot]) {
      changed[slot] = true;
      changedSlots[changes++] = slot;
    }
  }

  @Override
  final int slotToRemove(int newcomer) {
    // Starting again costs as much as a slot for each member, so it may not come much more often.
    if (sinceRescaling >= members.length / 4 && hasDrifted()) {
      for (int m = 0; m < ideal.length; m++) {
        ideal[m] = points.least(m);
        range[m] = nadir(m) - ideal[m];
      }
      for (int slot = 0; slot < members.length; slot++) {
        scale(slot);
      }
      updateAll();
      sinceRescaling = 0;
    } else {
      for (int i = 0; i < changes; i++) {
        scale(changedSlots[i]);
      }
      update(changedSlots, changes, changed);
      sinceRescaling = Math.min(sinceRescaling + changes, members.length);
    }
    for (; changes > 0; changes--) {
      changed[changedSlots[changes - 1]] = false;
    }
    return argMin(contributions());
  }

  /** Makes the nadir point at least a value in one objective. */
  public final void extendNadir(int objective, double value) {
    nadirFloor[objective] = value;
  }

  private double nadir(int objective) {
    return Math.max(points.greatest(objective), nadirFloor[objective]);
  }

  private boolean hasDrifted() {
    boolean drifted = false;
    for (int m = 0; m < ideal.length; m++) {
      drifted |=
          Math.abs(points.least(m) - ideal[m]) + Math.abs(nadir(m) - ideal[m] - range[m])
              > drift * range[m];
    }
    return drifted;
  }

  /** A newcomer beyond the reference point keeps a sliver, so that an extreme can still count. */
  private void scale(int slot) {
    for (int m = 0; m < ideal.length; m++) {
      double normalized = range[m] > 0 ? (members[slot].f()[m] - ideal[m]) / range[m] : 0;
      sides[m][slot] = Math.max(1 + margin - normalized, 0.1 * margin);
    }
  }
}
