package io.swarmgrid.algorithm.evolution;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Solution;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Parents followed by their children, in solutions that are reused from one generation to the next.
 */
final class Population implements Iterable<Solution> {
  static final int MOST_MEMBERS = 10_000;

  /** For a selection that keeps a number for every pair, or looks at every pair. */
  static final int MOST_PAIRED_MEMBERS = 2000;

  private final Run run;
  private final int size;
  private final Selection selection;
  private final Solution[] pool;
  private final Solution[] previous;
  private final boolean[] survives;
  private int[] rankedAs = new int[0];

  /** How many of the pool are evaluated. */
  private int count;

  private int parents;
  private final List<Solution> asList;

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
    asList = Arrays.asList(pool);
    parents = size;
  }

  /** Declares the number of members. */
  static int size(Settings settings, int most) {
    return settings.integer("population-size", 100, 4, most, "number of members");
  }

  /** Declares the number of children between two selections. */
  static int brood(Settings settings, int usual, int size) {
    return settings.integer(
        "offspring",
        Math.min(usual, size),
        1,
        size,
        "children between two selections, and so the most workers in use");
  }

  static Optional<String> objectionToDirections(int size, Problem problem) {
    return size >= problem.objectives()
        ? Optional.empty()
        : Optional.of(
            "it needs a member for each objective. Raise population-size to "
                + problem.objectives()
                + " or more.");
  }

  /** Evaluates the first members, each of which is heard of before. */
  void fill(Consumer<double[]> listener) {
    while (count < size && run.running()) {
      int batch = batch(size - count);
      for (int k = 0; k < batch; k++) {
        ahead(k).set(run.randomSolution());
        listener.accept(ahead(k).x());
      }
      evaluate(batch);
    }
  }

  /**
   * A child that was bred and never evaluated would have drawn what the last selection is to draw.
   */
  int batch(int wanted) {
    return (int) Math.min(wanted, run.assured());
  }

  /** Returns how many parents there are. */
  int parents() {
    return Math.min(parents, count);
  }

  /** Returns the pool itself, parents first. */
  Solution[] members() {
    return pool;
  }

  /** Returns a parent or, after those, a child. */
  Solution member(int index) {
    return pool[index];
  }

  /** Returns a solution that is yet to be evaluated: 0 is the next. */
  Solution ahead(int index) {
    return pool[count + index];
  }

  /** Evaluates the next solutions, as far as the run goes, and returns how many. */
  int evaluate(int batch) {
    if (batch == 1 && run.running()) {
      run.evaluate(pool[count]);
      count++;
      return 1;
    }
    return run.evaluateAll(asList.subList(count, count + batch), index -> count++);
  }

  /** Gives each solution of the pool something that stays with it when it changes places. */
  <T> Function<Solution, T> companions(Supplier<T> maker) {
    IdentityHashMap<Solution, T> all = new IdentityHashMap<>();
    asList.forEach(solution -> all.put(solution, maker.get()));
    return solution -> Objects.requireNonNull(all.get(solution));
  }

  /** Takes a copy of an evaluated solution as a child, and returns the copy. */
  Solution adopt(Solution child) {
    pool[count].set(child);
    return pool[count++];
  }

  /**
   * Copies the variables of the winner of a binary tournament among the parents into an array, and
   * returns that.
   */
  double[] parent(double[] into) {
    int one = run.random().nextInt(parents);
    int other = parents == 1 ? one : run.random().nextInt(parents - 1);
    other += parents > 1 && other >= one ? 1 : 0;
    boolean otherWins =
        pool[one].violation() == pool[other].violation()
            ? selection.beats(rankedAs[other], rankedAs[one])
            : pool[other].violation() < pool[one].violation();
    System.arraycopy(pool[otherWins ? other : one].x(), 0, into, 0, into.length);
    return into;
  }

  /** Moves the survivors to the front, as the next parents. */
  void select() {
    if (count == 0) {
      return;
    }
    rankedAs = selection.survivors(pool, count, Math.min(size, count));
    int wanted = selection.kept(Math.min(size, count));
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
    parents = wanted;
  }

  /** Iterates over the parents: children count once they have been selected. */
  @Override
  public Iterator<Solution> iterator() {
    return asList.subList(0, parents()).iterator();
  }
}
