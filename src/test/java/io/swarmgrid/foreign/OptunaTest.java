package io.swarmgrid.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Gadget;
import io.swarmgrid.Programs;
import io.swarmgrid.run.RunResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Execution(CONCURRENT)
class OptunaTest {
  /** Debian's Optuna is of version 3, and differs much. */
  enum Version {
    SYSTEM,
    CURRENT;

    String python() {
      return this == SYSTEM ? Programs.pythonWith("optuna") : Programs.currentPython();
    }

    /** NSGA-III came with version 3.2. */
    List<String> geneticSamplers() {
      return this == SYSTEM ? List.of("NSGAIISampler") : List.of("NSGAIISampler", "NSGAIIISampler");
    }
  }

  @TempDir Path folder;

  private RunResult run(Version version, String code, String problem, int budget)
      throws IOException {
    return new Scripts(folder)
        .with("o.py", "import optuna, swarmgrid\nfrom optuna.samplers import *\n" + code)
        .run(
            "{algorithms: {name: o, command: [%s, o.py], parameters: {population_size: 10}}, problems: %s, evaluations: %s}"
                .formatted(version.python(), problem, budget));
  }

  @ParameterizedTest
  @EnumSource
  void aSamplerRepeatsItselfOnMixedVariablesAndAMadeOneIsRefused(Version version)
      throws IOException {
    Files.writeString(folder.resolve("known.csv"), "3,0.01,10,0.5,steel,1,0,1,0,1,2,3\n");
    String problem = "{name: io.swarmgrid.Gadget, start: known.csv}";
    String code = "swarmgrid.run_optuna(NSGAIISampler)";
    RunResult run = run(version, code, problem, 70);
    assertThat(Fixtures.bits(run(version, code, problem, 70))).isEqualTo(Fixtures.bits(run));
    assertThat(run.evaluations()).isEqualTo(70);
    assertThat(run.front())
        .isNotEmpty()
        .allSatisfy(point -> assertThat(point.f()).isEqualTo(Gadget.objectivesOf(point.x())));
    assertThat(run(version, "swarmgrid.run_optuna(object())", problem, 70).error())
        .contains("cannot be given the run's seed");
  }

  @ParameterizedTest
  @EnumSource
  void knownDesignsAreParents(Version version) throws IOException {
    Files.writeString(folder.resolve("known.csv"), "0.5" + ",0".repeat(29));
    // No draw is ever exactly 0, so a 0 in any other point was inherited.
    for (String sampler : version.geneticSamplers()) {
      String code = "swarmgrid.run_optuna(" + sampler + ")";
      RunResult run = run(version, code, "{name: zdt1, start: known.csv}", 100);
      assertThat(run.front())
          .as(run.error())
          .anyMatch(
              point -> point.x()[0] != 0.5 && point.x()[1] * point.x()[2] * point.x()[3] == 0);
    }
  }

  /** The evaluator fails twice, and then in turn answers twice, fails, and has no number. */
  @ParameterizedTest
  @EnumSource
  void aSamplerThatMayFitAModelHearsOfFailuresOnTheScaleOfTheValues(Version version)
      throws IOException {
    new Scripts(folder)
        .with(
            "p.py",
            """
            import swarmgrid
            answers = iter([None, None, (1, 5, -2), (3, 4, 6), None, (2, 2, float("inf"))])
            swarmgrid.serve(lambda x: next(answers))
            """);
    String code =
        """
        heard = []
        class Listening(%s):
            def __init__(self, seed, constraints_func, population_size):
                self.constraints = constraints_func
            def infer_relative_search_space(self, study, trial): return {}
            def sample_relative(self, study, trial, space): return {}
            def sample_independent(self, study, trial, *_): return trial.number / 10
            def before_trial(self, study, trial): pass
            def after_trial(self, study, trial, state, values):
                heard.append(values and [round(v) for v in (*values, *self.constraints(trial))])
        swarmgrid.run_optuna(Listening)
        assert %s, heard
        """;
    String problem =
        "{name: p, command: [python3, p.py], bounds: [[0, 1]], objectives: 2, constraints: 1,"
            + " on-failure: infeasible, max-failures: 1}";
    // Beyond the worst by the range: 3 + 2, 5 + 1 and 6 + 8.
    String modelled = "heard == [None, None, [1, 5, -2], [3, 4, 6], [5, 6, 14], [2, 2, 14]]";
    assertThat(run(version, code.formatted("BaseSampler", modelled), problem, 6).error()).isNull();
    String ranked = "[row[2] for row in heard] == [1e31, 1e31, -2, 6, 1e31, 1e30]";
    assertThat(run(version, code.formatted("TPESampler", ranked), problem, 6).error()).isNull();
  }
}
