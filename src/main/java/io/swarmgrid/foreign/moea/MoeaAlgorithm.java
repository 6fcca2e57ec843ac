package io.swarmgrid.foreign.moea;

import io.swarmgrid.api.Run;
import io.swarmgrid.foreign.framework.Adapter;
import io.swarmgrid.foreign.framework.Encoding;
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
final class MoeaAlgorithm extends Adapter {
  private static final String BUDGET = "maxEvaluations";
  private static final int USUAL_POPULATION = 100;
  private static final int MOST_IDLE_STEPS = 10_000;

  /** It keeps a stream for each thread. */
  private static final Object GENERATOR = ThreadLocalMersenneTwister.getInstance();

  private final BiFunction<TypedProperties, Problem, Algorithm> maker;
  private final Map<String, String> properties;

  MoeaAlgorithm(
      BiFunction<TypedProperties, Problem, Algorithm> maker,
      Map<String, String> properties,
      boolean trusted) {
    super(trusted);
    this.maker = maker;
    this.properties = properties;
  }

  @Override
  protected double draw() {
    return PRNG.nextDouble();
  }

  @Override
  public void optimize(Run run) {
    long seed = run.random().nextLong();
    Encoding own = Encoding.of(run.declaredVariables());
    try {
      // Its integers are strings of bits, on which most of its algorithms do badly or not at all.
      if (own == Encoding.REALS || own == Encoding.INTEGERS || !takes(run, own)) {
        search(new FrameworkRun(run, Encoding.REALS), Encoding.REALS, seed);
      } else {
        search(new FrameworkRun(run, own), own, seed);
      }
    } finally {
      refuseOtherGenerator();
    }
  }

  private boolean takes(Run run, Encoding coding) {
    try {
      make(new MoeaView(new FrameworkRun(run, coding), coding), (int) run.budget());
      return true;
    } catch (InputException | FrameworkException | IllegalArgumentException e) {
      return false;
    }
  }

  private void search(FrameworkRun search, Encoding coding, long seed) {
    PRNG.setSeed(seed);
    MoeaView view = new MoeaView(search, coding);
    Algorithm algorithm = makeWhole(view, search.budget());
    MoeaLimitations.avoid(algorithm, view, search.run());
    search.answerBy(
        () ->
            StreamSupport.stream(MoeaLimitations.result(algorithm).spliterator(), false)
                .map(
                    solution ->
                        new FrameworkRun.Claim(
                            MoeaLayout.read(solution, search.blank().x()),
                            solution.getObjectiveValues()))
                .toList());
    for (int idle = 0;
        idle < MOST_IDLE_STEPS && !algorithm.isTerminated() && search.run().running(); ) {
      long before = search.run().evaluations();
      algorithm.step();
      idle = search.run().evaluations() == before ? idle + 1 : 0;
    }
    search.finish();
  }

  private record Made(Algorithm algorithm, TypedProperties properties) {}

  private Made make(Problem problem, int budget) {
    TypedProperties typed = new TypedProperties();
    properties.forEach(typed::setString);
    // Some divide it by their population to get a number of iterations, which must not be 0.
    typed.setInt(
        BUDGET,
        Math.max(
            budget,
            typed.getTruncatedInt(
                "populationSize", typed.getTruncatedInt("swarmSize", USUAL_POPULATION))));
    typed.clearAccessedProperties();
    return new Made(maker.apply(typed, problem), typed);
  }

  /** Makes the algorithm, and refuses a property that it did not read. */
  private Algorithm makeWhole(Problem problem, int budget) {
    Made made = make(problem, budget);
    for (String key : made.properties.getUnaccessedProperties()) {
      if (properties.containsKey(key)) {
        Set<String> read = new TreeSet<>(made.properties.getAccessedProperties());
        read.removeAll(List.of(BUDGET, "algorithm", "problem"));
        throw new InputException(Spelling.unknown("parameter", key, read));
      }
    }
    return made.algorithm;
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
