package io.swarmgrid.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.catalog.Correction;
import io.swarmgrid.job.read.JobReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdapterCorrectionsTest {
  @TempDir Path folder;

  /** {@code @} stands for the keys of a command whose script has the code. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run_optuna(NSGAIISampler)      | {@} | kursawe                                 | ''
          run_optuna(NSGAIISampler)      | {@} | {name: tanaka, on-failure: infeasible}  | ''
          run_optuna(NSGAIISampler)      | {@} | {name: tanaka, start: known.csv}        | run_optuna@2
          run_optuna(TPESampler)         | {@} | {name: tanaka, start: known.csv}        | ''
          run_optuna(GPSampler)          | {@} | kursawe                                 | ''
          run_optuna(GPSampler)          | {@} | {name: kursawe, on-failure: infeasible} | run_optuna@3
          run_optuna(mine)               | {@} | {name: tanaka, start: known.csv}        | run_optuna@2 run_optuna@3
          run_optuna(TPESampler or kind) | {@, parameters: {kind: GPSampler}} | tanaka   | run_optuna@3
          run_pymoo(NSGA2)               | {@} | {name: tanaka, start: known.csv}        | ''
          serve_pymoo(P(vtype = float))  | smpso | {@, objectives: 2, bounds: [[0, 1]]}  | ''
          serve_pymoo(P(vtype=int))      | smpso | {@, objectives: 2, bounds: [[0, 1]]}  | ''
          serve_pymoo(P(vtype=bool))     | smpso | {@, objectives: 2, bounds: [[0, 1]]}  | serve_pymoo@4
          serve_pymoo(p) | smpso | {@, objectives: 2, variables: [{name: b, type: binary}]} | serve_pymoo@4
          serve(f)       | smpso | {@, objectives: 2, variables: [{name: b, type: binary}]} | ''
          '' | smpso | jmetal:CRE21                                  | ''
          '' | smpso | {name: jmetal:CRE21, broken-sign: negative}   | jmetal-constraints@5
          '' | smpso | jmetal:CF2                                    | jmetal-constraints@5
          '' | smpso | {name: jmetal:CF2, broken-sign: negative}     | ''
          '' | smpso | org.uma.jmetal.problem.multiobjective.cf.CF13 | jmetal-constraints@5
          '' | smpso | jmetal:RCM01PressureVesselProblem             | jmetal-constraints@5
          '' | smpso | moea:CF2                                      | ''
          """)
  void onlyTheRunsThatAFaultCouldReachAreSetAside(
      String code, String algorithm, String problem, String tags) throws IOException {
    Files.writeString(folder.resolve("s.py"), code);
    Files.writeString(folder.resolve("known.csv"), "1,0.5\n");
    String yaml =
        "{algorithms: [%s], problems: [%s]}"
            .formatted(algorithm, problem)
            .replace("@", "name: s, command: [sh, s.py]");
    Job job = JobReader.read(Files.writeString(folder.resolve("job.yaml"), yaml));
    RunSpec run = new Grid(job, List.of()).cell(0).run();
    assertThat(run.corrections().stream().map(Correction::tag).collect(Collectors.joining(" ")))
        .isEqualTo(tags);
    assertThat(tags.isEmpty() || AdapterCorrections.mayBearOn(job.experiments().get(0))).isTrue();
  }
}
