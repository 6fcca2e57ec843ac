package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Run;
import io.swarmgrid.foreign.framework.Adapter;
import io.swarmgrid.foreign.framework.Encoding;
import io.swarmgrid.foreign.framework.FrameworkRun;
import io.swarmgrid.text.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.impl.AbstractEvolutionaryAlgorithm;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.pseudorandom.impl.JavaRandomGenerator;

/** Lets one of jMetal's algorithms go through a run. */
final class JmetalAlgorithm extends Adapter {
  private final Set<Encoding> codings;
  private final Function<JmetalView<?>, Algorithm<?>> assembly;
  private final Traits traits;
  private Optional<String> ignored = Optional.empty();

  /**
   * What is known of an algorithm.
   *
   * @param batch how many points it hands to its evaluator at once
   * @param blind whether its selection takes no notice of constraints
   */
  record Traits(boolean trusted, int batch, boolean blind) {}

  JmetalAlgorithm(
      Set<Encoding> codings, Traits traits, Function<JmetalView<?>, Algorithm<?>> assembly) {
    super(traits.trusted);
    this.codings = codings;
    this.traits = traits;
    this.assembly = assembly;
  }

  /** Notes a parameter that the job gives in vain, and returns this. */
  JmetalAlgorithm ignoring(Optional<String> parameter) {
    ignored = parameter;
    return this;
  }

  @Override
  protected double draw() {
    return JMetalRandom.getInstance().nextDouble();
  }

  @Override
  public int batchSize(Problem problem) {
    return traits.batch;
  }

  @Override
  public void optimize(Run run) {
    Encoding own = Encoding.of(run.declaredVariables());
    Encoding coding = codings.contains(own) ? own : Encoding.REALS;
    if (!codings.contains(coding)) {
      throw new InputException(
          "it is only for "
              + codings.iterator().next().name().toLowerCase(Locale.ROOT)
              + ". Choose another algorithm for this problem.");
    } else if (traits.blind && run.constraints() > 0) {
      run.warn(
          "this algorithm of jMetal's selects without regard to constraints, though only feasible"
              + " points are scored. jmetal:NSGAII and jmetal:ConstraintMOEAD heed them.");
    }
    ignored.ifPresent(
        parameter ->
            run.warn(
                "jMetal 6.6 never reads this algorithm's '%s', so runs that differ in it differ only by chance. Remove it."
                    .formatted(parameter)));
    FrameworkRun search = new FrameworkRun(run, coding);
    PerThreadGenerator.swap(new JavaRandomGenerator(run.random().nextLong()));
    try {
      Algorithm<?> algorithm = assembly.apply(JmetalView.of(search, coding));
      // Some draw numbers to thin their result, which must not move the search.
      search.answerBy(
          () ->
              PerThreadGenerator.drawingFrom(
                  new JavaRandomGenerator(0), () -> claims(algorithm, run)));
      algorithm.run();
      search.finish();
    } finally {
      PerThreadGenerator.refuseReplacement();
    }
  }

  private static List<FrameworkRun.Claim> claims(Algorithm<?> algorithm, Run run) {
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
                new FrameworkRun.Claim(
                    JmetalLayout.read(solution, new double[run.variables()]),
                    solution.objectives()))
        .toList();
  }
}
