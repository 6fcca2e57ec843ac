package io.swarmgrid.algorithm.archive;

/** When over capacity, drops the member of least crowding distance, which may be the newcomer. */
public final class CrowdingArchive extends LeaderArchive {
  public CrowdingArchive(int capacity, int variables, int objectives) {
    super(capacity, variables, objectives);
  }

  /** Returns a factory of archives of one capacity. */
  public static Factory of(int capacity) {
    return (variables, objectives) -> new CrowdingArchive(capacity, variables, objectives);
  }

  @Override
  int slotToRemove(int newcomer) {
    return argMin(crowdingBySlot());
  }
}
