package io.swarmgrid.algorithm.swarm;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Fixtures;
import io.swarmgrid.algorithm.Algorithms;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Swarmgrid;
import io.swarmgrid.catalog.Parameter;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ComposedSwarmTest {
  private static double[][] front(Algorithm algorithm) {
    return Execution.of(algorithm, Fixtures.problem("dtlz2"), 2000, new RandomStream(1))
        .feasibleFront();
  }

  @Test
  void thePublishedSwarmsAreChoicesOfItsComponents() {
    assertThat(front(Fixtures.algorithm("swarm")))
        .isDeepEqualTo(front(Fixtures.algorithm("smpso")));
    assertThat(
            front(
                Fixtures.algorithm(
                    "swarm", "velocity", "momentum", "c-min", 1, "c-max", 1.7336009888787576)))
        .isDeepEqualTo(front(Fixtures.algorithm("fcpso")));
    Algorithm sigma =
        Fixtures.algorithm(
            "swarm",
            "swarm-size",
            250,
            "velocity",
            "per-variable",
            "c-min",
            1,
            "c-max",
            1,
            "inertia",
            0.4,
            "leader",
            "sigma",
            "memory",
            "if-dominating",
            "archive",
            "discard",
            "bounds",
            "clip",
            "mutation",
            "gaussian",
            "mutation-period",
            1,
            "mutation-probability",
            0.05);
    assertThat(front(sigma)).isDeepEqualTo(front(Fixtures.algorithm("sigma-pso")));
  }

  @Property(seed = "1", tries = 300)
  void anyChoiceOfComponentsSpendsItsBudgetWithinTheBounds(@ForAll long seed) {
    Random random = new Random(seed);
    Map<String, Object> parameters =
        new HashMap<>(
            Map.of(
                "swarm-size",
                random.nextInt(1, 30),
                "archive-size",
                random.nextInt(1, 20),
                "adaptation",
                random.nextInt(3)));
    for (Parameter parameter : Algorithms.CATALOG.get("swarm").configure(Map.of()).declared()) {
      String[] options = parameter.range().split(", ", -1);
      if (options.length > 1) {
        parameters.put(parameter.name(), options[random.nextInt(options.length)]);
      } else if (parameter.name().matches("crossover|difference|graft|nudge")) {
        parameters.put(parameter.name(), random.nextInt(2));
      }
    }
    Problem problem =
        Fixtures.problem(
            List.of("dtlz4", "dtlz5", "wfg1").get(random.nextInt(3)),
            "objectives",
            random.nextInt(2, 8));
    RunResult result =
        Execution.of(
            Swarmgrid.load().algorithm("swarm", parameters), problem, 500, new RandomStream(seed));
    assertThat(result.evaluations()).isEqualTo(500);
    assertThat(result.front()).hasSizeBetween(1, (int) parameters.get("archive-size"));
  }
}
