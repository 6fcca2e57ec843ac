package io.swarmgrid.algorithm.archive;

/** When full, discards a newcomer that dominates no member (Jančauskas, Algorithm 2). */
public final class FirstComeArchive extends LeaderArchive {
  public FirstComeArchive(int capacity, int variables, int objectives) {
    super(capacity, variables, objectives);
  }

  @Override
  int slotToRemove(int newcomer) {
    return newcomer;
  }
}
