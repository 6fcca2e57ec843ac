package io.swarmgrid.algorithm.archive;

/** Keeps the members that lead along reference directions: see {@link Rays}. */
public final class DirectionArchive extends ScaledArchive {
  private final Rays rays;

  public DirectionArchive(int capacity, int variables, int objectives, double margin, int count) {
    super(capacity, variables, objectives, margin);
    rays = new Rays(sides, count);
  }

  /** Returns a factory; the reference point lies a margin beyond the members' normalised range. */
  public static Factory of(int capacity, double margin, int raysPerMember) {
    return (variables, objectives) ->
        new DirectionArchive(capacity, variables, objectives, margin, capacity * raysPerMember);
  }

  @Override
  void measureAll() {
    rays.measureAll();
  }

  @Override
  void measure(int[] slots, int count, boolean[] isChanged) {
    rays.measure(slots, count, isChanged);
  }

  @Override
  double[] worth() {
    return rays.worth();
  }
}
