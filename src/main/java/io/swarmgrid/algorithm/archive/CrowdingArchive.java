package io.swarmgrid.algorithm.archive;

/** When over capacity, drops the member of least crowding distance, which may be the newcomer. */
public final class CrowdingArchive extends LeaderArchive {
  public CrowdingArchive(int capacity, int variables, int objectives) {
    super(capacity, variables, objectives);
  }

  @Override
  int slotToRemove(int newcomer) {
    return argMin(crowdingBySlot());
  }
}
