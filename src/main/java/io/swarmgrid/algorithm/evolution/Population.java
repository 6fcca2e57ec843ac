package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.Stream;

/**
 * Parents followed by their children, in solutions that are reused from one generation to the next.
 */
final class Population implements Iterable<Solution> {
  private final Run run;
  private final int size;
  private final Selection selection;
  private final Solution[] pool;
  private final Solution[] previous;
  private final boolean[] survives;
  private int[] rankedAs = new int[0];

  /** How many of the pool are evaluated. */
  int count;

  Population(Run run, int size, Selection selection) {
    this.run = run;
    this.size = size;
    this.selection = selection;
    pool =
        Stream.generate(() -> new Solution(run.variables(), run.objectives()))
            .limit(2L * size)
            .toArray(Solution[]::new);
    previous = new Solution[pool.length];
    survives = new boolean[pool.length];
  }

  /** Returns the variables of a solution that is yet to be evaluated: 0 is the next. */
  double[] ahead(int index) {
    return pool[count + index].x();
  }

  /** Evaluates the next solutions. */
  void evaluate(int batch) {
    run.evaluateAll(Arrays.asList(pool).subList(count, count + batch), index -> count++);
  }

  /** Returns the variables of the winner of a binary tournament among the parents. */
  double[] parent() {
    int one = run.random().nextInt(size);
    int other = run.random().nextInt(size - 1);
    other += other >= one ? 1 : 0;
    boolean otherWins =
        pool[one].violation() == pool[other].violation()
            ? selection.beats(rankedAs[other], rankedAs[one])
            : pool[other].violation() < pool[one].violation();
    return pool[otherWins ? other : one].x();
  }

  /** Moves the survivors to the front, as the next parents. */
  void select() {
    int wanted = Math.min(size, count);
    rankedAs = selection.survivors(pool, count, wanted);
    System.arraycopy(pool, 0, previous, 0, pool.length);
    Arrays.fill(survives, false);
    for (int i = 0; i < wanted; i++) {
      pool[i] = previous[rankedAs[i]];
      survives[rankedAs[i]] = true;
    }
    for (int i = 0, spare = wanted; i < pool.length; i++) {
      if (!survives[i]) {
        pool[spare++] = previous[i];
      }
    }
    count = wanted;
  }

  /** Iterates over the parents: children count once they have been selected. */
  @Override
  public Iterator<Solution> iterator() {
    return Arrays.asList(pool).subList(0, Math.min(size, count)).iterator();
  }
}
