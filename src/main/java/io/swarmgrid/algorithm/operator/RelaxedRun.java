package io.swarmgrid.algorithm.operator;

import io.swarmgrid.api.Archive;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.api.Variable;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.domain.RealEncoding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;

/**
 * A run's continuous relaxation, for an algorithm that handles only reals: a box of {@link
 * RealEncoding}. The algorithm keeps its genes, and what is evaluated and published are the legal
 * points that they stand for.
 */
public final class RelaxedRun implements Run {
  private final Run run;
  private final Domain domain;
  private final RealEncoding encoding;
  private final List<Solution> designs = new ArrayList<>();

  /** By index and gene, the values of known designs that a logarithm and back would change. */
  private final Map<Integer, Map<Double, Double>> exactValues = new HashMap<>();

  private RelaxedRun(Run run) {
    this.run = run;
    domain = Domain.of(run.declaredVariables());
    encoding = new RealEncoding(domain);
    for (Solution design : run.startingDesigns()) {
      Solution coded = design.copy();
      encoding.encode(design.x(), coded.x());
      designs.add(coded);
      for (int i = 0; i < domain.size(); i++) {
        if (domain.at(i).logarithmic()) {
          exactValues.computeIfAbsent(i, index -> new HashMap<>()).put(coded.x()[i], design.x()[i]);
        }
      }
    }
  }

  /** Returns a run whose variables are all reals on a linear scale: itself, if they are already. */
  public static Run of(Run run) {
    return MixedVariation.isNeeded(run) ? new RelaxedRun(run) : run;
  }

  private Solution decoded(Solution coded) {
    Solution legal = coded.copy();
    encoding.decode(coded.x(), legal.x());
    exactValues.forEach(
        (i, values) -> legal.x()[i] = values.getOrDefault(coded.x()[i], legal.x()[i]));
    return legal;
  }

  /**
   * Gives a solution the values of its legal point, and follows that where the run has moved it to
   * meet a linear constraint. It does not if a logarithm would round the new value.
   */
  private void copyValues(Solution from, double[] asked, Solution to) {
    if (!Arrays.equals(asked, from.x())) {
      int[] moved = IntStream.range(0, asked.length).filter(i -> asked[i] != from.x()[i]).toArray();
      if (Arrays.stream(moved)
          .allMatch(
              i ->
                  domain.type(i) != Variable.Type.PERMUTATION
                      && encoding.decode(i, encoding.encode(i, from.x()[i])) == from.x()[i])) {
        Arrays.stream(moved).forEach(i -> to.x()[i] = encoding.encode(i, from.x()[i]));
      }
    }
    System.arraycopy(from.f(), 0, to.f(), 0, to.f().length);
    to.setViolation(from.violation());
  }

  @Override
  public void evaluate(Solution solution) {
    Solution legal = decoded(solution);
    double[] asked = legal.x().clone();
    run.evaluate(legal);
    copyValues(legal, asked, solution);
  }

  @Override
  public int evaluateAll(List<Solution> batch, IntConsumer each) {
    List<Solution> legal = batch.stream().map(this::decoded).toList();
    List<double[]> asked = legal.stream().map(solution -> solution.x().clone()).toList();
    return run.evaluateAll(
        legal,
        index -> {
          copyValues(legal.get(index), asked.get(index), batch.get(index));
          each.accept(index);
        });
  }

  @Override
  public void publish(Iterable<Solution> result) {
    run.publish(
        () -> StreamSupport.stream(result.spliterator(), false).map(this::decoded).iterator());
  }

  @Override
  public List<Solution> startingDesigns() {
    return designs.stream().map(Solution::copy).toList();
  }

  @Override
  public boolean isWarmStarted() {
    return run.isWarmStarted();
  }

  @Override
  public double lower(int variable) {
    return encoding.lower()[variable];
  }

  @Override
  public double upper(int variable) {
    return encoding.upper()[variable];
  }

  @Override
  public int variables() {
    return run.variables();
  }

  @Override
  public int objectives() {
    return run.objectives();
  }

  @Override
  public int constraints() {
    return run.constraints();
  }

  @Override
  public double lastConstraint(int constraint) {
    return run.lastConstraint(constraint);
  }

  @Override
  public RandomStream random() {
    return run.random();
  }

  @Override
  public long budget() {
    return run.budget();
  }

  @Override
  public long evaluations() {
    return run.evaluations();
  }

  @Override
  public long assured() {
    return run.assured();
  }

  @Override
  public boolean running() {
    return run.running();
  }

  @Override
  public void series(String name, DoubleSupplier value) {
    run.series(name, value);
  }

  @Override
  public void warn(String text) {
    run.warn(text);
  }

  @Override
  public Archive newArchive(int capacity) {
    return run.newArchive(capacity);
  }
}
