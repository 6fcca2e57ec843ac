package io.swarmgrid.algorithm.operator;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Variable;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.domain.RealEncoding;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Varies mixed variables, each by the operators of its type, so that offspring are legal. Reals,
 * integers and listed numbers are ordered, and get those of reals on their {@link RealEncoding}.
 */
public final class MixedVariation implements Variation {
  /** Bounds the tries to make a child that is new, since a domain may hold no other point. */
  private static final int MAX_TRIES = 10;

  private static final int MAX_SEEN = 200_000;

  private final Domain domain;
  private final RealEncoding encoding;
  private final RandomStream random;
  private final double crossoverProbability;
  private final SimulatedBinaryCrossover crossover;
  private final Mutation mutation;

  /** The index in a point at which each variable starts. */
  private final int[] starts;

  private final int[] ordered;
  private final int[] unordered;
  private final int[] bits;
  private final List<PermutationOperators> permutations;
  private final Box orderedBox;
  private final double[] genesOfA;
  private final double[] genesOfB;
  private final Set<Long> seen = new HashSet<>();

  public MixedVariation(Run run, SimulatedBinaryCrossover crossover, Mutation mutation) {
    domain = Domain.of(run.declaredVariables());
    encoding = new RealEncoding(domain);
    random = run.random();
    crossoverProbability = crossover.probability();
    this.crossover = new SimulatedBinaryCrossover(1, crossover.index());
    this.mutation = mutation;
    starts = IntStream.iterate(0, i -> i < domain.size(), i -> i + domain.at(i).size()).toArray();
    ordered = indicesOf(Variable.Type.REAL, Variable.Type.INTEGER, Variable.Type.NUMBERS);
    unordered = indicesOf(Variable.Type.BINARY, Variable.Type.WORDS);
    bits = indicesOf(Variable.Type.BINARY);
    permutations =
        Arrays.stream(indicesOf(Variable.Type.PERMUTATION))
            .mapToObj(i -> new PermutationOperators(i, domain.at(i).size()))
            .toList();
    orderedBox =
        new Box(
            Arrays.stream(ordered).mapToDouble(i -> encoding.lower()[i]).toArray(),
            Arrays.stream(ordered).mapToDouble(i -> encoding.upper()[i]).toArray());
    genesOfA = new double[ordered.length];
    genesOfB = new double[ordered.length];
  }

  /** Returns whether a run has any variable but reals on a linear scale. */
  public static boolean isNeeded(Run run) {
    return !run.declaredVariables().stream().allMatch(Domain::isPlain);
  }

  private int[] indicesOf(Variable.Type... types) {
    return Arrays.stream(starts).filter(i -> List.of(types).contains(domain.type(i))).toArray();
  }

  @Override
  public void cross(double[] a, double[] b) {
    if (random.nextDouble() < crossoverProbability) {
      crossOrdered(a, b);
      crossUnordered(a, b);
    }
  }

  private void crossOrdered(double[] a, double[] b) {
    for (int k = 0; k < ordered.length; k++) {
      genesOfA[k] = encoding.encode(ordered[k], a[ordered[k]]);
      genesOfB[k] = encoding.encode(ordered[k], b[ordered[k]]);
    }
    crossover.apply(genesOfA, genesOfB, orderedBox, random);
    for (int k = 0; k < ordered.length; k++) {
      int i = ordered[k];
      double ofA = a[i];
      a[i] = decode(i, genesOfA[k], ofA, b[i]);
      b[i] = decode(i, genesOfB[k], ofA, b[i]);
    }
  }

  /** An inherited value is copied exactly, since a logarithm and its inverse would round it. */
  private double decode(int index, double gene, double one, double other) {
    return gene == encoding.encode(index, one)
        ? one
        : gene == encoding.encode(index, other) ? other : encoding.decode(index, gene);
  }

  /**
   * Bits and words are exchanged uniformly or, one time in eight, between two cuts, which keeps
   * neighbours that belong together. A permutation is crossed every other time, since that breaks
   * much of it.
   */
  private void crossUnordered(double[] a, double[] b) {
    boolean uniform = random.nextInt(8) > 0;
    int one = random.nextInt(unordered.length + 1);
    int other = random.nextInt(unordered.length + 1);
    for (int k = 0; k < unordered.length; k++) {
      if (uniform ? random.nextInt(2) == 0 : (k < one) != (k < other)) {
        double kept = a[unordered[k]];
        a[unordered[k]] = b[unordered[k]];
        b[unordered[k]] = kept;
      }
    }
    for (PermutationOperators permutation : permutations) {
      if (random.nextInt(2) == 0) {
        permutation.cross(a, b, random);
      }
    }
  }

  /**
   * Turns a copy of a parent into its child by differential evolution. Ordered variables take, at a
   * rate, the base plus a multiple of a difference. The others are crossed with the difference's
   * end.
   */
  public void crossDifferentially(
      double[] child, double[] base, double[] from, double[] to, DifferentialCrossover de) {
    int forced = random.nextInt(starts.length);
    for (int k = 0; k < ordered.length; k++) {
      int i = ordered[k];
      if (random.nextDouble() < de.rate() || k == forced) {
        double difference = encoding.encode(i, to[i]) - encoding.encode(i, from[i]);
        // Without a dither, half of an odd difference would always be rounded up.
        double dither =
            domain.type(i) == Variable.Type.REAL ? 0 : 1e-6 * (random.nextDouble() - 0.5);
        child[i] =
            decode(
                i,
                encoding.encode(i, base[i]) + (de.factor() + dither) * difference,
                base[i],
                child[i]);
      }
    }
    crossUnordered(child, to.clone());
  }

  @Override
  public void markSeen(double[] x) {
    if (seen.size() == MAX_SEEN) {
      seen.clear();
    }
    seen.add(Points.hash(x));
  }

  /** Returns whether a point has been seen before. */
  public boolean isDuplicate(double[] x) {
    return seen.contains(Points.hash(x));
  }

  /** A duplicate would waste an evaluation and crowd out others, so it is mutated again. */
  @Override
  public void mutate(double[] child) {
    double chance = mutation.probabilityAmong(starts.length);
    for (int first : starts) {
      // A bit often takes another with it.
      if (random.nextDouble()
          < (domain.type(first) == Variable.Type.BINARY ? chance / 2 : chance)) {
        mutateOne(child, first);
      }
    }
    for (int tries = 0; chance > 0 && tries < MAX_TRIES && isDuplicate(child); tries++) {
      mutateOne(child, starts[random.nextInt(starts.length)]);
    }
    markSeen(child);
  }

  private void mutateOne(double[] x, int i) {
    Variable variable = domain.at(i);
    if (variable.lower() == variable.upper()) {
      return;
    }
    switch (variable.type()) {
      case PERMUTATION -> new PermutationOperators(i, variable.size()).mutate(x, random);
      case BINARY -> flip(x, i);
      case WORDS ->
          x[i] = (x[i] + 1 + random.nextInt((int) variable.upper())) % (variable.upper() + 1);
      case REAL -> x[i] = mutateOrdered(i, x[i]);
      case INTEGER, NUMBERS -> {
        double value = mutateOrdered(i, x[i]);
        x[i] = value == x[i] ? neighbour(i, value) : value;
      }
    }
  }

  /**
   * Flips a bit and, if another drawn at random has the opposite value, that one too. Under a limit
   * on a sum of bits, only such an exchange can improve a design that is at the limit.
   */
  private void flip(double[] x, int index) {
    int other = bits[random.nextInt(bits.length)];
    x[other] = x[index];
    x[index] = 1 - x[index];
  }

  private double mutateOrdered(int index, double value) {
    return encoding.decode(
        index,
        mutation
            .step()
            .apply(
                encoding.encode(index, value),
                encoding.lower()[index],
                encoding.upper()[index],
                random));
  }

  /** Most polynomial steps are too short to reach the next value. */
  private double neighbour(int index, double value) {
    Variable variable = domain.at(index);
    int step =
        value == variable.lower() || (value < variable.upper() && random.nextInt(2) == 0) ? 1 : -1;
    return variable.type() == Variable.Type.INTEGER
        ? value + step
        : encoding.decode(index, encoding.encode(index, value) + step);
  }
}
