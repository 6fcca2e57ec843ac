package io.swarmgrid.api;

import java.util.Iterator;
import java.util.stream.IntStream;

/** A set of solutions of which none dominates or repeats another. */
public interface Archive extends Iterable<Solution> {
  /** Offers a copy of an evaluated solution, and returns whether it was kept. */
  boolean add(Solution candidate);

  /** Returns the number of members. */
  int size();

  /** Returns a member, which is valid until the next {@link #add} and must not be changed. */
  Solution get(int index);

  @Override
  default Iterator<Solution> iterator() {
    return IntStream.range(0, size()).mapToObj(this::get).iterator();
  }
}
