package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Run;
import io.swarmgrid.foreign.framework.Encoding;
import io.swarmgrid.foreign.framework.FrameworkAlgorithm;
import io.swarmgrid.foreign.framework.FrameworkRun;
import io.swarmgrid.text.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.impl.AbstractEvolutionaryAlgorithm;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.pseudorandom.impl.JavaRandomGenerator;

/**
 * Runs one of jMetal's algorithms.
 *
 * @param encodings those that it can search
 * @param batch how many points it hands to its evaluator at once
 */
record JmetalAlgorithm(
    Set<Encoding> encodings,
    int batch,
    boolean trusted,
    Function<JmetalView<?>, Algorithm<?>> builder)
    implements FrameworkAlgorithm {
  /** Returns the same algorithm, which first lets a check look at each run. */
  JmetalAlgorithm checking(Consumer<Run> check) {
    return new JmetalAlgorithm(
        encodings,
        batch,
        trusted,
        view -> {
          check.accept(view.run);
          return builder.apply(view);
        });
  }

  @Override
  public double nextRandom() {
    return JMetalRandom.getInstance().nextDouble();
  }

  @Override
  public int batchSize(Problem problem) {
    return batch;
  }

  @Override
  public void optimize(Run run) {
    Encoding own = Encoding.of(run.declaredVariables());
    Encoding encoding = encodings.contains(own) ? own : Encoding.REALS;
    if (!encodings.contains(encoding)) {
      throw new InputException(
          "it is only for "
              + encodings.iterator().next().name().toLowerCase(Locale.ROOT)
              + ". Choose another algorithm for this problem.");
    }
    FrameworkRun frameworkRun = new FrameworkRun(run, encoding);
    PerThreadGenerator.swap(new JavaRandomGenerator(run.random().nextLong()));
    try {
      Algorithm<?> algorithm = builder.apply(JmetalView.of(frameworkRun));
      // Some draw numbers to thin their result, which must not move the search.
      frameworkRun.publish(
          () ->
              PerThreadGenerator.drawingFrom(
                  new JavaRandomGenerator(0), () -> result(algorithm, run)));
      algorithm.run();
      frameworkRun.finish();
    } finally {
      PerThreadGenerator.refuseReplacement();
    }
  }

  private static List<FrameworkRun.Point> result(Algorithm<?> algorithm, Run run) {
    Object result = algorithm.result();
    List<Object> solutions =
        new ArrayList<>(
            result instanceof Collection<?> many
                ? many
                : result == null ? List.of() : List.of(result));
    // Its results are filtered without regard to constraints, so an infeasible point may hide a
    // feasible one.
    if (run.constraints() > 0
        && algorithm instanceof AbstractEvolutionaryAlgorithm<?, ?> evolving
        && evolving.getPopulation() != null
        && evolving.getPopulation().containsAll(solutions)) {
      solutions = new ArrayList<>(evolving.getPopulation());
    }
    return solutions.stream()
        .map(each -> (Solution<?>) each)
        .map(
            solution ->
                new FrameworkRun.Point(
                    JmetalLayout.read(solution, new double[run.variables()]),
                    solution.objectives()))
        .toList();
  }
}
