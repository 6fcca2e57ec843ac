package io.swarmgrid.foreign.moea;

import io.swarmgrid.api.Run;
import io.swarmgrid.foreign.framework.Encoding;
import io.swarmgrid.foreign.framework.FrameworkAlgorithm;
import io.swarmgrid.foreign.framework.FrameworkRun;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.StreamSupport;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.FrameworkException;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.parallel.util.ThreadLocalMersenneTwister;
import org.moeaframework.problem.Problem;

/** Steps one of MOEA Framework's algorithms through a run. */
record MoeaAlgorithm(
    BiFunction<TypedProperties, Problem, Algorithm> maker,
    Map<String, String> properties,
    boolean trusted)
    implements FrameworkAlgorithm {
  private static final String BUDGET = "maxEvaluations";
  private static final int DEFAULT_POPULATION = 100;
  private static final int MAX_IDLE_STEPS = 10_000;

  /** It keeps a stream for each thread. */
  private static final Object GENERATOR = ThreadLocalMersenneTwister.getInstance();

  @Override
  public double nextRandom() {
    return PRNG.nextDouble();
  }

  @Override
  public void optimize(Run run) {
    long seed = run.random().nextLong();
    Encoding own = Encoding.of(run.declaredVariables());
    try {
      // Its integers are strings of bits, on which most of its algorithms do badly or not at all.
      boolean asIs = (own == Encoding.BITS || own == Encoding.PERMUTATION) && takes(run, own);
      search(new FrameworkRun(run, asIs ? own : Encoding.REALS), seed);
    } finally {
      refuseOtherGenerator();
    }
  }

  private boolean takes(Run run, Encoding encoding) {
    try {
      var unused =
          maker.apply(typed((int) run.budget()), new MoeaView(new FrameworkRun(run, encoding)));
      return true;
    } catch (InputException | FrameworkException | IllegalArgumentException e) {
      return false;
    }
  }

  private void search(FrameworkRun frameworkRun, long seed) {
    PRNG.setSeed(seed);
    Run run = frameworkRun.run();
    MoeaView view = new MoeaView(frameworkRun);
    Algorithm algorithm = make(view, frameworkRun.budget());
    MoeaLimitations.handle(algorithm, view, run);
    frameworkRun.publish(
        () ->
            StreamSupport.stream(MoeaLimitations.result(algorithm).spliterator(), false)
                .map(view::point)
                .toList());
    for (int idle = 0; idle < MAX_IDLE_STEPS && !algorithm.isTerminated() && run.running(); ) {
      long before = run.evaluations();
      algorithm.step();
      idle = run.evaluations() == before ? idle + 1 : 0;
    }
    frameworkRun.finish();
  }

  private TypedProperties typed(int budget) {
    TypedProperties typed = new TypedProperties();
    properties.forEach(typed::setString);
    // Some divide it by their population to get a number of iterations, which must not be 0.
    int size =
        typed.getTruncatedInt(
            "populationSize", typed.getTruncatedInt("swarmSize", DEFAULT_POPULATION));
    typed.setInt(BUDGET, Math.max(budget, size));
    typed.clearAccessedProperties();
    return typed;
  }

  /** Makes the algorithm, and refuses a property that it did not read. */
  private Algorithm make(Problem problem, int budget) {
    TypedProperties typed = typed(budget);
    Algorithm algorithm = maker.apply(typed, problem);
    for (String key : typed.getUnaccessedProperties()) {
      if (properties.containsKey(key)) {
        Set<String> read = new TreeSet<>(typed.getAccessedProperties());
        read.removeAll(List.of(BUDGET, "algorithm", "problem"));
        throw new InputException(Spelling.unknown("parameter", key, read));
      }
    }
    return algorithm;
  }

  private static void refuseOtherGenerator() {
    if (PRNG.getRandom() != GENERATOR) {
      PRNG.setRandom(ThreadLocalMersenneTwister.getInstance());
      throw new InputException(
          "an algorithm replaced the generator that all runs share, so they cannot be repeated."
              + " Remove its call of PRNG.setRandom.");
    }
  }
}
