package io.swarmgrid.algorithm.archive;

/** When full, discards a newcomer that dominates no member (Jančauskas, Algorithm 2). */
public final class FirstComeArchive extends LeaderArchive {
  private FirstComeArchive(int capacity, int variables, int objectives) {
    super(capacity, variables, objectives);
  }

  /** Returns a factory of archives of one capacity. */
  public static Factory of(int capacity) {
    return (variables, objectives) -> new FirstComeArchive(capacity, variables, objectives);
  }

  @Override
  int slotToRemove(int newcomer) {
    return newcomer;
  }
}
