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
  static final int MAX_SIZE = 10_000;

  /** For a selection that keeps a number for every pair, or looks at every pair. */
  static final int MAX_PAIRWISE_SIZE = 2000;

  private final Run run;
  private final int size;
  private final Survival survival;
  private final Solution[] pool;
  private final Solution[] previous;
  private final boolean[] survives;
  private int[] survivorIndices = new int[0];

  /** How many of the pool are evaluated. */
  private int count;

  private int parents;
  private final List<Solution> asList;

  Population(Run run, int size, Survival survival) {
    this.run = run;
    this.size = size;
    this.survival = survival;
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
  static int offspringSize(Settings settings, int usual, int size) {
    return settings.integer(
        "offspring",
        Math.min(usual, size),
        1,
        size,
        "children between two selections, and so the most workers in use");
  }

  static Optional<String> directionsObjection(int size, Problem problem) {
    return size >= problem.objectives()
        ? Optional.empty()
        : Optional.of(
            "it needs a member for each objective. Raise population-size to "
                + problem.objectives()
                + " or more.");
  }

  /** Samples and evaluates the initial population. The listener gets each point first. */
  void initialize(Consumer<double[]> listener) {
    while (count < size && run.running()) {
      int batch = batch(size - count);
      for (int k = 0; k < batch; k++) {
        unevaluated(k).set(run.randomSolution());
        listener.accept(unevaluated(k).x());
      }
      evaluate(batch);
    }
  }

  /**
   * Limits a batch to what is sure to be evaluated. Making a further child would use up random
   * numbers, and so change the last selection.
   */
  int batch(int wanted) {
    return (int) Math.min(wanted, run.assured());
  }

  /** Returns how many parents there are. */
  int parentCount() {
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
  Solution unevaluated(int index) {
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

  /** Attaches a value to each solution of the pool, which follows it when it is moved. */
  <T> Function<Solution, T> attach(Supplier<T> factory) {
    IdentityHashMap<Solution, T> all = new IdentityHashMap<>();
    asList.forEach(solution -> all.put(solution, factory.get()));
    return solution -> Objects.requireNonNull(all.get(solution));
  }

  /** Takes a copy of an evaluated solution as a child, and returns the copy. */
  Solution addOffspring(Solution child) {
    pool[count].set(child);
    return pool[count++];
  }

  /**
   * Copies the variables of the winner of a binary tournament among the parents into an array, and
   * returns that.
   */
  double[] selectParent(double[] into) {
    int one = run.random().nextInt(parents);
    int other = parents == 1 ? one : run.random().nextInt(parents - 1);
    other += parents > 1 && other >= one ? 1 : 0;
    boolean otherWins =
        pool[one].violation() == pool[other].violation()
            ? survival.winsTournament(survivorIndices[other], survivorIndices[one])
            : pool[other].violation() < pool[one].violation();
    System.arraycopy(pool[otherWins ? other : one].x(), 0, into, 0, into.length);
    return into;
  }

  /** Moves the survivors to the front, as the next parents. */
  void survive() {
    if (count == 0) {
      return;
    }
    survivorIndices = survival.survivors(pool, count, Math.min(size, count));
    int wanted = survival.survivorCount(Math.min(size, count));
    System.arraycopy(pool, 0, previous, 0, pool.length);
    Arrays.fill(survives, false);
    for (int i = 0; i < wanted; i++) {
      pool[i] = previous[survivorIndices[i]];
      survives[survivorIndices[i]] = true;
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
    return asList.subList(0, parentCount()).iterator();
  }
}
